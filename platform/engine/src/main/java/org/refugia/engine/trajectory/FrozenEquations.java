package org.refugia.engine.trajectory;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.refugia.internal.numerics.interval.IntervalProgram;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.system.CompiledSystem;

/**
 * A system's equations with every switch frozen, prepared once for all values of its parameters. The variables of its
 * functions are the states and then the modes. Each function is compiled when it is first needed.
 */
final class FrozenEquations {
    final List<Switch> switches;

    /** The switches in the conditions of events. */
    final BitSet triggers = new BitSet();

    final boolean switchesOnStates;
    final CompiledFunction rates;
    final Optional<Forcings> forcings;

    private final CompiledSystem system;
    private final List<Expression> variables;
    private final List<Expression> frozenRates;
    private final List<Expression> frozenConditions;
    private final List<Lazy<CompiledFunction>> gradients = new ArrayList<>();

    final Lazy<CompiledFunction> jacobian = new Lazy<>(this::compileJacobian);
    final Lazy<CompiledFunction> timeDerivative = compiled(this::ratesByTime);
    final Lazy<CompiledFunction> arguments = compiled(this::argumentExpressions);
    final Lazy<CompiledFunction> conditions = compiled(this::conditionExpressions);

    /** The arguments over boxes of the states, the modes and, last, time. */
    final Lazy<IntervalProgram> argumentRanges = new Lazy<>(this::layOutArguments);

    /** The rates of the model's own states, likewise. */
    final Lazy<IntervalProgram> rateRanges = new Lazy<>(this::layOutRates);

    FrozenEquations(CompiledSystem system) {
        this.system = system;
        List<Expression> watched = CompiledEvents.conditions(system);
        Freezer freezer = new Freezer(system, joined(system.equations(), watched));
        switches = List.copyOf(freezer.switches);
        variables = joined(system.states(), freezer.modes);
        frozenRates = freezer.freeze(system.equations());
        frozenConditions = freezer.freeze(watched);
        rates = switches.isEmpty() ? system.compiledEquations() : system.compile(frozenRates, variables);
        // An analyzer's discount factor is not the model's forcing, and would only slow the steps.
        forcings = Forcings.in(
                system, frozenRates.subList(0, system.definition().states().size()), freezer.modes);
        Set<Expression> inConditions = new HashSet<>(system.algebra().nodes(watched));
        boolean onStates = false;
        for (Switch each : switches) {
            triggers.set(gradients.size(), inConditions.contains(each.source()));
            gradients.add(
                    compiled(() -> system.algebra().jacobian(List.of(each.argument()), andTime(system.states()))));
            onStates |= each.onStates();
        }
        switchesOnStates = onStates;
    }

    /** The derivatives of a switch's argument by the states and, last, by time. */
    CompiledFunction gradient(int index) {
        return gradients.get(index).get();
    }

    private Lazy<CompiledFunction> compiled(Supplier<List<Expression>> outputs) {
        return new Lazy<>(() -> system.compile(outputs.get(), variables));
    }

    private CompiledFunction compileJacobian() {
        return switches.isEmpty()
                ? system.compiledJacobian()
                : system.compile(system.algebra().jacobian(frozenRates, system.states()), variables);
    }

    private List<Expression> ratesByTime() {
        return system.algebra().jacobian(frozenRates, andTime(List.of()));
    }

    private List<Expression> argumentExpressions() {
        return switches.stream().map(Switch::argument).toList();
    }

    private List<Expression> conditionExpressions() {
        return frozenConditions;
    }

    private IntervalProgram layOutArguments() {
        return IntervalProgram.of(system, argumentExpressions(), andTime(variables));
    }

    private IntervalProgram layOutRates() {
        return IntervalProgram.of(
                system, frozenRates.subList(0, system.definition().states().size()), andTime(variables));
    }

    private List<Expression> andTime(List<Expression> others) {
        return joined(others, List.of(system.algebra().time()));
    }

    private static List<Expression> joined(List<Expression> first, List<Expression> second) {
        List<Expression> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
