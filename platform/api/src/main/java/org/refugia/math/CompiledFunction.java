package org.refugia.math;

import org.osgi.annotation.versioning.ProviderType;

/** Expressions compiled to bytecode. Safe to share between threads; allocates nothing unless a rate is Java code. */
@ProviderType
public interface CompiledFunction {
    /** The number of outputs. */
    int size();

    /**
     * Evaluates every output. What is undefined gives NaN or an infinity, not an exception.
     *
     * @param variables the states, or whichever variables the function was compiled for
     * @param parameters the system's parameters, in the order of its definition
     * @param outputs filled from index 0; must be neither of the other arrays
     */
    void evaluate(double time, double[] variables, double[] parameters, double[] outputs);
}
