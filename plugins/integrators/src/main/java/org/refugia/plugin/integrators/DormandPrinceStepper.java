package org.refugia.plugin.integrators;

import org.refugia.system.SmoothSystem;
import org.refugia.system.Tolerances;

/**
 * The pair of Dormand and Prince (1980) with Shampine's dense output. Unlike Hipparchus's, it allocates nothing per
 * step and shows its last stages, which tell stiffness.
 */
final class DormandPrinceStepper extends Stepper {
    private final double[] k2 = new double[size];
    private final double[] k3 = new double[size];
    private final double[] k4 = new double[size];
    private final double[] k5 = new double[size];
    private final double[] k6 = new double[size];
    private final double[] stage = new double[size];
    private final double[] error = new double[size];
    private double length;

    DormandPrinceStepper(SmoothSystem system, Tolerances tolerances) {
        super(system, tolerances);
    }

    @Override
    int errorOrder() {
        return 5;
    }

    @Override
    double attempt(double time, double h) {
        length = h;
        innerStages(time, h);
        for (int i = 0; i < size; i++) {
            double early = 35.0 / 384 * rates[i] + 500.0 / 1113 * k3[i] + 125.0 / 192 * k4[i];
            next[i] = state[i] + h * (early - 2187.0 / 6784 * k5[i] + 11.0 / 84 * k6[i]);
        }
        system.rates(time + h, next, nextRates);
        for (int i = 0; i < size; i++) {
            double early = 71.0 / 57600 * rates[i] - 71.0 / 16695 * k3[i] + 71.0 / 1920 * k4[i];
            error[i] = h * (early - 17253.0 / 339200 * k5[i] + 22.0 / 525 * k6[i] - 1.0 / 40 * nextRates[i]);
        }
        return norm(error);
    }

    private void innerStages(double time, double h) {
        double[] k1 = rates;
        for (int i = 0; i < size; i++) {
            stage[i] = state[i] + h * (1.0 / 5 * k1[i]);
        }
        system.rates(time + 0.2 * h, stage, k2);
        for (int i = 0; i < size; i++) {
            stage[i] = state[i] + h * (3.0 / 40 * k1[i] + 9.0 / 40 * k2[i]);
        }
        system.rates(time + 0.3 * h, stage, k3);
        for (int i = 0; i < size; i++) {
            stage[i] = state[i] + h * (44.0 / 45 * k1[i] - 56.0 / 15 * k2[i] + 32.0 / 9 * k3[i]);
        }
        system.rates(time + 0.8 * h, stage, k4);
        for (int i = 0; i < size; i++) {
            double early = 19372.0 / 6561 * k1[i] - 25360.0 / 2187 * k2[i];
            stage[i] = state[i] + h * (early + 64448.0 / 6561 * k3[i] - 212.0 / 729 * k4[i]);
        }
        system.rates(time + 8.0 / 9 * h, stage, k5);
        for (int i = 0; i < size; i++) {
            double early = 9017.0 / 3168 * k1[i] - 355.0 / 33 * k2[i] + 46732.0 / 5247 * k3[i];
            stage[i] = state[i] + h * (early + 49.0 / 176 * k4[i] - 5103.0 / 18656 * k5[i]);
        }
        system.rates(time + h, stage, k6);
    }

    /** The cubic through the values and slopes at both ends, plus a quartic term that vanishes there. */
    @Override
    void solutionAt(double fraction, double[] solution) {
        double rest = 1 - fraction;
        for (int i = 0; i < size; i++) {
            double rise = next[i] - state[i];
            double left = length * rates[i] - rise;
            double right = rise - length * nextRates[i] - left;
            double bulge = -12715105075.0 / 11282082432.0 * rates[i]
                    + 87487479700.0 / 32700410799.0 * k3[i]
                    - 10690763975.0 / 1880347072.0 * k4[i]
                    + 701980252875.0 / 199316789632.0 * k5[i]
                    - 1453857185.0 / 822651844.0 * k6[i]
                    + 69997945.0 / 29380423.0 * nextRates[i];
            solution[i] = state[i] + fraction * (rise + rest * (left + fraction * (right + rest * length * bulge)));
        }
    }

    /**
     * The last step's length times the size of the dominant eigenvalue, from two stages at the same time (Hairer and
     * Wanner, Solving Ordinary Differential Equations II, section IV.2). The method is stable up to about 3.3.
     */
    double stiffness() {
        for (int i = 0; i < size; i++) {
            error[i] = nextRates[i] - k6[i];
        }
        double response = norm(error);
        for (int i = 0; i < size; i++) {
            error[i] = next[i] - stage[i];
        }
        double distance = norm(error);
        return distance > 0 ? length * response / distance : 0;
    }
}
