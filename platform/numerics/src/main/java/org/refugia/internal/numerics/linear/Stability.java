package org.refugia.internal.numerics.linear;

import java.util.Locale;

/** What the linearization says of small disturbances. */
public enum Stability {
    STABLE,
    UNSTABLE,
    /** The leading eigenvalue lies on the border, to within its error, so the linearization decides nothing. */
    MARGINAL;

    /** The verdict on a rate of growth that is known to within {@code margin}. */
    public static Stability ofGrowth(double growth, double margin) {
        if (growth > margin) {
            return UNSTABLE;
        }
        return growth < -margin ? STABLE : MARGINAL;
    }

    /** The word that results use. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
