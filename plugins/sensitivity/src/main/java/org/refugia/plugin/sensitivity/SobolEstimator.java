package org.refugia.plugin.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.refugia.internal.numerics.linear.Vectors;

/**
 * The Sobol indices of one output, from the runs of a {@link SaltelliDesign} as they arrive, in constant memory. With
 * values a, b and, for factor i, c: the first-order variance is the mean of {@code b(c - a)}, and the total one that of
 * {@code (c - a)²/2} (the estimators of Saltelli and of Jansen). Each index is a ratio of means, so the delta method
 * gives its standard error.
 */
final class SobolEstimator {
    /** The values are centred on the mean of the first runs; a large mean would swamp the first-order estimator. */
    private static final int PILOT = 256;

    private static final double NORMAL_95 = 1.959963984540054;

    /** An estimate with its 95% confidence interval. */
    record Index(double value, double low, double high) {
        static final Index MISSING = new Index(Double.NaN, Double.NaN, Double.NaN);
    }

    /** The sums over the runs of a term t, of t² and of t·v, where v is the run's term of the variance. */
    private static final class Sums {
        private double plain;
        private double squared;
        private double crossed;

        void add(double term, double variance) {
            plain += term;
            squared += term * term;
            crossed += term * variance;
        }
    }

    private final List<double[]> pilot = new ArrayList<>();
    private final Sums variance = new Sums();
    private final Sums[] firstOrder;
    private final Sums[] total;
    private double centre = Double.NaN;
    private double offset;
    private long runs;

    SobolEstimator(int factors) {
        firstOrder = new Sums[factors];
        total = new Sums[factors];
        Arrays.setAll(firstOrder, factor -> new Sums());
        Arrays.setAll(total, factor -> new Sums());
    }

    /** Adds the values of one run's members, unless one is missing. */
    void add(double[] run) {
        if (!Vectors.finite(run)) {
            return;
        }
        runs++;
        if (Double.isNaN(centre)) {
            pilot.add(run.clone());
            if (pilot.size() == PILOT) {
                finish();
            }
        } else {
            accumulate(run);
        }
    }

    /** Takes in the runs that still wait for the centre. Call it before reading the estimates. */
    void finish() {
        if (!pilot.isEmpty()) {
            centre = pilot.stream()
                    .mapToDouble(run -> (run[SaltelliDesign.A] + run[SaltelliDesign.B]) / 2)
                    .average()
                    .orElseThrow();
            pilot.forEach(this::accumulate);
            pilot.clear();
        }
    }

    private void accumulate(double[] run) {
        double a = run[SaltelliDesign.A] - centre;
        double b = run[SaltelliDesign.B] - centre;
        double spread = (a * a + b * b) / 2;
        offset += (a + b) / 2;
        variance.add(spread, spread);
        for (int factor = 0; factor < total.length; factor++) {
            double change = run[SaltelliDesign.FIRST_MIXED + factor] - run[SaltelliDesign.A];
            firstOrder[factor].add(b * change, spread);
            total[factor].add(change * change / 2, spread);
        }
    }

    /** The runs that were used. */
    long runs() {
        return runs;
    }

    double mean() {
        return centre + offset / (double) runs;
    }

    double standardDeviation() {
        double shift = offset / (double) runs;
        return Math.sqrt(Math.max(0, variance.plain / (double) runs - shift * shift));
    }

    Index firstOrder(int factor) {
        return ratio(firstOrder[factor]);
    }

    Index total(int factor) {
        return ratio(total[factor]);
    }

    private Index ratio(Sums sums) {
        double whole = (double) runs * standardDeviation() * standardDeviation();
        double ratio = sums.plain / variance.plain;
        double scatter = sums.squared - 2 * ratio * sums.crossed + ratio * ratio * variance.squared;
        double margin = NORMAL_95 * Math.sqrt(Math.max(0, scatter)) / whole;
        double index = sums.plain / whole;
        return new Index(index, index - margin, index + margin);
    }
}
