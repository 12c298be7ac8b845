package org.refugia;

import org.osgi.annotation.versioning.ConsumerType;

/** Watches a run. It is called often and from any of the run's threads, so it must be quick. */
@ConsumerType
public interface Monitor {
    /** Shows nothing and never cancels. */
    Monitor NONE = new Monitor() {};

    /** The share of the work that is done, from 0 to 1. */
    default void progress(double fraction) {}

    /** Whether the run is to stop. Interrupting the thread that started it stops it too. */
    default boolean cancelled() {
        return false;
    }
}
