package org.refugia.plugin.bifurcation.plane;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.refugia.plugin.bifurcation.family.Family;

/**
 * Branch points off the bounds, such as the pitchfork of two like patches: the Jacobian by the states and one parameter
 * loses rank. That is one condition too many unless the model's structure meets it, so the rates get an imperfection,
 * the last unknown, which stays zero along the curve (Moore, 1980).
 */
final class CrossingLocus extends Locus {
    private final int[] states;
    private final int[] columns;

    /** The curve through a point that was found by varying the unknown {@code varied}. */
    CrossingLocus(Family family, double[] start, int varied) {
        super(family, start);
        states = IntStream.range(0, n).toArray();
        columns = IntStream.concat(Arrays.stream(states), IntStream.of(varied)).toArray();
    }

    @Override
    public double[] scales(double[] point) {
        double[] scales = Arrays.copyOf(family.scales(point), n + 3);
        scales[n + 2] = 1;
        return scales;
    }

    @Override
    protected void addCondition(double[] point, Rows rows) {
        double[] block = block(rows, states, columns);
        double[] units = rateUnits(point);
        Kernel kernel = Kernel.of(block, units, pick(scales(point), columns));
        for (int k = 0; k < 2; k++) {
            double[] right = kernel.right().get(k);
            rows.residual()[n + k] = kernel.test(block, right);
            addGradient(point, kernel.left(), spread(right, columns), rows.jacobian()[n + k]);
        }
        for (int i = 0; i < n; i++) {
            double imperfection = kernel.left()[i] * units[i] * units[i];
            rows.residual()[i] += point[n + 2] * imperfection;
            rows.jacobian()[i][n + 2] = imperfection;
        }
    }
}
