package org.refugia.internal.ensemble.trajectory;

/** What becomes of a member in its lane. */
enum Outcome {
    GOES_ON,
    ARRIVES,
    /** It must start again in lanes that can keep it on a bound or a threshold. */
    NEEDS_CONSTRAINTS,
    /** It must start again in the simulator, which copes with it or says what is wrong. */
    NEEDS_SIMULATOR
}
