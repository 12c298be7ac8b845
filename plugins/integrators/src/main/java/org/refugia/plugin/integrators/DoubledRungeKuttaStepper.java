package org.refugia.plugin.integrators;

import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.refugia.system.SmoothSystem;
import org.refugia.system.Tolerances;

/** Two classical Runge-Kutta steps, whose error is estimated from one step across both (Richardson). */
final class DoubledRungeKuttaStepper extends Stepper {
    /** Only its single steps are used, so its own step length does not matter. */
    private final ClassicalRungeKuttaIntegrator method = new ClassicalRungeKuttaIntegrator(1);

    private final HipparchusEquation equation = new HipparchusEquation(system, 0);
    private final double[] middleRates = new double[size];
    private double[] middle = new double[size];
    private double length;

    DoubledRungeKuttaStepper(SmoothSystem system, Tolerances tolerances) {
        super(system, tolerances);
    }

    @Override
    int errorOrder() {
        return 5;
    }

    @Override
    double attempt(double time, double h) {
        length = h;
        double halfway = time + h / 2;
        middle = singleStep(time, state, h / 2);
        System.arraycopy(singleStep(halfway, middle, h / 2), 0, next, 0, size);
        system.rates(halfway, middle, middleRates);
        system.rates(time + h, next, nextRates);
        double[] error = singleStep(time, state, h);
        // The whole difference is the long step's error. As in an embedded pair, the better solution is the one kept.
        for (int i = 0; i < size; i++) {
            error[i] -= next[i];
        }
        return !Double.isNaN(norm(nextRates)) ? norm(error) : Double.NaN;
    }

    private double[] singleStep(double time, double[] from, double h) {
        return method.singleStep(equation.countedFrom(time), 0, from, h);
    }

    /** The quintic through the values and slopes at the start, the middle and the end, on the nodes -1, 0 and 1. */
    @Override
    void solutionAt(double fraction, double[] solution) {
        double s = 2 * fraction - 1;
        double square = s * s;
        for (int i = 0; i < size; i++) {
            double slope = length / 2 * middleRates[i];
            double even = (next[i] + state[i]) / 2 - middle[i];
            double odd = (next[i] - state[i]) / 2 - slope;
            double fourth = length / 8 * (nextRates[i] - rates[i]) - even;
            double fifth = (length / 4 * (nextRates[i] + rates[i]) - slope - 3 * odd) / 2;
            double bend = even + s * odd + (square - 1) * (fourth + s * fifth);
            solution[i] = fraction == 0 ? state[i] : middle[i] + s * slope + square * bend;
        }
    }
}
