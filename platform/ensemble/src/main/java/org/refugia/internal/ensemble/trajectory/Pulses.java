package org.refugia.internal.ensemble.trajectory;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.refugia.math.Algebra;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.system.CompiledSystem;

/**
 * Marks the edges of smooth pulses in time, such as a bell-shaped spawning season. A long step's stages can all miss
 * one, and its error estimate with them. But a pulse is a flat function of an argument that is not flat, so a switch
 * where that argument enters the steep part is found like any other, and the lane starts from there with a short step.
 */
final class Pulses {
    /** Beyond this, exp and tanh are within 1e-8 of their limits. */
    private static final double FLAT_BEYOND = 18;

    /** A higher power of a sine is a train of narrow pulses. */
    private static final double HIGHEST_PLAIN_POWER = 8;

    private Pulses() {}

    /** Adds the switches for some frozen rates, and tells whether there are any. */
    static boolean mark(CompiledSystem system, List<Expression> rates, Switches switches) {
        Algebra algebra = system.algebra();
        Set<Expression> onTime = new HashSet<>(List.of(algebra.time()));
        Set<Expression> onStates = new HashSet<>(system.states());
        boolean found = false;
        for (Expression node : algebra.nodes(rates)) {
            if (node.operands().stream().anyMatch(onStates::contains)) {
                onStates.add(node);
            } else if (node.operands().stream().anyMatch(onTime::contains)) {
                onTime.add(node);
                Expression edge = edgeOf(node, algebra);
                if (edge != null) {
                    Expression argument = node.operands().get(0);
                    switches.comparison(Operator.LESS, edge.negate(), argument);
                    switches.comparison(Operator.LESS, argument, edge);
                    found = true;
                }
            }
        }
        return found;
    }

    /** The size of the first operand at which the node's steep part begins; null if it has none. */
    private static @Nullable Expression edgeOf(Expression node, Algebra algebra) {
        return switch (node.operator()) {
            case EXP, TANH, COSH -> algebra.constant(FLAT_BEYOND);
            case POWER ->
                node.operands().get(1).value() <= HIGHEST_PLAIN_POWER
                        ? null
                        : algebra.apply(
                                Operator.EXP,
                                algebra.constant(-FLAT_BEYOND)
                                        .dividedBy(node.operands().get(1)));
            default -> null;
        };
    }
}
