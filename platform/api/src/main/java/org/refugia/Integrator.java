package org.refugia;

import org.osgi.annotation.versioning.ConsumerType;
import org.refugia.system.SmoothSystem;
import org.refugia.system.StepControl;
import org.refugia.system.StepObserver;

/**
 * Advances a smooth system through time, and keeps no state between calls. Registered as a service, it is an
 * {@code --integrator}. Events, switches, bounds and the step limit are the platform's work: it stops the integrator
 * through the observer and starts it anew.
 */
@ConsumerType
public interface Integrator {
    /** Its name on the command line: lower case, with hyphens. */
    String id();

    /** One line for listings. */
    String description();

    /**
     * Steps from {@code from} to exactly the later time {@code to}, showing each accepted step to the observer, and
     * returns early when the observer says so. Exceptions from the system or the observer must pass through.
     *
     * @param state the state at {@code from}; left unchanged
     * @throws org.refugia.fault.ComputationException if no step can meet the tolerances
     */
    void advance(
            SmoothSystem system, double from, double[] state, double to, StepControl control, StepObserver observer);
}
