package org.refugia.plugin.bifurcation.cycle;

/**
 * The polynomial of degree 5 on one mesh interval, from 0 to 1, given by its values at 0 and at the five Radau IIA
 * nodes. Collocation there has order 9 and damps fast modes, which Gauss nodes do not (Hairer and Wanner, Solving
 * Ordinary Differential Equations II, section IV.5).
 */
final class Radau {
    static final int STAGES = 5;

    private static final double[] NODES = {
        0, 0.05710419611451768, 0.2768430136381238, 0.5835904323689168, 0.8602401356562195, 1
    };

    private static final double[] WEIGHTS = {
        0, 0.14371356079122594, 0.28135601514946207, 0.31182652297574126, 0.22310390108357073, 0.04
    };

    private static final double[] LEADING = new double[STAGES + 1];
    private static final double[][] SLOPES = new double[STAGES + 1][STAGES + 1];

    static {
        for (int l = 0; l <= STAGES; l++) {
            LEADING[l] = 1 / otherFactors(l, NODES[l]);
        }
        for (int k = 0; k <= STAGES; k++) {
            for (int l = 0; l <= STAGES; l++) {
                if (l != k) {
                    SLOPES[k][l] = LEADING[l] / LEADING[k] / (NODES[k] - NODES[l]);
                    SLOPES[k][k] -= SLOPES[k][l];
                }
            }
        }
    }

    private Radau() {}

    static double node(int stage) {
        return NODES[stage];
    }

    /** The weight of a stage in the quadrature. */
    static double weight(int stage) {
        return WEIGHTS[stage];
    }

    /** The Lagrange polynomial of node {@code basis}, at any place. */
    static double lagrange(int basis, double place) {
        return LEADING[basis] * otherFactors(basis, place);
    }

    /** Its slope at a node. */
    static double slope(int basis, int stage) {
        return SLOPES[stage][basis];
    }

    /** Its fifth derivative, a constant. */
    static double highestDerivative(int basis) {
        return 120 * LEADING[basis];
    }

    private static double otherFactors(int basis, double place) {
        double product = 1;
        for (int l = 0; l <= STAGES; l++) {
            product *= l == basis ? 1 : place - NODES[l];
        }
        return product;
    }
}
