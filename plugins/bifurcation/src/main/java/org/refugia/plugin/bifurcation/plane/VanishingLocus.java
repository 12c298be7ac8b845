package org.refugia.plugin.bifurcation.plane;

import org.refugia.plugin.bifurcation.family.Family;
import org.refugia.plugin.bifurcation.family.StateSpace;

/**
 * Where a stock vanishes into a point at which the equations are undefined, such as the 0/0 of ratio-dependent
 * predation. There is no Jacobian to test, so this is the curve on which a mere trace of the stock is left.
 */
final class VanishingLocus extends Locus {
    /** What is left of the vanishing states, in sum and in units of their floors. */
    static final double TRACE = 5e-10;

    private final int[] vanishing;

    VanishingLocus(Family family, double[] start, int... vanishing) {
        super(family, start);
        this.vanishing = vanishing;
    }

    @Override
    public double[] scales(double[] point) {
        double[] scales = family.scales(point);
        for (int i : vanishing) {
            scales[i] *= TRACE;
        }
        return scales;
    }

    @Override
    protected void addCondition(double[] point, Rows rows) {
        StateSpace space = family.space();
        rows.residual()[n] = -TRACE;
        for (int i : vanishing) {
            rows.residual()[n] += (point[i] - space.lower()[i]) / space.floors()[i];
            rows.jacobian()[n][i] = 1 / space.floors()[i];
        }
    }
}
