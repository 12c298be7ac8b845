package org.refugia.engine.expression;

import org.refugia.math.Operator;

/** How tightly operators bind, loosest first. */
public enum Precedence {
    OR,
    AND,
    NOT,
    COMPARISON,
    SUM,
    PRODUCT,
    SIGN,
    POWER,
    ATOM;

    public static Precedence of(Operator operator) {
        return switch (operator) {
            case OR -> OR;
            case AND -> AND;
            case NOT -> NOT;
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, EQUAL, NOT_EQUAL -> COMPARISON;
            case ADD, SUBTRACT -> SUM;
            case MULTIPLY, DIVIDE -> PRODUCT;
            case NEGATE -> SIGN;
            case POWER -> POWER;
            default -> ATOM;
        };
    }

    public boolean isTighterThan(Precedence other) {
        return compareTo(other) > 0;
    }
}
