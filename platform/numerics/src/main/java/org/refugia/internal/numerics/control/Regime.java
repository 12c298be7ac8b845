package org.refugia.internal.numerics.control;

import java.util.Locale;

/** How the maximum principle fixes an effort. */
public enum Regime {
    /** At the lower limit. */
    MIN,
    /** At the upper limit. */
    MAX,
    /** Between the limits, where the Hamiltonian is linear in it and the switching function stays at zero. */
    SINGULAR,
    /** Between the limits, where the Hamiltonian is curved in it and stationary. */
    INTERIOR;

    public boolean atLimit() {
        return this == MIN || this == MAX;
    }

    /** Its name in results. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
