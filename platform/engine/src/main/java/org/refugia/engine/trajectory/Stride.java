package org.refugia.engine.trajectory;

import java.util.function.DoublePredicate;
import org.refugia.system.Step;

/** An integrator's step as an observer sees it: in the model's units, within the bounds, and cut at a crossing. */
final class Stride implements Step {
    private final Step step;
    private final Flow flow;
    private final double[] bounds;
    private final double[] scaled;
    private double end;

    /** Wraps a step; {@code scaled} is room for one state of the flow. */
    Stride(Step step, Flow flow, double[] bounds, double[] scaled) {
        this.step = step;
        this.flow = flow;
        this.bounds = bounds;
        this.scaled = scaled;
        end = step.end();
    }

    void cutAt(double time) {
        end = time;
    }

    @Override
    public double start() {
        return step.start();
    }

    @Override
    public double end() {
        return end;
    }

    @Override
    public void interpolate(double time, double[] state) {
        unbounded(time, state);
        for (int i = 0; i < bounds.length; i++) {
            state[i] = Math.max(state[i], bounds[i]);
        }
    }

    /** The solution as the integrator has it, which may lie beyond the bounds. */
    void unbounded(double time, double[] state) {
        step.interpolate(time, scaled);
        flow.unscale(scaled, state);
    }

    /** How far a held state would have sunk during this step. */
    double deficit(int index) {
        step.interpolate(start(), scaled);
        double before = scaled[index];
        step.interpolate(end, scaled);
        return (before - scaled[index]) * flow.resolution.units[index];
    }

    /** The earliest time after {@code good} found to be bad, by bisection down to rounding. */
    double firstBad(double good, double bad, DoublePredicate isBad) {
        double rounding = Math.ulp(Math.max(Math.abs(bad), 1e-6 * (step.end() - step.start())));
        double low = good;
        double high = bad;
        while (high - low > rounding) {
            double middle = low + (high - low) / 2;
            if (middle <= low || middle >= high) {
                break;
            } else if (isBad.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
