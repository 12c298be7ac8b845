package org.refugia.math;

/** What a node of an {@link Expression} does. Conditions give 1 or 0, and take any value other than 0 as true. */
public enum Operator {
    /** A number: see {@link Expression#value}. */
    CONSTANT("", 0),
    /** A state, a parameter or another variable: see {@link Expression#name}. */
    SYMBOL("", 0),
    TIME("t", 0),
    /** A rate given as Java code, or a numerical derivative of one. Only compiled functions can evaluate it. */
    CODE("code", -1),
    ADD("+", 2),
    SUBTRACT("-", 2),
    MULTIPLY("*", 2),
    DIVIDE("/", 2),
    POWER("^", 2),
    NEGATE("-", 1),
    LESS("<", 2),
    LESS_OR_EQUAL("<=", 2),
    GREATER(">", 2),
    GREATER_OR_EQUAL(">=", 2),
    EQUAL("==", 2),
    NOT_EQUAL("!=", 2),
    AND("and", 2),
    OR("or", 2),
    NOT("not", 1),
    /** The second operand if the first is true, else the third. The other one may be undefined. */
    IF("if", 3),
    EXP("exp", 1),
    LN("ln", 1),
    LOG10("log10", 1),
    SQRT("sqrt", 1),
    ABS("abs", 1),
    SIGN("sign", 1),
    MIN("min", 2),
    MAX("max", 2),
    /** {@code a - b*floor(a/b)}, which has the sign of {@code b}. */
    MOD("mod", 2),
    FLOOR("floor", 1),
    CEIL("ceil", 1),
    SIN("sin", 1),
    COS("cos", 1),
    TAN("tan", 1),
    ASIN("asin", 1),
    ACOS("acos", 1),
    ATAN("atan", 1),
    ATAN2("atan2", 2),
    SINH("sinh", 1),
    COSH("cosh", 1),
    TANH("tanh", 1);

    private final String spelling;
    private final int arity;

    Operator(String spelling, int arity) {
        this.spelling = spelling;
        this.arity = arity;
    }

    /** Its sign or function name in a model file. */
    public String spelling() {
        return spelling;
    }

    /** The number of operands; -1 where it varies. */
    public int arity() {
        return arity;
    }
}
