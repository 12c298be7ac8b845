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

    /** The quintic through the values and slopes at the start, the middle and the end, by divided differences. */
    @Override
    void solutionAt(double fraction, double[] solution) {
        double past = fraction - 0.5;
        for (int i = 0; i < size; i++) {
            double early = 2 * (middle[i] - state[i]);
            double late = 2 * (next[i] - middle[i]);
            double bend1 = 2 * (early - length * rates[i]);
            double bend2 = 2 * (length * middleRates[i] - early);
            double bend3 = 2 * (late - length * middleRates[i]);
            double bend4 = 2 * (length * nextRates[i] - late);
            double third = 2 * (bend2 - bend1);
            double fourth = bend3 - bend2 - third;
            double fifth = 2 * (bend4 - bend3) - (bend3 - bend2) - fourth;
            double bend = bend1 + past * (third + past * (fourth + (fraction - 1) * fifth));
            solution[i] = state[i] + fraction * (length * rates[i] + fraction * bend);
        }
    }
}
