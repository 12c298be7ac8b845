package org.refugia.plugin.sensitivity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refugia.Analysis;
import org.refugia.math.Expression;
import org.refugia.model.Fishery;
import org.refugia.system.CompiledSystem;

/** Expressions under distinct names, in the order in which they were added. */
final class Outputs {
    private final Map<String, Expression> named = new LinkedHashMap<>();

    /** Those that the user asked for; or else the states, the quantities and what the fishery measures. */
    static Outputs of(Analysis analysis) {
        CompiledSystem system = analysis.system();
        Outputs outputs = new Outputs();
        analysis.all(SensitivityAnalyzer.OUTPUT).forEach(text -> outputs.add(text.strip(), system.expression(text)));
        if (outputs.named.isEmpty()) {
            system.states().forEach(state -> outputs.add(state.name(), state));
            system.quantities().forEach(outputs::add);
            Fishery fishery = system.definition().fishery();
            outputs.addIfGiven("yield", fishery.yield(), system);
            outputs.addIfGiven("rent", fishery.rent(), system);
            outputs.addIfGiven("biomass", fishery.biomass(), system);
        }
        return outputs;
    }

    private void addIfGiven(String name, @Nullable String text, CompiledSystem system) {
        if (text != null) {
            add(name, system.expression(text));
        }
    }

    /** As in every result, a model's name that clashes with an analyzer's, which come later, gives way. */
    void add(String name, Expression expression) {
        Expression earlier = named.get(name);
        if (earlier != null && !earlier.equals(expression)) {
            add("model_" + name, earlier);
        }
        named.put(name, expression);
    }

    void addAll(Outputs more) {
        more.named.forEach(this::add);
    }

    List<String> names() {
        return List.copyOf(named.keySet());
    }

    List<Expression> expressions() {
        return List.copyOf(named.values());
    }
}
