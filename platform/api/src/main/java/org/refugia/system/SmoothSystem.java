package org.refugia.system;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A system as an integrator sees it: {@code x' = f(t, x)}, with parameters bound and every switch frozen. One instance
 * serves one thread.
 */
@ConsumerType
public interface SmoothSystem {
    int dimension();

    /** Fills {@code rates} with f. Where f is undefined they are NaN or infinite. */
    void rates(double time, double[] state, double[] rates);

    /** Fills {@code jacobian} with ∂f/∂x, row by row. */
    void jacobian(double time, double[] state, double[] jacobian);

    /** Fills {@code derivative} with ∂f/∂t. */
    void timeDerivative(double time, double[] state, double[] derivative);
}
