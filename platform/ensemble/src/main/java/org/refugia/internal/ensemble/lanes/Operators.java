package org.refugia.internal.ensemble.lanes;

import java.util.List;
import org.refugia.math.Operator;

/** The operators of the expression language, on terms. */
public final class Operators {
    private static final int LARGEST_MULTIPLIED_POWER = 16;

    private final Terms terms;
    private final Term zero;
    private final Term one;

    public Operators(Terms terms) {
        this.terms = terms;
        zero = terms.number(0);
        one = terms.number(1);
    }

    /** Applies an operator that has operands and is not Java code. */
    public Term apply(Operator operator, List<Term> operands) {
        Term a = operands.get(0);
        Term b = operands.get(Math.min(1, operands.size() - 1));
        return switch (operator) {
            case ADD -> a.plus(b);
            case SUBTRACT -> a.minus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> quotient(a, b);
            case POWER -> power(a, b);
            case NEGATE -> terms.make(Op.NEGATE, a);
            case LESS -> terms.ifLess(a, b, one, zero);
            case LESS_OR_EQUAL -> terms.ifAtMost(a, b, one, zero);
            case GREATER -> terms.ifLess(b, a, one, zero);
            case GREATER_OR_EQUAL -> terms.ifAtMost(b, a, one, zero);
            case EQUAL -> terms.make(Op.IF_EQUAL, a, b, one, zero);
            case NOT_EQUAL -> terms.make(Op.IF_EQUAL, a, b, zero, one);
            case AND -> choose(a, choose(b, one, zero), zero);
            case OR -> choose(a, one, choose(b, one, zero));
            case NOT -> choose(a, zero, one);
            case IF -> choose(a, b, operands.get(2));
            case EXP -> terms.make(Op.EXP, a);
            case SQRT -> terms.make(Op.SQRT, a);
            case ABS -> a.abs();
            case SIGN -> terms.ifLess(zero, a, one, terms.ifLess(a, zero, terms.number(-1), a));
            case MIN -> terms.make(Op.MIN, a, b);
            case MAX -> terms.make(Op.MAX, a, b);
            case MOD -> a.minus(b.times(terms.call(Operator.FLOOR, List.of(a.dividedBy(b), b))));
            default -> terms.call(operator, List.of(a, b));
        };
    }

    /** Multiplies by a number's reciprocal where that keeps K/K at exactly 1, so that a stock at rest stays there. */
    private static Term quotient(Term a, Term b) {
        boolean exact = b.op() == Op.NUMBER && b.number() * (1 / b.number()) == 1;
        return exact ? a.times(1 / b.number()) : a.dividedBy(b);
    }

    private Term choose(Term condition, Term then, Term otherwise) {
        return terms.make(Op.IF_EQUAL, condition, zero, otherwise, then);
    }

    /** Small whole and half powers take a few products and a root, where a general one is a call in each lane. */
    private Term power(Term base, Term exponent) {
        double size = exponent.op() == Op.NUMBER ? Math.abs(exponent.number()) : Double.NaN;
        if (!(size <= LARGEST_MULTIPLIED_POWER && (2 * size) % 1 == 0)) {
            return terms.call(Operator.POWER, List.of(base, exponent));
        }
        Term product = size % 1 == 0 ? one : terms.make(Op.SQRT, base);
        Term square = base;
        for (int rest = (int) size; rest > 0; rest >>= 1) {
            if (rest % 2 == 1) {
                product = product.equals(one) ? square : product.times(square);
            }
            square = square.times(square);
        }
        return exponent.number() < 0 ? one.dividedBy(product) : product;
    }
}
