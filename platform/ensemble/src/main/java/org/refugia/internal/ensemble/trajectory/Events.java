package org.refugia.internal.ensemble.trajectory;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.model.Event;
import org.refugia.system.CompiledSystem;

/** A model's events, compiled. */
record Events(List<Jump> jumps, List<Expression> conditions) {
    /**
     * One event.
     *
     * @param values gives the new value of each of {@code states}
     * @param times gives the first time and the period, which is infinite for a single event; null with a condition
     * @param condition its index among the conditions; -1 for a timed event
     */
    record Jump(
            int[] states, CompiledFunction values, @Nullable CompiledFunction times, int condition) {}

    static Events of(CompiledSystem system) {
        List<Jump> jumps = new ArrayList<>();
        List<Expression> conditions = new ArrayList<>();
        for (Event event : system.definition().events()) {
            int[] states =
                    event.set().keySet().stream().mapToInt(system::stateIndex).toArray();
            CompiledFunction values = system.compile(
                    event.set().values().stream().map(system::expression).toList());
            if (event.trigger() instanceof Event.When when) {
                jumps.add(new Jump(states, values, null, conditions.size()));
                conditions.add(system.expression(when.condition()));
            } else {
                jumps.add(new Jump(states, values, system.compile(times(system, event.trigger())), -1));
            }
        }
        return new Events(List.copyOf(jumps), List.copyOf(conditions));
    }

    /** Whether a condition may be true for a mere instant, as {@code x == 1} is. Lanes would miss that. */
    static boolean hasEquality(CompiledSystem system) {
        List<Expression> conditions = system.definition().events().stream()
                .flatMap(event -> event.trigger() instanceof Event.When when
                        ? Stream.of(system.expression(when.condition()))
                        : Stream.empty())
                .toList();
        return system.algebra().nodes(conditions).stream()
                .anyMatch(node -> node.operator() == Operator.EQUAL || node.operator() == Operator.NOT_EQUAL);
    }

    private static List<Expression> times(CompiledSystem system, Event.Trigger trigger) {
        if (trigger instanceof Event.Every every) {
            return List.of(system.expression(every.from()), system.expression(every.period()));
        }
        return List.of(
                system.expression(((Event.At) trigger).time()), system.algebra().constant(Double.POSITIVE_INFINITY));
    }
}
