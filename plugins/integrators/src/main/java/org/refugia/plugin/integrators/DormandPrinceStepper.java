package org.refugia.plugin.integrators;

import org.refugia.internal.numerics.tableau.DormandPrince;
import org.refugia.system.SmoothSystem;
import org.refugia.system.Tolerances;

/**
 * The pair of Dormand and Prince (1980) with Shampine's dense output. Unlike Hipparchus's, it allocates nothing per
 * step and shows its last stages, which tell stiffness.
 */
final class DormandPrinceStepper extends Stepper {
    private static final int LAST = DormandPrince.STAGES - 1;
    private static final double[][] WEIGHTS = new double[DormandPrince.STAGES][];
    private static final double[] ERROR = DormandPrince.errorWeights();
    private static final double[] DENSE = DormandPrince.denseWeights();

    static {
        for (int stage = 0; stage <= LAST; stage++) {
            WEIGHTS[stage] = DormandPrince.weights(stage);
        }
    }

    /** The rates at each stage. The first and the last are those at the step's ends. */
    private final double[][] slopes = new double[DormandPrince.STAGES][size];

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
        slopes[0] = rates;
        slopes[LAST] = nextRates;
        for (int k = 1; k <= LAST; k++) {
            double[] point = k == LAST ? next : stage;
            for (int i = 0; i < size; i++) {
                point[i] = state[i] + h * meanSlope(WEIGHTS[k], i);
            }
            system.rates(time + DormandPrince.node(k) * h, point, slopes[k]);
        }
        for (int i = 0; i < size; i++) {
            error[i] = h * meanSlope(ERROR, i);
        }
        return norm(error);
    }

    private double meanSlope(double[] weights, int component) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * slopes[k][component];
        }
        return sum;
    }

    /** The cubic through the values and slopes at both ends, plus a quartic term that vanishes there. */
    @Override
    void solutionAt(double fraction, double[] solution) {
        double rest = 1 - fraction;
        for (int i = 0; i < size; i++) {
            double rise = next[i] - state[i];
            double left = length * rates[i] - rise;
            double right = rise - length * nextRates[i] - left;
            double bulge = meanSlope(DENSE, i);
            solution[i] = state[i] + fraction * (rise + rest * (left + fraction * (right + rest * length * bulge)));
        }
    }

    /**
     * The last step's length times the size of the dominant eigenvalue, from two stages at the same time (Hairer and
     * Wanner, Solving Ordinary Differential Equations II, section IV.2). The method is stable up to about 3.3.
     */
    double stiffness() {
        for (int i = 0; i < size; i++) {
            error[i] = nextRates[i] - slopes[LAST - 1][i];
        }
        double response = norm(error);
        for (int i = 0; i < size; i++) {
            error[i] = next[i] - stage[i];
        }
        double distance = norm(error);
        return distance > 0 ? length * response / distance : 0;
    }
}
