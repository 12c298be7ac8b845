package org.refugia.engine.expression;

import org.refugia.math.Operator;

/** What each operator means on numbers. Generated code calls the public methods by name. */
public final class Arithmetic {
    private Arithmetic() {}

    /** Operands beyond the operator's arity are ignored. */
    static double apply(Operator operator, double a, double b, double c) {
        return switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> power(a, b);
            case NEGATE -> -a;
            case LESS -> less(a, b);
            case LESS_OR_EQUAL -> lessOrEqual(a, b);
            case GREATER -> greater(a, b);
            case GREATER_OR_EQUAL -> greaterOrEqual(a, b);
            case EQUAL -> equal(a, b);
            case NOT_EQUAL -> notEqual(a, b);
            case AND -> and(a, b);
            case OR -> or(a, b);
            case NOT -> not(a);
            case IF -> select(a, b, c);
            case EXP -> Math.exp(a);
            case LN -> Math.log(a);
            case LOG10 -> Math.log10(a);
            case SQRT -> Math.sqrt(a);
            case ABS -> Math.abs(a);
            case SIGN -> Math.signum(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case MOD -> mod(a, b);
            case FLOOR -> Math.floor(a);
            case CEIL -> Math.ceil(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case ATAN2 -> Math.atan2(a, b);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case CONSTANT, SYMBOL, TIME, CODE -> throw new IllegalArgumentException(operator + " is no operation");
        };
    }

    /** Small whole powers are products, many times quicker than pow; a constant exponent costs no test. */
    public static double power(double base, double exponent) {
        if (exponent == 2) {
            return base * base;
        } else if (exponent == 3) {
            return base * base * base;
        }
        return Math.pow(base, exponent);
    }

    public static double mod(double a, double b) {
        return a - b * Math.floor(a / b);
    }

    public static double less(double a, double b) {
        return a < b ? 1 : 0;
    }

    public static double lessOrEqual(double a, double b) {
        return a <= b ? 1 : 0;
    }

    public static double greater(double a, double b) {
        return a > b ? 1 : 0;
    }

    public static double greaterOrEqual(double a, double b) {
        return a >= b ? 1 : 0;
    }

    public static double equal(double a, double b) {
        return a == b ? 1 : 0;
    }

    public static double notEqual(double a, double b) {
        return a != b ? 1 : 0;
    }

    public static double and(double a, double b) {
        return a != 0 && b != 0 ? 1 : 0;
    }

    public static double or(double a, double b) {
        return a != 0 || b != 0 ? 1 : 0;
    }

    public static double not(double a) {
        return a == 0 ? 1 : 0;
    }

    public static double select(double condition, double then, double otherwise) {
        return condition != 0 ? then : otherwise;
    }
}
