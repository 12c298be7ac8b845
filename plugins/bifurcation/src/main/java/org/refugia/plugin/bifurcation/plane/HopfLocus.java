package org.refugia.plugin.bifurcation.plane;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.plugin.bifurcation.equilibrium.HopfNormalForm;
import org.refugia.plugin.bifurcation.family.Family;

/** Equilibria at which {@code J - iω} is singular. The frequency ω is the last unknown, so no neutral saddle solves it. */
final class HopfLocus extends Locus {
    private final double frequency;

    HopfLocus(Family family, double[] start, double frequency) {
        super(family, start);
        this.frequency = frequency;
    }

    @Override
    public double[] scales(double[] point) {
        double[] scales = Arrays.copyOf(family.scales(point), n + 3);
        scales[n + 2] = Math.hypot(point[n + 2], 0.3 * frequency);
        return scales;
    }

    @Override
    protected void addCondition(double[] point, Rows rows) {
        int[] states = IntStream.range(0, n).toArray();
        int[] twice = IntStream.range(0, 2 * n).map(i -> i % n).toArray();
        double[] shifted = HopfNormalForm.shifted(block(rows, states, states), n, point[n + 2]);
        Kernel kernel = Kernel.of(shifted, pick(rateUnits(point), twice), pick(scales(point), twice));
        double[] mode = kernel.right().get(0);
        double[] timesI = new double[2 * n];
        Arrays.setAll(timesI, i -> i < n ? -mode[n + i] : mode[i - n]);
        int row = n;
        for (double[] right : List.of(mode, timesI)) {
            rows.residual()[row] = kernel.test(shifted, right);
            addGradient(point, real(kernel.left()), real(right), rows.jacobian()[row]);
            addGradient(point, imaginary(kernel.left()), imaginary(right), rows.jacobian()[row]);
            rows.jacobian()[row++][n + 2] = Vectors.dot(real(kernel.left()), imaginary(right))
                    - Vectors.dot(imaginary(kernel.left()), real(right));
        }
    }

    private double[] real(double[] vector) {
        return Arrays.copyOf(vector, n);
    }

    private double[] imaginary(double[] vector) {
        return Arrays.copyOfRange(vector, n, 2 * n);
    }
}
