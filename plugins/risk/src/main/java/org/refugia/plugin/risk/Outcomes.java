package org.refugia.plugin.risk;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.util.ResizableDoubleArray;
import org.refugia.internal.ensemble.Batch;
import org.refugia.internal.ensemble.trajectory.Plan;

/** Sums up the runs at one point. They must be added in their order, which makes the sums the same every time. */
final class Outcomes {
    /** The names of the {@link #summary}. */
    static final List<String> NAMES = List.of(
            "collapse_probability",
            "collapse_probability_low",
            "collapse_probability_high",
            "mean_time_to_collapse",
            "median_time_to_collapse",
            "mean_biomass",
            "mean_yield",
            "mean_present_value");

    /** The median is taken of this many collapses at most, which places it within 0.2% of all. */
    private static final int MOST_TIMES_KEPT = 1_000_000;

    private final Plan plan;
    private final double start;
    private final double[] times;
    private final List<Moments> outputs;
    private final Moments waits = new Moments();
    private final ResizableDoubleArray keptWaits = new ResizableDoubleArray();
    private final long[] collapsesByTime;
    private long ended;
    private long failed;

    Outcomes(Plan plan, Clock clock) {
        this.plan = plan;
        start = clock.start();
        times = clock.sampleTimes();
        collapsesByTime = new long[times.length];
        outputs = Stream.generate(Moments::new).limit(plan.outputs().size()).toList();
    }

    /** Whether a run ended: one that failed has no states. */
    static boolean hasEnded(Batch batch, int row) {
        return !Double.isNaN(batch.get(row, 0));
    }

    void add(Batch batch, int row) {
        if (!hasEnded(batch, row)) {
            failed++;
            return;
        }
        ended++;
        for (int column = 0; column < outputs.size(); column++) {
            outputs.get(column).add(batch.get(row, column));
        }
        double time = plan.threshold().isPresent() ? batch.get(row, plan.passageColumn()) : Double.NaN;
        if (!Double.isNaN(time)) {
            int found = Arrays.binarySearch(times, time);
            collapsesByTime[found >= 0 ? found : Math.min(~found, times.length - 1)]++;
            waits.add(time - start);
            if (waits.count() <= MOST_TIMES_KEPT) {
                keptWaits.addElement(time - start);
            }
        }
    }

    long runs() {
        return ended + failed;
    }

    long failures() {
        return failed;
    }

    long collapses() {
        return waits.count();
    }

    /** The states, and then {@link Measures#FISHERY}. */
    List<Moments> outputs() {
        return outputs;
    }

    /** The chance of a collapse by the sample time of this index. */
    Proportion collapsedBy(int index) {
        long hits = Arrays.stream(collapsesByTime, 0, index + 1).sum();
        return plan.threshold().isPresent() ? Proportion.of(hits, ended - hits, failed) : Proportion.UNKNOWN;
    }

    double[] summary() {
        Proportion risk = collapsedBy(times.length - 1);
        double[] sorted = keptWaits.getElements();
        Arrays.sort(sorted);
        return DoubleStream.concat(
                        DoubleStream.of(
                                risk.estimate(), risk.low(), risk.high(), waits.mean(), Bands.quantile(sorted, 0.5)),
                        outputs.stream().skip(stateCount()).mapToDouble(Moments::mean))
                .toArray();
    }

    double[] meanStates() {
        return outputs.stream().limit(stateCount()).mapToDouble(Moments::mean).toArray();
    }

    private int stateCount() {
        return outputs.size() - Measures.FISHERY.size();
    }
}
