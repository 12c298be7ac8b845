package org.refugia.plugin.policy.problem;

import java.util.Optional;

/**
 * The stretch of scaled time over which a problem is solved. An infinite horizon is cut where discounting leaves
 * nothing to speak of, and the stocks left then are valued at the steady state's shadow prices.
 *
 * @param end where the transcription ends
 * @param trusted up to here that end does not disturb the path
 * @param steady the optimal steady state, if the horizon is infinite and there is one
 */
public record Horizon(boolean infinite, double end, double trusted, Optional<double[]> steady) {
    /** The discount factor is exp(-16), about 1e-7, at the trusted time, and exp(-24) at the end. */
    private static final double END_IN_DISCOUNT_TIMES = 24;

    private static final double TRUSTED_SHARE = 2.0 / 3;

    /** With little or no discounting, a path must come to rest within this many of its own time scales. */
    private static final double LONGEST = 3e4;

    public static Horizon finite(double end) {
        return new Horizon(false, end, end, Optional.empty());
    }

    /** A longer infinite horizon, for an approach that outlasts discounting; empty if it is long enough already. */
    public Optional<Horizon> longer(double discount) {
        return infinite && discount * end < 5 * END_IN_DISCOUNT_TIMES && end < LONGEST
                ? Optional.of(new Horizon(true, 4 * end, 4 * trusted, steady))
                : Optional.empty();
    }

    public static Horizon infinite(double discount, Optional<double[]> steady) {
        double end = Math.min(END_IN_DISCOUNT_TIMES / discount, steady.isPresent() ? LONGEST : Double.MAX_VALUE);
        return new Horizon(true, end, TRUSTED_SHARE * end, steady);
    }
}
