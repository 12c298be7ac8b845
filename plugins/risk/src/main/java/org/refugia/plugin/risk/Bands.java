package org.refugia.plugin.risk;

import java.util.Arrays;
import java.util.List;
import org.refugia.internal.ensemble.Batch;

/** Keeps the samples of the traced runs, and gives their quantiles at each time. */
final class Bands {
    static final List<String> NAMES = List.of("q05", "q25", "median", "q75", "q95");

    private static final double[] LEVELS = {0.05, 0.25, 0.5, 0.75, 0.95};

    private final int firstColumn;
    private final int series;
    private final double[][] samples;
    private int runs;

    Bands(int firstColumn, int series, int times, int mostRuns) {
        this.firstColumn = firstColumn;
        this.series = series;
        samples = new double[series * times][mostRuns];
    }

    void add(Batch batch, int row) {
        if (Outcomes.hasEnded(batch, row)) {
            for (int i = 0; i < samples.length; i++) {
                samples[i][runs] = batch.get(row, firstColumn + i);
            }
            runs++;
        }
    }

    /** The quantiles of one series at one time, in the order of {@link #NAMES}. */
    double[] quantiles(int seriesIndex, int timeIndex) {
        double[] sorted = Arrays.copyOf(samples[timeIndex * series + seriesIndex], runs);
        Arrays.sort(sorted);
        return Arrays.stream(LEVELS).map(level -> quantile(sorted, level)).toArray();
    }

    /** Interpolates between the order statistics, as R and NumPy do by default. */
    static double quantile(double[] sorted, double level) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double place = level * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }
}
