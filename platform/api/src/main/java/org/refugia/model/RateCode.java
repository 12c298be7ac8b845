package org.refugia.model;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Rates that cannot be written as expressions. Such a model gets numerical derivatives and no proofs, and its results
 * say so. The code must be a pure function of its arguments.
 */
@ConsumerType
@FunctionalInterface
public interface RateCode {
    /** Fills {@code rates}, or in discrete time the next values. The arrays follow the order of the definition. */
    void evaluate(double time, double[] states, double[] parameters, double[] rates);
}
