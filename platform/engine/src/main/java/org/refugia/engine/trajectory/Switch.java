package org.refugia.engine.trajectory;

import java.util.BitSet;
import org.refugia.math.Expression;
import org.refugia.math.Operator;

/**
 * A node at which the equations are not smooth. Its mode is a step function of its argument, and never falls as the
 * argument rises.
 *
 * @param source the node as the model has it
 * @param argument an expression of time, the states, the parameters and the modes of earlier switches
 * @param onStates whether a state occurs in the argument
 * @param inner the switches on whose modes the argument depends, directly or not
 */
record Switch(Expression source, Rule rule, Expression argument, boolean onStates, BitSet inner) {
    /** How the mode follows from the argument. */
    enum Rule {
        POSITIVE,
        NOT_NEGATIVE,
        SIGN,
        FLOOR,
        CEILING
    }

    double mode(double value) {
        double mode = switch (rule) {
            case POSITIVE -> value > 0 ? 1 : 0;
            case NOT_NEGATIVE -> value >= 0 ? 1 : 0;
            case SIGN -> Math.signum(value);
            case FLOOR -> Math.floor(value);
            case CEILING -> Math.ceil(value);
        };
        // Adding zero turns -0.0 into 0.0.
        return mode + 0.0;
    }

    /** Whether the argument is within {@code slack} of a value that gives this mode. */
    boolean allows(double mode, double value, double slack) {
        return Double.compare(mode(value), mode) == 0
                || (slack > 0 && mode(value - slack) <= mode && mode <= mode(value + slack));
    }

    /** Whether the node's value jumps, where a kink only bends. */
    boolean jumps() {
        Operator operator = source.operator();
        return operator != Operator.ABS && operator != Operator.MIN && operator != Operator.MAX;
    }
}
