package org.refugia.system;

import org.osgi.annotation.versioning.ConsumerType;

/** Receives the steps of a trajectory in order, on the thread that asked for it. */
@ConsumerType
@FunctionalInterface
public interface StepObserver {
    /** Returns whether to go on. */
    boolean accept(Step step);
}
