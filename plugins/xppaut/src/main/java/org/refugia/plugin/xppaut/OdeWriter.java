package org.refugia.plugin.xppaut;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Numbers;
import org.refugia.internal.support.text.Printable;
import org.refugia.math.Expression;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Preset;
import org.refugia.model.State;
import org.refugia.model.Timing;
import org.refugia.system.CompiledSystem;

/** Writes a model as a file that XPPAUT runs, and says what that file cannot hold. */
final class OdeWriter {
    private final CompiledSystem system;
    private final ModelDefinition model;
    private final OdeNames names;
    private final OdeFormulas formulas;
    private final List<String> lines = new ArrayList<>();

    private OdeWriter(CompiledSystem system) {
        this.system = system;
        model = system.definition();
        names = new OdeNames(Stream.of(
                        system.stateNames(),
                        system.parameterNames(),
                        model.quantities().keySet())
                .flatMap(Collection::stream)
                .toList());
        formulas = new OdeFormulas(system.algebra(), names);
    }

    static String write(CompiledSystem system, Consumer<String> losses) {
        if (!system.exact()) {
            throw new InputException(
                    "the rates of " + system.definition().id() + " are Java code, which an .ode file cannot hold");
        }
        OdeWriter writer = new OdeWriter(system);
        writer.writeAll();
        writer.reportLosses(losses);
        return String.join("\n", writer.lines) + "\ndone\n";
    }

    private void writeAll() {
        comment(model.title().isEmpty() ? model.id() : model.title());
        comment(model.source());
        model.parameters().forEach(parameter -> {
            comment(parameter.about());
            lines.add("par " + names.of(parameter.name()) + "=" + Numbers.exact(parameter.value()));
        });
        quantities();
        double[] start = system.initialState();
        for (State state : model.states()) {
            String name = names.of(state.name());
            comment(state.about());
            add(name + (model.discrete() ? "(t+1)=" : "'=") + formulas.write(String.valueOf(state.equation())));
            lines.add("init " + name + "=" + Numbers.exact(start[system.stateIndex(state.name())]));
        }
        model.quantities()
                .keySet()
                .forEach(quantity -> lines.add("aux " + names.of(quantity) + "=" + names.of(quantity)));
        OdeEvents events = new OdeEvents(system, names, formulas);
        model.events().forEach(event -> events.lines(event).forEach(this::add));
        model.presets().forEach(this::preset);
        options();
    }

    /** XPPAUT computes fixed quantities from the top down, so each comes after those that it uses. */
    private void quantities() {
        Map<String, Expression> left = new LinkedHashMap<>();
        model.quantities()
                .forEach((name, formula) ->
                        left.put(names.of(name), system.algebra().parse(formula)));
        Set<String> waiting = new HashSet<>(left.keySet());
        while (!waiting.isEmpty()) {
            left.forEach((name, tree) -> {
                if (waiting.contains(name)
                        && tree.variables().stream()
                                .flatMap(used -> names.find(used.name()).stream())
                                .noneMatch(waiting::contains)) {
                    add(name + "=" + formulas.write(tree));
                    waiting.remove(name);
                }
            });
        }
    }

    private void preset(Preset preset) {
        List<String> values = Stream.concat(preset.set().entrySet().stream(), preset.initial().entrySet().stream())
                .map(value -> names.of(value.getKey()) + "=" + Numbers.exact(value.getValue()))
                .toList();
        comment(preset.about());
        lines.add("set " + preset.name().replaceAll("[^\\w.-]|^$", "_") + " {" + String.join(",", values) + "}");
    }

    /** XPPAUT stops a run that passes its bound, which is 100 unless raised, or that fills its store of rows. */
    private void options() {
        Timing timing = model.timing();
        double total = timing.until().orElse(timing.start() + 20) - timing.start();
        double step = timing.step().orElse(model.discrete() ? 1 : 0.05);
        List<String> options = new ArrayList<>(List.of("total=" + Numbers.exact(total)));
        options.add(
                model.discrete()
                        ? "meth=discrete,nout=" + Math.max(1, Math.round(step))
                        : "dt=" + Numbers.exact(step) + ",meth=qualrk,tol=1e-9,atol=1e-12");
        if (timing.start() != 0) {
            options.add("t0=" + Numbers.exact(timing.start()));
        }
        timing.from().ifPresent(from -> options.add("trans=" + Numbers.exact(from)));
        options.add("bound=1e30,maxstor=" + Math.max(20_000, Math.round(Math.min(1e7, 2 * total / step))));
        lines.add("@ " + String.join(",", options));
    }

    private void add(String line) {
        lines.addAll(formulas.takeParts());
        lines.add(line);
    }

    /** A backslash would continue the comment over the next line, and XPPAUT reads brackets even in comments. */
    private void comment(String text) {
        String plain = Printable.line(text).replace('\\', '/').replace('[', '(').replace(']', ')');
        if (!plain.isBlank()) {
            lines.add("# " + plain.substring(0, Math.min(plain.length(), 250)));
        }
    }

    private void reportLosses(Consumer<String> losses) {
        if (!names.changes().isEmpty()) {
            losses.accept("XPPAUT needs short ASCII names that differ in more than case, so "
                    + String.join(", ", names.changes()));
        }
        if (system.initials().stream().anyMatch(initial -> !initial.variables().isEmpty())) {
            losses.accept("initial values are written as numbers, and no longer follow the parameters");
        }
        if (model.states().stream().anyMatch(state -> Double.isFinite(state.min()))) {
            losses.accept("XPPAUT has no ranges: a state that its equation drives below its min is not held there");
        }
        if (!model.fishery().equals(Fishery.of())) {
            losses.accept("XPPAUT has no place for the [fishery] table");
        }
        if (!model.discrete()
                && system.algebra().nodes(system.equations()).stream().anyMatch(OdeWriter::switchesInTime)) {
            losses.accept("XPPAUT does not locate switches, and can step over a short season; give it a small dt");
        }
    }

    private static boolean switchesInTime(Expression node) {
        return switch (node.operator()) {
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                node.variables().stream().anyMatch(variable -> variable.name().isEmpty());
            default -> false;
        };
    }
}
