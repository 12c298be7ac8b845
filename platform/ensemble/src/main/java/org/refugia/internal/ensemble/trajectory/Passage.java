package org.refugia.internal.ensemble.trajectory;

import org.jspecify.annotations.Nullable;
import org.refugia.math.CompiledFunction;
import org.refugia.system.Step;

/** Finds the first time at which one member's watched expression is below a level. */
final class Passage implements Crossing.Probe {
    /** A chance of exp(-this) is nothing. */
    private static final double NEGLIGIBLE_EXPONENT = 30;

    private final CompiledFunction watched;
    private final double level;
    private final double[] parameters;
    private final double[] state;
    private final double[] valueAndVariance = new double[2];
    private @Nullable Crossing crossing;
    private double time;
    private double luck;
    private double survival;

    Passage(CompiledFunction watched, double level, double[] parameters, int dimension) {
        this.watched = watched;
        this.level = level;
        this.parameters = parameters;
        state = new double[dimension];
    }

    /** Starts anew; {@code uniform} decides the passages within shocks. */
    void begin(double uniform) {
        time = Double.NaN;
        luck = uniform;
        survival = 1;
    }

    /** NaN so far as it has not happened. */
    double time() {
        return time;
    }

    double level() {
        return isPending() ? level : Double.NEGATIVE_INFINITY;
    }

    private boolean isPending() {
        return Double.isNaN(time);
    }

    void check(double now, double[] current) {
        if (isPending() && evaluate(now, current) < level) {
            time = now;
        }
    }

    void check(Step step) {
        if (isPending()) {
            if (crossing == null) {
                crossing = new Crossing(this, 1);
            }
            time = crossing.first(step);
        }
    }

    @Override
    public boolean hasChanged(Step step, double when, double[] margins) {
        step.interpolate(when, state);
        margins[0] = evaluate(when, state) - level;
        return margins[0] < 0;
    }

    /**
     * Checks the state after a shock, the state before it having just been checked. The path between the two may have
     * dipped below the level too, and ignoring that biases the risk by the root of the interval. A Brownian bridge that
     * starts a above a level and ends b above it touches it with probability exp(-2ab/variance) (Gobet 2000, Stochastic
     * Processes and their Applications 87). On the log scale this is exact for a single stock.
     */
    void bridge(double now, double[] after, double interval) {
        double before = valueAndVariance[0];
        double varianceBefore = valueAndVariance[1];
        check(now, after);
        if (!isPending()) {
            return;
        }
        double value = valueAndVariance[0];
        double variance = interval * (varianceBefore + valueAndVariance[1]) / 2;
        // Most steps are far from the level, which the plain scale shows without a logarithm.
        double distances = 2 * (before - level) * (value - level);
        if (distances < NEGLIGIBLE_EXPONENT * variance) {
            double exponent = distances / variance;
            if (level > 0) {
                double logVariance =
                        interval * (varianceBefore / before / before + valueAndVariance[1] / value / value) / 2;
                exponent = 2 * Math.log(before / level) * Math.log(value / level) / logVariance;
            }
            survival *= 1 - Math.exp(-exponent);
            time = survival < luck ? now : Double.NaN;
        }
    }

    private double evaluate(double now, double[] current) {
        watched.evaluate(now, current, parameters, valueAndVariance);
        return valueAndVariance[0];
    }
}
