package org.refugia.engine.trajectory;

import org.refugia.internal.numerics.interval.Interval;
import org.refugia.internal.numerics.interval.IntervalEvaluator;

/**
 * Bounds the rounding error in the rates, by interval arithmetic at a point. A rate such as {@code 1 - exp(-x)} has few
 * digits left where x is tiny, and a tolerance that asked for more could never be met.
 */
final class RoundingNoise {
    /** A state cannot be followed more finely than it moves in this many roundings of the time. */
    private static final double TIME_ROUNDINGS = 1e4;

    private final Course course;
    private final Regime regime;
    private final IntervalEvaluator ranges;

    RoundingNoise(Course course, Regime regime) {
        this.course = course;
        this.regime = regime;
        ranges = regime.branches.equations.rateRanges.get().evaluator(course.parameters);
    }

    /**
     * For each state, the least absolute tolerance that can be met near the current point.
     *
     * @param unknown the answer where intervals give no bound, as for rates that are Java code
     */
    double[] finestErrors(double unknown) {
        Interval[] enclosures = ranges.evaluate(point());
        double[] rates = new double[course.size];
        regime.rates(course.time, course.state, rates);
        double[] finest = new double[course.modelSize];
        double span = course.to - course.time;
        for (int i = 0; i < finest.length; i++) {
            double speed = Math.abs(rates[i]);
            double lifetime = Math.abs(course.state[i]) / speed;
            double error =
                    enclosures[i].isBounded() ? enclosures[i].width() * (lifetime < span ? lifetime : span) : unknown;
            finest[i] = Math.max(error, TIME_ROUNDINGS * Math.ulp(course.time) * speed);
        }
        return finest;
    }

    private Interval[] point() {
        Interval[] box = new Interval[course.size + regime.modes.length + 1];
        for (int i = 0; i < box.length - 1; i++) {
            box[i] = Interval.of(i < course.size ? course.state[i] : regime.modes[i - course.size]);
        }
        box[box.length - 1] = Interval.of(course.time);
        return box;
    }
}
