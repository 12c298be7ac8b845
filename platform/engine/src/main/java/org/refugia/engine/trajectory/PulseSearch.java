package org.refugia.engine.trajectory;

import org.refugia.internal.numerics.interval.Interval;
import org.refugia.internal.numerics.interval.IntervalEvaluator;
import org.refugia.system.Step;

/**
 * Finds a smooth pulse in time, such as a bell-shaped spawning season, that lies inside a step. From a state at rest
 * the steps grow so long that all their stages can miss one, and the error estimate with them.
 */
final class PulseSearch {
    private static final int MOST_PARTS = 128;

    /** An excursion below this share of a forcing's size or range is rounding, or the far tail of a pulse. */
    private static final double NEGLIGIBLE = 1e-7;

    private final Course course;
    private final double[] modes;
    private final Forcings forcings;
    private final IntervalEvaluator ranges;
    private final Interval[] box;
    private final double[] first;
    private final double[] values;

    /** For each forcing, the values that are no surprise after those at the ends of the step. */
    private final Interval[] expected;

    private int parts;

    PulseSearch(Course course, Regime regime, Forcings forcings) {
        this.course = course;
        this.forcings = forcings;
        modes = regime.modes;
        ranges = forcings.ranges().evaluator(course.parameters);
        box = new Interval[modes.length + 1];
        first = new double[forcings.values().size()];
        values = new double[first.length];
        expected = new Interval[first.length];
    }

    /** A time before {@code cut} at which a forcing is far from its values at both ends of the step, or NaN. */
    double hiddenPeak(Step step, double cut) {
        for (int k = 0; k < modes.length; k++) {
            box[k] = Interval.of(modes[k]);
        }
        forcings.values().evaluate(step.start(), modes, course.parameters, first);
        forcings.values().evaluate(step.end(), modes, course.parameters, values);
        Interval[] whole = enclose(step.start(), cut);
        for (int k = 0; k < expected.length; k++) {
            Interval ends = Interval.of(Math.min(first[k], values[k]), Math.max(first[k], values[k]));
            double size = whole[k].isBounded() ? whole[k].magnitude() : ends.magnitude();
            expected[k] = ends.isBounded() ? ends.widen(ends.width() + NEGLIGIBLE * size) : Interval.ENTIRE;
        }
        parts = 0;
        return search(step.start(), cut, whole);
    }

    private double search(double from, double to, Interval[] enclosures) {
        double middle = from + (to - from) / 2;
        if (isExpected(enclosures) || ++parts > MOST_PARTS || middle <= from || middle >= to) {
            return Double.NaN;
        }
        forcings.values().evaluate(middle, modes, course.parameters, values);
        for (int k = 0; k < values.length; k++) {
            if (Double.isFinite(values[k]) && !expected[k].contains(values[k])) {
                return middle;
            }
        }
        double found = search(from, middle, enclose(from, middle));
        return Double.isNaN(found) ? search(middle, to, enclose(middle, to)) : found;
    }

    private Interval[] enclose(double from, double to) {
        box[modes.length] = Interval.of(from, to);
        return ranges.evaluate(box);
    }

    private boolean isExpected(Interval[] enclosures) {
        for (int k = 0; k < enclosures.length; k++) {
            if (!enclosures[k].isEmpty() && !expected[k].contains(enclosures[k])) {
                return false;
            }
        }
        return true;
    }
}
