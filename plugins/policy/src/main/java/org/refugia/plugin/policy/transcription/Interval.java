package org.refugia.plugin.policy.transcription;

import java.util.Arrays;
import org.refugia.internal.numerics.linear.Lu;
import org.refugia.internal.numerics.tableau.Nodes;

/**
 * One interval of the mesh, with the discounted quadrature of the three-stage Radau IIA method (Hairer and Wanner,
 * Solving Ordinary Differential Equations II, section IV.5).
 *
 * @param weights of the rent at each stage, discounted to the interval's start
 * @param decay the discount factor across the interval
 */
record Interval(double start, double end, double[] weights, double decay) {
    static final int STAGES = 3;
    private static final Nodes RADAU = new Nodes((4 - Math.sqrt(6)) / 10, (4 + Math.sqrt(6)) / 10, 1);
    private static final double[][] BUTCHER = RADAU.integrals();

    /** The start and the stages: the nodes of the collocation polynomial. */
    static final Nodes POLYNOMIAL = new Nodes(0, RADAU.point(0), RADAU.point(1), 1);

    /**
     * The weights solve {@code (I - δhAᵀ)w = decay·h·b}. Summation by parts then holds exactly, so the discrete problem
     * has the true optimal steady state however long its steps are.
     */
    static Interval of(double start, double end, double discount) {
        double length = end - start;
        double[] matrix = new double[STAGES * STAGES];
        for (int i = 0; i < STAGES; i++) {
            for (int j = 0; j < STAGES; j++) {
                matrix[i * STAGES + j] = (i == j ? 1 : 0) - discount * length * BUTCHER[j][i];
            }
        }
        double[] weights = BUTCHER[STAGES - 1].clone();
        Lu lu = new Lu(STAGES);
        lu.factor(matrix);
        lu.solve(weights);
        double decay = 1 / (1 + discount * length * Arrays.stream(weights).sum());
        Arrays.setAll(weights, i -> weights[i] * length * decay);
        return new Interval(start, end, weights, decay);
    }

    double length() {
        return end - start;
    }

    /** When to evaluate the model for a stage. */
    double stageTime(int stage) {
        return inside(RADAU.point(stage));
    }

    /** The time at a share of the interval, kept off its ends, where the model may jump. */
    double inside(double share) {
        return start + Math.max(1e-9, Math.min(1 - 1e-9, share)) * length();
    }

    /** How much the rate at stage j adds to the state at stage i. */
    double coupling(int i, int j) {
        return length() * BUTCHER[i][j];
    }

    /** The discounted length. */
    double weight() {
        return weights[0] + weights[1] + weights[2];
    }
}
