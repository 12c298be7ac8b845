package org.refugia.internal.numerics.roots;

import java.util.function.DoubleUnaryOperator;

/** The search for a maximum by golden sections, which unlike parabolas also holds at a kink. */
public final class GoldenSection {
    /** The share of the longer side at which the next trial falls. */
    public static final double SHARE = (3 - Math.sqrt(5)) / 2;

    /** These narrow the bracket to a millionth, and so a smooth maximum to about 1e-12 of the fall across it. */
    private static final int TRIALS = 28;

    private GoldenSection() {}

    /** The greatest value between two points, given one between them at which the function is higher than at both. */
    public static double maximum(DoubleUnaryOperator function, double low, double between, double high) {
        double best = between;
        double greatest = function.applyAsDouble(best);
        for (int k = 0; k < TRIALS; k++) {
            double trial = best + SHARE * (high - best > best - low ? high - best : low - best);
            double value = function.applyAsDouble(trial);
            double loser = trial;
            if (value > greatest) {
                loser = best;
                best = trial;
                greatest = value;
            }
            low = loser < best ? loser : low;
            high = loser > best ? loser : high;
        }
        return greatest;
    }
}
