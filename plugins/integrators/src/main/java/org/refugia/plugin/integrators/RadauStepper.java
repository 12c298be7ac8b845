package org.refugia.plugin.integrators;

import java.util.Arrays;
import org.refugia.system.SmoothSystem;
import org.refugia.system.Tolerances;

/**
 * Radau IIA with three stages: collocation of order 5, L-stable, solved by simplified Newton iterations (Hairer and
 * Wanner, Solving Ordinary Differential Equations II, section IV.8).
 */
final class RadauStepper extends Stepper {
    private static final double[] NODES = {(4 - Math.sqrt(6)) / 10, (4 + Math.sqrt(6)) / 10, 1};

    /** The eigenvectors of the method's matrix, and their inverse. */
    private static final double[][] BASIS = {
        {0.09443876248897524, -0.1412552950209542, 0.03002919410514742},
        {0.2502131229653333, 0.20412935229379994, -0.3829421127572619},
        {1, 1, 0}
    };

    private static final double[][] INVERSE_BASIS = {
        {4.178718591551904, 0.32768282076106237, 0.5233764454994495},
        {-4.178718591551904, -0.32768282076106237, 0.47662355450055044},
        {0.5028726349457868, -2.571926949855605, 0.5960392048282249}
    };

    /** Where a cubic through the start and the three nodes strays most. */
    private static final double WORST_FRACTION = 0.86;

    private static final int MOST_ITERATIONS = 7;
    private static final double NEWTON_TOLERANCE = 1e-3;
    private static final double FAST_CONTRACTION = 1e-3;

    /** The error to report when Newton's method fails: it about halves the step. */
    private static final double NOT_CONVERGED = 10;

    private final RadauMatrices matrices = new RadauMatrices(size);

    /** Each stage less the state. */
    private final double[][] stages = new double[3][size];

    private final double[][] stageRates = new double[3][size];

    /** The divided differences of the collocation polynomial: of this attempt, and of the step before. */
    private final double[][] cubic = new double[3][size];

    private final double[][] lastCubic = new double[3][size];
    private final double[] point = new double[size];
    private final double[] real = new double[size];
    private final double[] pair = new double[2 * size];
    private double length;
    private double lastLength;
    private double contraction;
    private boolean jacobianIsCurrent;

    RadauStepper(SmoothSystem system, Tolerances tolerances) {
        super(system, tolerances);
    }

    @Override
    int errorOrder() {
        return 4;
    }

    @Override
    void begin(double time, double[] initial) {
        super.begin(time, initial);
        lastLength = 0;
        contraction = 1;
        jacobianIsCurrent = false;
    }

    @Override
    double attempt(double time, double h) {
        length = h;
        if (contraction > FAST_CONTRACTION && !jacobianIsCurrent) {
            matrices.linearize(system, time, state, rates);
            jacobianIsCurrent = true;
        }
        if (!matrices.factor(h) || !collocate(time)) {
            contraction = 1;
            return NOT_CONVERGED;
        }
        for (int i = 0; i < size; i++) {
            next[i] = state[i] + stages[2][i];
            double first = (stages[1][i] - stages[0][i]) / (NODES[1] - NODES[0]);
            double second = (stages[2][i] - stages[1][i]) / (1 - NODES[1]);
            cubic[0][i] = stages[0][i] / NODES[0];
            cubic[1][i] = (first - cubic[0][i]) / NODES[1];
            cubic[2][i] = (second - first) / (1 - NODES[0]) - cubic[1][i];
        }
        system.rates(time + h, next, nextRates);
        solutionAt(WORST_FRACTION, point);
        system.rates(time + WORST_FRACTION * h, point, stageRates[0]);
        // The defect at the start is the usual estimate. It is blind to a stiff state's error between the nodes.
        double error = Math.max(defect(0, rates), defect(WORST_FRACTION, stageRates[0]));
        return !Double.isNaN(norm(nextRates)) ? error : Double.NaN;
    }

    @Override
    void solutionAt(double fraction, double[] solution) {
        for (int i = 0; i < size; i++) {
            solution[i] = state[i] + rise(cubic, i, fraction);
        }
    }

    @Override
    void moveOn() {
        super.moveOn();
        for (int k = 0; k < 3; k++) {
            System.arraycopy(cubic[k], 0, lastCubic[k], 0, size);
        }
        lastLength = length;
        jacobianIsCurrent = false;
    }

    @Override
    double settleLength(double last, double proposed) {
        return contraction <= FAST_CONTRACTION && proposed > 0.95 * last && proposed < 1.2 * last ? last : proposed;
    }

    /** The last step's length times the size of the dominant eigenvalue. */
    double stiffness() {
        return length * matrices.spectralRadius();
    }

    private static double rise(double[][] cubic, int i, double fraction) {
        return fraction * (cubic[0][i] + (fraction - NODES[0]) * (cubic[1][i] + (fraction - NODES[1]) * cubic[2][i]));
    }

    /** The error that the polynomial's failure to meet the equations at one point causes, damped where it is stiff. */
    private double defect(double fraction, double[] trueRates) {
        double quadratic = 2 * fraction - NODES[0];
        double third = quadratic * (fraction - NODES[1]) + fraction * (fraction - NODES[0]);
        for (int i = 0; i < size; i++) {
            real[i] = trueRates[i] - (cubic[0][i] + quadratic * cubic[1][i] + third * cubic[2][i]) / length;
        }
        matrices.solveReal(real);
        return norm(real);
    }

    private boolean collocate(double time) {
        predictStages();
        double negligible = Math.max(NEWTON_TOLERANCE, 10 * Math.ulp(1.0) / tolerances.relative());
        double last = iterate(time);
        for (int iteration = 1; iteration < MOST_ITERATIONS && Double.isFinite(last); iteration++) {
            double change = iterate(time);
            contraction = change == 0 ? 0 : change / last;
            if (change <= negligible || change * contraction <= negligible * (1 - contraction)) {
                return true;
            } else if (!(contraction < 1)) {
                return false;
            }
            last = change;
        }
        return false;
    }

    private void predictStages() {
        for (int k = 0; k < 3; k++) {
            Arrays.fill(stages[k], 0);
            for (int i = 0; lastLength > 0 && i < size; i++) {
                stages[k][i] = rise(lastCubic, i, 1 + NODES[k] * length / lastLength) - rise(lastCubic, i, 1);
            }
        }
    }

    /** One Newton iteration; returns the size of its correction. */
    private double iterate(double time) {
        for (int k = 0; k < 3; k++) {
            for (int i = 0; i < size; i++) {
                next[i] = state[i] + stages[k][i];
            }
            system.rates(time + NODES[k] * length, next, stageRates[k]);
        }
        for (int i = 0; i < size; i++) {
            double u = transformed(1, stages, i) / length;
            double v = transformed(2, stages, i) / length;
            real[i] = transformed(0, stageRates, i) - RadauMatrices.GAMMA * transformed(0, stages, i) / length;
            pair[i] = transformed(1, stageRates, i) - RadauMatrices.ALPHA * u + RadauMatrices.BETA * v;
            pair[size + i] = transformed(2, stageRates, i) - RadauMatrices.ALPHA * v - RadauMatrices.BETA * u;
        }
        matrices.solveReal(real);
        matrices.solvePair(pair);
        double change = 0;
        for (int k = 0; k < 3; k++) {
            for (int i = 0; i < size; i++) {
                point[i] = BASIS[k][0] * real[i] + BASIS[k][1] * pair[i] + BASIS[k][2] * pair[size + i];
                stages[k][i] += point[i];
            }
            change = Math.max(change, norm(point));
        }
        return change;
    }

    private static double transformed(int row, double[][] byStage, int i) {
        double[] weights = INVERSE_BASIS[row];
        return weights[0] * byStage[0][i] + weights[1] * byStage[1][i] + weights[2] * byStage[2][i];
    }
}
