package org.refugia.internal.ensemble.lanes;

/** What a {@link Term} or an {@link Instruction} does. */
enum Op {
    LOAD,
    NUMBER,
    STORE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    MIN,
    MAX,
    NEGATE,
    ABS,
    SQRT,
    /** {@code a < b ? c : d}. */
    IF_LESS,
    /** {@code a <= b ? c : d}. */
    IF_AT_MOST,
    /** {@code a == b ? c : d}. */
    IF_EQUAL,
    /** 2^k, from a number whose lowest bits hold the biased exponent k + 1023. */
    POWER_OF_TWO,
    /** Roughly {@code a^(-3/32)}: see {@link Terms#roughRoot}. */
    ROUGH_ROOT,
    /** The exponential function, a shared loop of its own. */
    EXP,
    /** A function of {@link Math} that has no SIMD form, called lane by lane. */
    CALL;

    boolean isLeaf() {
        return this == LOAD || this == NUMBER;
    }

    /** Whether it goes from rows to a row by itself rather than within a generated loop. */
    boolean standsAlone() {
        return this == EXP || this == CALL;
    }
}
