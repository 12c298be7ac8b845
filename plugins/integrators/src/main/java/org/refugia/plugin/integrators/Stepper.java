package org.refugia.plugin.integrators;

import org.refugia.system.SmoothSystem;
import org.refugia.system.Step;
import org.refugia.system.Tolerances;

/** One run of a one-step method: it tries steps from its current state, and is the dense output of the last one. */
abstract class Stepper implements Step {
    final SmoothSystem system;
    final Tolerances tolerances;
    final int size;

    /** The state and its rates at the start of the step. */
    final double[] state;

    final double[] rates;

    /** The same at the end of the last attempt. */
    final double[] next;

    final double[] nextRates;

    private double start;
    private double end;

    Stepper(SmoothSystem system, Tolerances tolerances) {
        this.system = system;
        this.tolerances = tolerances;
        size = system.dimension();
        state = new double[size];
        rates = new double[size];
        next = new double[size];
        nextRates = new double[size];
    }

    /** The power of the step's length to which the error estimate is proportional. */
    abstract int errorOrder();

    /** Fills {@link #next} and {@link #nextRates}, and returns the error as a share of what is allowed, or NaN. */
    abstract double attempt(double time, double length);

    /** The solution at a fraction of the last attempt. */
    abstract void solutionAt(double fraction, double[] solution);

    void begin(double time, double[] initial) {
        System.arraycopy(initial, 0, state, 0, size);
        system.rates(time, state, rates);
    }

    /** Makes the end of the last attempt the current state. */
    void moveOn() {
        System.arraycopy(next, 0, state, 0, size);
        System.arraycopy(nextRates, 0, rates, 0, size);
    }

    /** The length to try next; a method may keep the last one if a change costs more than it gains. */
    double settleLength(double last, double proposed) {
        return proposed;
    }

    final void cover(double start, double end) {
        this.start = start;
        this.end = end;
    }

    @Override
    public final double start() {
        return start;
    }

    @Override
    public final double end() {
        return end;
    }

    @Override
    public final void interpolate(double time, double[] solution) {
        if (time >= end) {
            System.arraycopy(next, 0, solution, 0, size);
        } else {
            solutionAt((time - start) / (end - start), solution);
        }
    }

    /** The largest component as a share of its tolerance, so that no state hides among many others. */
    final double norm(double[] error) {
        double largest = 0;
        for (int i = 0; i < size; i++) {
            double magnitude = Math.max(Math.abs(state[i]), Math.abs(next[i]));
            if (!Double.isFinite(magnitude)) {
                return Double.NaN;
            }
            double allowed = tolerances.absolute() + tolerances.relative() * magnitude;
            largest = Math.max(largest, Math.abs(error[i]) / allowed);
        }
        return largest;
    }

    /** A first step, after Hairer, Nørsett and Wanner, Solving Ordinary Differential Equations I, section II.4. */
    final double firstLength(double time, double span) {
        System.arraycopy(state, 0, next, 0, size);
        double magnitude = norm(state);
        double speed = norm(rates);
        double trial = Math.min(span, magnitude < 1e-5 || speed < 1e-5 ? 1e-6 : 0.01 * magnitude / speed);
        for (int i = 0; i < size; i++) {
            next[i] = state[i] + trial * rates[i];
        }
        system.rates(time + trial, next, nextRates);
        for (int i = 0; i < size; i++) {
            nextRates[i] -= rates[i];
        }
        double change = Math.max(speed, norm(nextRates) / trial);
        double length = Math.min(100 * trial, Math.pow(0.01 / change, 1.0 / errorOrder()));
        return length > 0 ? length : 1e-6 * span;
    }
}
