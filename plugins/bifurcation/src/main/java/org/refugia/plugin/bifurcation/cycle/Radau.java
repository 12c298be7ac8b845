package org.refugia.plugin.bifurcation.cycle;

import org.refugia.internal.numerics.tableau.Nodes;

/**
 * The polynomial of degree 5 on one mesh interval, from 0 to 1, given by its values at 0 and at the five Radau IIA
 * nodes. Collocation there has order 9 and damps fast modes, which Gauss nodes do not (Hairer and Wanner, Solving
 * Ordinary Differential Equations II, section IV.5).
 */
final class Radau {
    static final int STAGES = 5;

    private static final Nodes NODES =
            new Nodes(0, 0.05710419611451768, 0.2768430136381238, 0.5835904323689168, 0.8602401356562195, 1);

    private static final double[] WEIGHTS = {
        0, 0.14371356079122594, 0.28135601514946207, 0.31182652297574126, 0.22310390108357073, 0.04
    };
    private static final double[][] SLOPES = NODES.slopes();

    private Radau() {}

    static double node(int stage) {
        return NODES.point(stage);
    }

    /** The weight of a stage in the quadrature. */
    static double weight(int stage) {
        return WEIGHTS[stage];
    }

    /** The Lagrange polynomial of node {@code basis}, at any place. */
    static double lagrange(int basis, double place) {
        return NODES.weight(basis, place);
    }

    /** Its slope at a node. */
    static double slope(int basis, int stage) {
        return SLOPES[stage][basis];
    }

    /** Its fifth derivative, a constant. */
    static double highestDerivative(int basis) {
        return 120 * NODES.coefficient(basis, STAGES);
    }
}
