package org.refugia.plugin.fitting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.model.Event;
import org.refugia.system.CompiledSystem;

/** Tells whether the sensitivity equations hold: they miss the effect of a jump whose time moves with an estimate. */
final class Smoothness {
    /** With more equations than this, differences are the cheaper way. */
    private static final int MOST_EQUATIONS = 500;

    private static final Set<Operator> JUMPS = EnumSet.of(
            Operator.LESS,
            Operator.LESS_OR_EQUAL,
            Operator.GREATER,
            Operator.GREATER_OR_EQUAL,
            Operator.SIGN,
            Operator.FLOOR,
            Operator.CEIL,
            Operator.MOD);

    private Smoothness() {}

    /** Why derivatives by these symbols must be differences, if they must. */
    static Optional<String> obstacle(CompiledSystem system, List<Expression> estimated) {
        if (!system.exact()) {
            return Optional.of("the rates are Java code");
        } else if (system.dimension() * (1 + estimated.size()) > MOST_EQUATIONS) {
            return Optional.of("the sensitivities would need more than " + MOST_EQUATIONS + " equations");
        } else if (system.definition().discrete()) {
            return Optional.empty();
        }
        for (Event event : system.definition().events()) {
            if (event.trigger() instanceof Event.When
                    || timesOf(event).stream().anyMatch(time -> uses(system.expression(time), estimated))) {
                return Optional.of("the time of an event moves with the estimates");
            }
        }
        List<Expression> time = List.of(system.algebra().time());
        for (Expression node : system.algebra().nodes(system.equations())) {
            if (JUMPS.contains(node.operator())
                    && (uses(node, system.states()) || (uses(node, time) && uses(node, estimated)))) {
                return Optional.of("the time of a switch moves with the estimates");
            }
        }
        return Optional.empty();
    }

    private static List<String> timesOf(Event event) {
        List<String> times = new ArrayList<>();
        if (event.trigger() instanceof Event.At at) {
            times.add(at.time());
        } else if (event.trigger() instanceof Event.Every every) {
            times.addAll(List.of(every.from(), every.period()));
        }
        return times;
    }

    private static boolean uses(Expression expression, List<Expression> symbols) {
        return !Collections.disjoint(expression.variables(), symbols);
    }
}
