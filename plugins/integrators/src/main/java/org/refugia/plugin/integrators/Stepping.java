package org.refugia.plugin.integrators;

import org.refugia.fault.ComputationException;
import org.refugia.internal.support.text.Numbers;
import org.refugia.system.StepControl;
import org.refugia.system.StepObserver;

/**
 * Chooses the steps of one run. It counts time from the run's start, so that a transient after a late event can be
 * followed with steps finer than the spacing of floating-point times there.
 */
final class Stepping {
    private static final double SAFETY = 0.9;
    private static final double MOST_SHRINKING = 0.2;
    private static final double MOST_GROWTH = 8;
    private static final double SHORTEST = 1e-290;
    private static final int MOST_UNSEEN_STEPS = 20_000;

    private final double from;
    private final double to;
    private final double maxStep;
    private final StepObserver observer;
    private double elapsed;
    private double length;
    private double taken;
    private int unseenSteps;

    Stepping(double from, double to, StepControl control, StepObserver observer) {
        this.from = from;
        this.to = to;
        this.observer = observer;
        maxStep = control.maxStep();
        length = control.firstStep();
    }

    /** Runs one method from start to end. */
    void complete(Stepper stepper, double[] state) {
        stepper.begin(from, state);
        boolean running = true;
        while (running) {
            running = step(stepper);
        }
    }

    /** Takes one step that meets the tolerances, and returns whether there are more to take. */
    boolean step(Stepper stepper) {
        double start = time();
        double remaining = to - from - elapsed;
        if (length <= 0) {
            length = stepper.firstLength(start, remaining);
        }
        meetTolerances(stepper, start, remaining);
        elapsed += taken;
        double end = taken == remaining ? to : Math.min(to, time());
        boolean wanted = true;
        if (end > start) {
            stepper.cover(start, end);
            wanted = observer.accept(stepper);
            unseenSteps = 0;
        } else if (++unseenSteps > MOST_UNSEEN_STEPS) {
            throw stalled(start);
        }
        stepper.moveOn();
        return wanted && end < to;
    }

    double time() {
        return from + elapsed;
    }

    /** The length of the last step. */
    double taken() {
        return taken;
    }

    /** How many more steps like the last one the run would need. */
    double stepsLeft() {
        return (to - time()) / taken;
    }

    static ComputationException stalled(double time) {
        return new ComputationException("no step meets the tolerances at t = " + Numbers.brief(time));
    }

    private void meetTolerances(Stepper stepper, double start, double remaining) {
        double mostGrowth = MOST_GROWTH;
        while (true) {
            // Stretching a little avoids a sliver of a last step.
            taken = Math.min(maxStep, 1.01 * length >= remaining ? remaining : length);
            if (taken < remaining && taken < Math.max(SHORTEST, 2 * Math.ulp(elapsed))) {
                throw stalled(start);
            }
            double error = stepper.attempt(start, taken);
            double factor = SAFETY * Math.pow(error, -1.0 / stepper.errorOrder());
            if (error <= 1) {
                length = stepper.settleLength(taken, taken * Math.min(mostGrowth, factor));
                return;
            }
            length = taken * (factor > MOST_SHRINKING ? factor : MOST_SHRINKING);
            mostGrowth = 1;
        }
    }
}
