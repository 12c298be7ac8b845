package org.refugia.internal.numerics.interval;

import org.refugia.math.Operator;

/** The range and the regularity of each operator. Operators of one operand ignore {@code b}. */
final class Operations {
    static final Interval UNDECIDED = new Interval(0, 1);

    private Operations() {}

    /** Whether the operator gives a truth value, which it does even for an undefined operand. */
    static boolean isCondition(Operator operator) {
        return switch (operator) {
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, EQUAL, NOT_EQUAL, AND, OR, NOT -> true;
            default -> false;
        };
    }

    /** The range for operands that are not empty. */
    static Interval range(Operator operator, Interval a, Interval b) {
        return switch (operator) {
            case ADD -> a.plus(b);
            case SUBTRACT -> a.minus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.dividedBy(b);
            case POWER -> Elementary.power(a, b);
            case NEGATE -> a.negate();
            case LESS -> decide(a.high() < b.low(), a.low() >= b.high());
            case LESS_OR_EQUAL -> decide(a.high() <= b.low(), a.low() > b.high());
            case GREATER -> range(Operator.LESS, b, a);
            case GREATER_OR_EQUAL -> range(Operator.LESS_OR_EQUAL, b, a);
            case EQUAL -> decide(a.hull(b).isPoint(), a.intersect(b).isEmpty());
            case NOT_EQUAL -> decide(a.intersect(b).isEmpty(), a.hull(b).isPoint());
            case AND -> truth(a).min(truth(b));
            case OR -> truth(a).max(truth(b));
            case NOT -> decide(a.isZero(), !a.contains(0));
            case EXP -> Elementary.exp(a);
            case LN -> Elementary.ln(a);
            case LOG10 -> Elementary.log10(a);
            case SQRT -> Elementary.sqrt(a);
            case ABS -> a.abs();
            case SIGN -> Interval.of(Math.signum(a.low()), Math.signum(a.high()));
            case MIN -> a.min(b);
            case MAX -> a.max(b);
            case MOD -> Elementary.mod(a, b);
            case FLOOR -> Elementary.floor(a);
            case CEIL -> Elementary.floor(a.negate()).negate();
            case SIN -> Elementary.sin(a);
            case COS -> Elementary.cos(a);
            case TAN -> Elementary.tan(a);
            case ASIN -> Elementary.asin(a);
            case ACOS -> Elementary.acos(a);
            case ATAN -> Elementary.atan(a);
            case ATAN2 -> Elementary.atan2(a, b);
            case SINH -> Elementary.sinh(a);
            case COSH -> Elementary.cosh(a);
            case TANH -> Elementary.tanh(a);
            case CONSTANT, SYMBOL, TIME, CODE, IF -> Interval.ENTIRE;
        };
    }

    /** The regularity of the operator itself on these operands, for which it gave {@code range}. */
    static Regularity regularity(Operator operator, Interval a, Interval b, Interval range) {
        return switch (operator) {
            case DIVIDE -> definedIf(!b.contains(0));
            case POWER ->
                definedIf(
                        Elementary.isInteger(b)
                                ? b.low() >= 0 || !a.contains(0)
                                : a.low() > 0 || (a.low() == 0 && b.low() > 0));
            case LN, LOG10 -> definedIf(a.low() > 0);
            case SQRT -> definedIf(a.low() >= 0);
            case TAN -> definedIf(range.isBounded());
            case ASIN, ACOS -> definedIf(Elementary.UNIT.contains(a));
            case SIGN, FLOOR, CEIL -> continuousIf(range.isPoint());
            case ATAN2 -> continuousIf(!Elementary.meetsCut(a, b));
            case MOD ->
                definedIf(!b.contains(0))
                        .and(continuousIf(Elementary.floor(a.dividedBy(b)).isPoint()));
            default -> Regularity.CONTINUOUS;
        };
    }

    static Regularity continuousIf(boolean continuous) {
        return continuous ? Regularity.CONTINUOUS : Regularity.DEFINED;
    }

    private static Regularity definedIf(boolean defined) {
        return defined ? Regularity.CONTINUOUS : Regularity.PARTIAL;
    }

    private static Interval truth(Interval value) {
        return decide(!value.contains(0), value.isZero());
    }

    private static Interval decide(boolean always, boolean never) {
        if (always) {
            return Interval.ONE;
        }
        return never ? Interval.ZERO : UNDECIDED;
    }
}
