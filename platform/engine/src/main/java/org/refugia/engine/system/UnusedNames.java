package org.refugia.engine.system;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refugia.engine.syntax.Parser;
import org.refugia.fault.Fault;
import org.refugia.math.Expression;
import org.refugia.model.Effort;
import org.refugia.model.Event;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Parameter;

/** Finds the names of a valid model that nothing uses: most often a slip in an equation. */
public final class UnusedNames {
    private final Scope scope;
    private final Set<String> used = new HashSet<>();

    private UnusedNames(ModelDefinition model) {
        scope = new Scope(model);
    }

    /** A quantity is never unused, since results show it. Code may use any parameter. */
    public static List<Fault> of(ModelDefinition model) {
        if (model.rateCode().isPresent()) {
            return List.of();
        }
        UnusedNames names = new UnusedNames(model);
        names.readAll(model);
        List<Fault> unused = new ArrayList<>();
        for (Parameter parameter : model.parameters()) {
            if (!names.used.contains(parameter.name())) {
                unused.add(new Fault(
                        "the parameter " + parameter.name() + " is unused: no expression holds it",
                        model.place("parameters." + parameter.name()).orElse(null)));
            }
        }
        return unused;
    }

    private void readAll(ModelDefinition model) {
        model.states().forEach(state -> read(state.initial(), state.equation()));
        model.quantities().values().forEach(this::read);
        Fishery fishery = model.fishery();
        read(fishery.yield(), fishery.rent(), fishery.biomass(), fishery.discount());
        for (Effort effort : fishery.efforts()) {
            read(effort.min(), effort.max());
        }
        for (Event event : model.events()) {
            event.set().values().forEach(this::read);
            if (event.trigger() instanceof Event.At at) {
                read(at.time());
            } else if (event.trigger() instanceof Event.Every every) {
                read(every.period(), every.from());
            } else if (event.trigger() instanceof Event.When when) {
                read(when.condition());
            }
        }
    }

    private void read(@Nullable String... formulas) {
        for (String formula : formulas) {
            Stream.ofNullable(formula)
                    .flatMap(text -> Parser.parse(text).variables().stream())
                    .map(Expression::name)
                    .forEach(word -> scope.ownName(word).ifPresent(used::add));
        }
    }
}
