package org.refugia.plugin.figures.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** What a trial run did: each state's values at evenly spaced times. Each is judged against its own range. */
record Course(List<double[]> states) {
    private static final double SETTLED = 0.01;
    private static final double MOVED_ON = 0.1;
    private static final double NOISE = 1e-6;
    private static final double SWING = 0.02;
    private static final int PEAKS_WORTH_SHOWING = 10;
    private static final double AFTER_SETTLING = 1.4;

    /** The share of the run that tells its story; above 1 if the story is not over. */
    double shareWorthShowing() {
        double unsettled = unsettledShare();
        if (hasSettled()) {
            return unsettled == 0 ? 1 : AFTER_SETTLING * unsettled;
        }
        return states.stream().mapToDouble(Course::shareUpToEnoughPeaks).min().orElse(1);
    }

    boolean hasSettled() {
        return unsettledShare() <= 0.5;
    }

    /** Whether, from this share of the run on, every state is near the value at which a shorter run left it. */
    boolean staysAtEndOf(Course shorter, double from) {
        return IntStream.range(0, states.size()).allMatch(i -> {
            double[] earlier = shorter.states.get(i);
            double[] values = states.get(i);
            double near = tolerance(earlier, MOVED_ON);
            return Arrays.stream(values, (int) Math.ceil(from * (values.length - 1)), values.length)
                    .allMatch(value -> Math.abs(value - earlier[earlier.length - 1]) <= near);
        });
    }

    /** The share of the run after which every state stays near its last value. */
    private double unsettledShare() {
        return states.stream().mapToDouble(Course::unsettledShare).max().orElse(0);
    }

    /** The largest factor by which a state grew over the last three quarters of the run. */
    double growth() {
        return states.stream()
                .mapToDouble(values -> {
                    double early = Arrays.stream(values, 0, values.length / 4 + 1)
                            .map(Math::abs)
                            .max()
                            .orElse(0);
                    return early > 0 ? Math.abs(values[values.length - 1]) / early : 1;
                })
                .max()
                .orElse(1);
    }

    private static double unsettledShare(double[] values) {
        double near = tolerance(values, SETTLED);
        int last = values.length - 1;
        int unsettled = last;
        while (unsettled > 0 && Math.abs(values[unsettled - 1] - values[last]) <= near) {
            unsettled--;
        }
        return (double) unsettled / Math.max(1, last);
    }

    private static double shareUpToEnoughPeaks(double[] values) {
        double swing = tolerance(values, SWING);
        int peaks = 0;
        double direction = -1;
        double extreme = values[0];
        for (int i = 1; i < values.length; i++) {
            if (direction * (values[i] - extreme) > 0) {
                extreme = values[i];
            } else if (Math.abs(values[i] - extreme) > swing) {
                if (direction > 0 && ++peaks == PEAKS_WORTH_SHOWING) {
                    return (double) i / (values.length - 1);
                }
                direction = -direction;
                extreme = values[i];
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private static double tolerance(double[] values, double shareOfRange) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        return Math.max(shareOfRange * (range.getMax() - range.getMin()), NOISE * size);
    }
}
