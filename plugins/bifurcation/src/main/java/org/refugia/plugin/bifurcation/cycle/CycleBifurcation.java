package org.refugia.plugin.bifurcation.cycle;

import java.util.Locale;

/** A cycle at which a Floquet multiplier crosses the unit circle. */
public record CycleBifurcation(Kind type, Cycle cycle) {
    /** Where the multiplier crosses. */
    public enum Kind {
        /** At 1, where the branch turns back: two cycles meet and vanish. */
        CYCLE_FOLD,
        /** At 1, where the branch goes on: another branch of cycles crosses, as when a species invades. */
        CYCLE_BRANCH,
        /** At -1. */
        PERIOD_DOUBLING,
        /** As a complex pair: a second frequency appears. */
        TORUS;

        /** The word that results use. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
