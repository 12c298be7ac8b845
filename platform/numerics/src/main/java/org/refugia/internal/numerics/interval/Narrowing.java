package org.refugia.internal.numerics.interval;

import org.refugia.internal.numerics.interval.IntervalProgram.Instruction;

/**
 * The backward pass of constraint propagation (HC4: Benhamou, Goualard, Granvilliers and Puget, 1999). From what a node
 * must be it infers what its operands can be. Each method returns false once nothing is left.
 */
final class Narrowing {
    private final Instruction[] instructions;
    private final Interval[] values;
    private final Regularity[] regularities;
    private final boolean[] narrowed;

    Narrowing(Instruction[] instructions, Interval[] values, Regularity[] regularities) {
        this.instructions = instructions;
        this.values = values;
        this.regularities = regularities;
        narrowed = new boolean[values.length];
    }

    boolean narrow(int node, Interval allowed) {
        if (allowed.contains(values[node])) {
            return true;
        }
        Interval left = values[node].intersect(allowed);
        // Constant nodes are evaluated once for all boxes, and so must keep their values.
        if (instructions[node].varies()) {
            values[node] = left;
            narrowed[node] = true;
        }
        return !left.isEmpty();
    }

    boolean passDown(int node) {
        if (!narrowed[node]) {
            return true;
        }
        int a = instructions[node].first();
        int b = instructions[node].second();
        Interval result = values[node];
        return switch (instructions[node].operator()) {
            case ADD -> narrow(a, result.minus(values[b])) && narrow(b, result.minus(values[a]));
            case SUBTRACT -> narrow(a, result.plus(values[b])) && narrow(b, values[a].minus(result));
            case MULTIPLY ->
                narrow(a, values[a].solving(values[b], result)) && narrow(b, values[b].solving(values[a], result));
            case DIVIDE -> narrow(a, result.times(values[b])) && narrow(b, values[b].solving(result, values[a]));
            case NEGATE -> narrow(a, result.negate());
            case POWER -> narrowBase(a, values[b], result);
            case EXP -> narrow(a, Elementary.ln(result));
            case LN -> narrow(a, Elementary.exp(result));
            case SQRT -> narrow(a, result.times(result));
            case LESS, LESS_OR_EQUAL -> narrowLess(a, b, result);
            case GREATER, GREATER_OR_EQUAL -> narrowLess(b, a, result);
            default -> true;
        };
    }

    private boolean narrowBase(int base, Interval exponent, Interval result) {
        if (values[base].low() < 0 || !(exponent.low() > 0)) {
            return true;
        }
        return narrow(base, Elementary.power(result, Interval.ONE.dividedBy(exponent)));
    }

    private boolean narrowLess(int a, int b, Interval truth) {
        if (truth.contains(1)) {
            return truth.contains(0) || ordered(a, b);
        }
        return truth.contains(0) && notBelow(a, b);
    }

    /** A comparison is also false where an operand is undefined, and then says nothing of the order. */
    private boolean notBelow(int a, int b) {
        return regularities[a].and(regularities[b]) == Regularity.PARTIAL || ordered(b, a);
    }

    private boolean ordered(int smaller, int larger) {
        return narrow(smaller, Interval.of(Double.NEGATIVE_INFINITY, values[larger].high()))
                && narrow(larger, Interval.of(values[smaller].low(), Double.POSITIVE_INFINITY));
    }
}
