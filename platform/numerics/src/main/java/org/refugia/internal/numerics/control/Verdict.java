package org.refugia.internal.numerics.control;

import java.util.Locale;

/** What the local tests say of a steady state that solves the maximum principle's equations. The best comes first. */
public enum Verdict {
    /** It passes every test: optimal paths that start nearby converge to it. */
    OPTIMAL,
    /** No nearby steady state is better, but an effort that varies periodically is. */
    PULSES_PAY,
    /** Nearby paths spiral away from it, so the best path probably cycles around it. */
    CYCLES,
    /** Nearby paths run away from it: it is a threshold, or a stock that is absent from it would invade. */
    UNREACHABLE,
    /** Nearby steady states are better, even after the cost of getting there. */
    NOT_A_MAXIMUM,
    /** An effort is at a limit that its switching function says to leave. */
    WRONG_SIGN;

    /** Whether it is a best steady state among its neighbours, which a fishery can hold or circle. */
    public boolean eligible() {
        return this == OPTIMAL || this == PULSES_PAY || this == CYCLES;
    }

    /** Its name in results. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
