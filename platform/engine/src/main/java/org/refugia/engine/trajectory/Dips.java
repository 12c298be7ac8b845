package org.refugia.engine.trajectory;

import java.util.function.DoubleUnaryOperator;

/** Finds where a smooth margin, positive at evenly spaced samples, comes lowest between them. */
final class Dips {
    private static final int NARROWINGS = 40;

    private Dips() {}

    /**
     * Whether the parabola through a sample and its neighbours has its lowest point near that sample, and near enough
     * to zero that the margin itself might pass it. The outermost triples answer for the ends too.
     */
    static boolean mayDipAround(double[] margins, int k, int last) {
        double bend = margins[k - 1] - 2 * margins[k] + margins[k + 1];
        double offset = (margins[k - 1] - margins[k + 1]) / (2 * bend);
        boolean near = offset >= (k == 1 ? -1 : -0.5) && offset <= (k == last - 1 ? 1 : 0.5);
        return bend > 0 && near && margins[k] < bend;
    }

    /** The time of the lowest point of a margin that has one minimum in the range, by ternary search. */
    static double lowest(double from, double to, DoubleUnaryOperator margin) {
        double low = from;
        double high = to;
        for (int k = 0; k < NARROWINGS; k++) {
            double third = (high - low) / 3;
            if (margin.applyAsDouble(low + third) < margin.applyAsDouble(high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return low + (high - low) / 2;
    }
}
