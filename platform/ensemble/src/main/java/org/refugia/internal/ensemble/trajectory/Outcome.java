package org.refugia.internal.ensemble.trajectory;

/** What becomes of a member in its lane. */
enum Outcome {
    GOES_ON,
    ARRIVES,
    /** It must start again in lanes that can hold a state at its bound. */
    MEETS_BOUND,
    /** It must start again in the simulator, which copes with it or says what is wrong. */
    NEEDS_SIMULATOR
}
