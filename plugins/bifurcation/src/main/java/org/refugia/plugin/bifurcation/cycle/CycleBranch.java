package org.refugia.plugin.bifurcation.cycle;

import java.util.List;
import java.util.Locale;

/**
 * One connected family of cycles.
 *
 * @param trace enough cycles to draw it by, in order
 * @param requested the cycles at the values that were asked for
 */
public record CycleBranch(
        List<Cycle> trace, List<Cycle> requested, List<CycleBifurcation> points, End first, End last) {
    /** Why a family ends. */
    public enum End {
        HOPF("the cycles shrink to an equilibrium"),
        PERIOD_DOUBLING("the cycles join those of half the period"),
        RANGE("the range ends"),
        CLOSED("the branch closes on itself"),
        HOMOCLINIC("the cycles run into one or more saddles, and their period grows without bound"),
        INFINITE_PERIOD("the period grows without bound, as when a fold of equilibria lies on the cycle"),
        EXTINCTION("a state vanishes along the whole cycle"),
        NEAR_EXTINCTION("a state falls below 1e-100 of its size in the course of each cycle"),
        BOUND("the cycles reach a state's min"),
        UNBOUNDED("the cycles grow without bound"),
        STALLED("no further cycle could be computed"),
        STEPS("the steps ran out");

        private final String reason;

        End(String reason) {
            this.reason = reason;
        }

        /** The word that results use. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** A clause for messages. */
        public String reason() {
            return reason;
        }

        /** Whether the method gave up, rather than the family ended. */
        public boolean unfinished() {
            return this == STALLED || this == STEPS;
        }
    }

    public Cycle firstCycle() {
        return trace.get(0);
    }

    public Cycle lastCycle() {
        return trace.get(trace.size() - 1);
    }
}
