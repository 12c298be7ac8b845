package org.refugia.engine.trajectory;

import java.util.ArrayList;
import java.util.List;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.model.Event;
import org.refugia.system.CompiledSystem;

/** A system's events, prepared once for all values of its parameters. */
final class CompiledEvents {
    /** What an event does. Its number counts from 1, in the order of the definition. */
    record Jump(int number, int[] states, CompiledFunction values) {}

    /** An event at a first time and, if it repeats, after each period; {@code times} gives both. */
    record Timed(Jump jump, CompiledFunction times, boolean repeats) {}

    final List<Timed> timed = new ArrayList<>();

    /** The events that have a condition, in the order of {@link #conditions}. */
    final List<Jump> conditional = new ArrayList<>();

    CompiledEvents(CompiledSystem system) {
        int number = 0;
        for (Event event : system.definition().events()) {
            int[] states =
                    event.set().keySet().stream().mapToInt(system::stateIndex).toArray();
            Jump jump = new Jump(
                    ++number, states, compile(system, List.copyOf(event.set().values())));
            if (event.trigger() instanceof Event.At at) {
                timed.add(new Timed(jump, compile(system, List.of(at.time(), "0")), false));
            } else if (event.trigger() instanceof Event.Every every) {
                timed.add(new Timed(jump, compile(system, List.of(every.from(), every.period())), true));
            } else {
                conditional.add(jump);
            }
        }
    }

    static List<Expression> conditions(CompiledSystem system) {
        List<Expression> conditions = new ArrayList<>();
        for (Event event : system.definition().events()) {
            if (event.trigger() instanceof Event.When when) {
                conditions.add(system.expression(when.condition()));
            }
        }
        return conditions;
    }

    private static CompiledFunction compile(CompiledSystem system, List<String> texts) {
        return system.compile(texts.stream().map(system::expression).toList());
    }
}
