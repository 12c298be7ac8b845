package org.refugia.system;

import org.osgi.annotation.versioning.ConsumerType;

/** One accepted step with its dense output. It is valid only during the call that receives it. */
@ConsumerType
public interface Step {
    double start();

    double end();

    /** Fills {@code state} with the solution at a time from {@link #start} to {@link #end}. */
    void interpolate(double time, double[] state);
}
