package org.refugia.plugin.policy;

import org.refugia.plugin.policy.arcs.Optimality;
import org.refugia.plugin.policy.path.Plan;
import org.refugia.plugin.policy.replay.Outcome;

/** A policy, what came of simulating it, and how well that simulation meets the maximum principle. */
record Candidate(Plan plan, Outcome outcome, Optimality optimality, Grade grade) {
    /** How far the search got. */
    enum Grade {
        /** Clean arcs that meet the maximum principle. */
        VERIFIED,
        /** Clean arcs that miss it somewhere, but earn as much as the transcription. */
        REFINED,
        /** The transcription's own efforts. */
        UNREFINED,
        /** Those of a transcription that did not converge. */
        UNCONVERGED,
        /** A simple policy that beat all that was found. */
        SIMPLE
    }

    double value() {
        return outcome.value();
    }

    /** Whether it earns more than another by more than the errors of simulating them. */
    boolean beats(Candidate other) {
        return value() > other.value() + 1e-7 * (1 + Math.abs(other.value())) || Double.isNaN(other.value());
    }

    boolean refined() {
        return grade == Grade.VERIFIED || grade == Grade.REFINED;
    }
}
