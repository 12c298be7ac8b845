package org.refugia.internal.numerics.attractor;

import java.util.List;
import java.util.OptionalInt;

/** The map from one passage of a trajectory to the next: through a surface, or through a date of the year. */
sealed interface ReturnMap permits Section, Strobe {
    /** The state at one passage, and the time since the start. */
    record Passage(double[] state, double elapsed) {}

    /** The passages that followed a start, and the orbit between them. */
    record Orbit(List<Passage> passages, Window window) {
        Passage last() {
            return passages.get(passages.size() - 1);
        }
    }

    /**
     * Follows a point through this many passages; there are fewer if it fails to come back.
     *
     * @throws org.refugia.fault.ComputationException if the simulation fails
     */
    Orbit follow(double[] start, int passages, double tolerance);

    /** The time at which every run starts. */
    double time();

    /** The usual time between passages. */
    double turn();

    /** The state that has the same value at every passage, if there is one. */
    OptionalInt fixedState();
}
