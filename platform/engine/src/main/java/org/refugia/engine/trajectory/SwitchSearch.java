package org.refugia.engine.trajectory;

import java.util.Arrays;
import org.refugia.internal.numerics.interval.Interval;
import org.refugia.internal.numerics.interval.IntervalEvaluator;

/**
 * Finds the first time in a step at which a mode changes. A mode can change and change back within one step, so the
 * step is bisected until interval arithmetic shows of each part that no mode changes in it.
 */
final class SwitchSearch {
    private static final int DEEPEST = 24;
    private static final int SHALLOWEST = 4;

    /**
     * Intervals cannot decide an argument that stays near its surface, as {@code x - y} does where x follows y. After
     * each such number of parts the bisection gives up one level, and so ends by sampling.
     */
    private static final int PARTS_PER_LEVEL = 64;

    private final Course course;
    private final Regime regime;
    private final IntervalEvaluator ranges;
    private final Interval[] box;
    private final double[][] samples;
    private int parts;
    private int deepest;

    SwitchSearch(Course course, Regime regime) {
        this.course = course;
        this.regime = regime;
        ranges = regime.branches.equations.argumentRanges.get().evaluator(course.parameters);
        box = new Interval[course.size + regime.modes.length + 1];
        samples = new double[4][course.size];
        Arrays.fill(box, Interval.ENTIRE);
    }

    /** The time, or NaN if every mode holds throughout. */
    double firstChange(Stride stride) {
        for (int k = 0; k < regime.modes.length; k++) {
            box[course.size + k] = Interval.of(regime.modes[k]);
        }
        parts = 0;
        deepest = DEEPEST;
        return search(stride, stride.start(), stride.end(), 0);
    }

    private double search(Stride stride, double from, double to, int depth) {
        if (++parts % PARTS_PER_LEVEL == 0) {
            deepest = Math.max(SHALLOWEST, deepest - 1);
        }
        if (isClear(stride, from, to)) {
            return Double.NaN;
        }
        double middle = from + (to - from) / 2;
        if (depth >= deepest || middle <= from || middle >= to) {
            return changes(stride, to) ? stride.firstBad(from, to, time -> changes(stride, time)) : Double.NaN;
        }
        double found = search(stride, from, middle, depth + 1);
        return Double.isNaN(found) ? search(stride, middle, to, depth + 1) : found;
    }

    private boolean changes(Stride stride, double time) {
        stride.interpolate(time, samples[0]);
        return !regime.keepsModes(time, samples[0]);
    }

    private boolean isClear(Stride stride, double from, double to) {
        box[box.length - 1] = Interval.of(from, to);
        if (regime.branches.equations.switchesOnStates) {
            encloseStates(stride, from, to);
        }
        Interval[] arguments = ranges.evaluate(box);
        for (int k = 0; k < arguments.length; k++) {
            if (!regime.keeps(k, arguments[k].low()) || !regime.keeps(k, arguments[k].high())) {
                return false;
            }
        }
        return true;
    }

    /** The cubic through four samples lies within the hull of its Bernstein coefficients. */
    private void encloseStates(Stride stride, double from, double to) {
        for (int k = 0; k < 4; k++) {
            stride.interpolate(k == 3 ? to : from + k * (to - from) / 3, samples[k]);
        }
        for (int i = 0; i < course.size; i++) {
            double first = samples[0][i];
            double last = samples[3][i];
            double early = samples[1][i] - first;
            double late = samples[2][i] - first;
            double second = first + (18 * early - 9 * late + 2 * (last - first)) / 6;
            double third = first + (18 * late - 9 * early - 5 * (last - first)) / 6;
            double low = Math.min(Math.min(first, last), Math.min(second, third));
            double high = Math.max(Math.max(first, last), Math.max(second, third));
            box[i] = Interval.of(Math.max(low, course.bounds[i]), high);
        }
    }
}
