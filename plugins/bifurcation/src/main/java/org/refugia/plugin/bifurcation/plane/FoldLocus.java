package org.refugia.plugin.bifurcation.plane;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.refugia.plugin.bifurcation.family.Family;

/**
 * Equilibria with a zero eigenvalue: the folds, or the points at which absent species can invade. At the latter the
 * rates themselves are singular, so the absent states are pinned to their bounds and only their block is tested.
 */
final class FoldLocus extends Locus {
    private final int[] pinned;
    private final int[] tested;

    /** The curve of invasions by the {@code absent} states, or if there are none, of folds. */
    FoldLocus(Family family, double[] start, int... absent) {
        super(family, start);
        pinned = absent;
        tested = absent.length > 0 ? absent : IntStream.range(0, n).toArray();
    }

    @Override
    protected void addCondition(double[] point, Rows rows) {
        double[] block = block(rows, tested, tested);
        Kernel kernel = Kernel.of(block, pick(rateUnits(point), tested), pick(scales(point), tested));
        double[] right = kernel.right().get(0);
        rows.residual()[n] = kernel.test(block, right);
        addGradient(point, spread(kernel.left(), tested), spread(right, tested), rows.jacobian()[n]);
        for (int i : pinned) {
            rows.residual()[i] = point[i] - family.space().lower()[i];
            Arrays.fill(rows.jacobian()[i], 0);
            rows.jacobian()[i][i] = 1;
        }
    }
}
