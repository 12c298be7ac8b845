package org.refugia.engine.expression;

import org.jspecify.annotations.Nullable;
import org.refugia.math.Operator;

/**
 * Applies an operator, dropping what derivatives leave behind: zeros, ones and signs. It never regroups a sum or a
 * product, so wherever an expression is defined its value keeps the rounding that its author wrote.
 */
public final class Simplifier {
    private Simplifier() {}

    public static Node apply(Operator operator, Node... operands) {
        Node simpler = operands.length == operator.arity() && operands.length > 0 ? simpler(operator, operands) : null;
        return simpler != null ? simpler : Node.verbatim(operator, operands);
    }

    private static @Nullable Node simpler(Operator operator, Node[] operands) {
        Node a = operands[0];
        Node b = operands[Math.min(1, operands.length - 1)];
        Node c = operands[operands.length - 1];
        if (a.isConstant() && b.isConstant() && c.isConstant()) {
            return Node.constant(Arithmetic.apply(operator, a.value(), b.value(), c.value()));
        }
        return switch (operator) {
            case ADD -> sum(a, b);
            case SUBTRACT -> difference(a, b);
            case MULTIPLY -> product(a, b);
            case DIVIDE -> quotient(a, b);
            case POWER -> b.isZero() ? Node.ONE : b.value() == 1 ? a : null;
            case NEGATE -> isNegation(a) ? a.operand(0) : null;
            case IF -> b.equals(c) ? b : a.isConstant() ? (a.isZero() ? c : b) : null;
            default -> null;
        };
    }

    private static @Nullable Node sum(Node a, Node b) {
        if (a.isZero()) {
            return b;
        } else if (b.isZero()) {
            return a;
        }
        return isNegation(b) ? a.minus(b.operand(0)) : null;
    }

    private static @Nullable Node difference(Node a, Node b) {
        if (b.isZero()) {
            return a;
        } else if (a.isZero()) {
            return b.negate();
        } else if (a.equals(b)) {
            return Node.ZERO;
        }
        return isNegation(b) ? a.plus(b.operand(0)) : null;
    }

    private static @Nullable Node product(Node a, Node b) {
        if (a.isZero() || b.isZero()) {
            return Node.ZERO;
        } else if (Math.abs(a.value()) == 1) {
            return a.value() > 0 ? b : b.negate();
        } else if (Math.abs(b.value()) == 1) {
            return b.value() > 0 ? a : a.negate();
        } else if (isNegation(a)) {
            return a.operand(0).times(b).negate();
        }
        return isNegation(b) ? a.times(b.operand(0)).negate() : null;
    }

    private static @Nullable Node quotient(Node a, Node b) {
        if (a.isZero() || b.value() == 1) {
            return a;
        }
        return isNegation(a) ? a.operand(0).dividedBy(b).negate() : null;
    }

    private static boolean isNegation(Node node) {
        return node.operator() == Operator.NEGATE;
    }
}
