package org.refugia.internal.numerics.roots;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/** Equations restricted to a face of the state space: some unknowns are pinned, and their equations left out. */
public final class Face implements Equations {
    private final Equations whole;
    private final int[] free;
    private final double[] point;
    private final double[] wholeResidual;
    private final double[] wholeJacobian;

    private Face(Equations whole, BitSet pinned, double[] point) {
        this.whole = whole;
        this.point = point.clone();
        free = free(pinned, point.length);
        wholeResidual = new double[point.length];
        wholeJacobian = new double[point.length * point.length];
    }

    /** Runs Newton's method on the unknowns that are not pinned. The pinned ones keep their values in {@code start}. */
    public static Optional<double[]> solve(Newton newton, Equations equations, BitSet pinned, double[] start) {
        Face face = new Face(equations, pinned, start);
        Newton reduced = new Newton(
                face.reduce(newton.scales()),
                face.reduce(newton.lower()),
                face.reduce(newton.upper()),
                newton.tolerance(),
                newton.maxIterations());
        return reduced.solve(face, face.reduce(start)).root().map(face::embed);
    }

    /** The indices that are not pinned. */
    public static int[] free(BitSet pinned, int dimension) {
        return IntStream.range(0, dimension).filter(i -> !pinned.get(i)).toArray();
    }

    @Override
    public void residual(double[] x, double[] residual) {
        whole.residual(embed(x), wholeResidual);
        for (int i = 0; i < free.length; i++) {
            residual[i] = wholeResidual[free[i]];
        }
    }

    @Override
    public void jacobian(double[] x, double[] jacobian) {
        whole.jacobian(embed(x), wholeJacobian);
        for (int i = 0; i < free.length; i++) {
            for (int j = 0; j < free.length; j++) {
                jacobian[i * free.length + j] = wholeJacobian[free[i] * point.length + free[j]];
            }
        }
    }

    private double[] reduce(double[] values) {
        return Arrays.stream(free).mapToDouble(i -> values[i]).toArray();
    }

    private double[] embed(double[] x) {
        for (int i = 0; i < free.length; i++) {
            point[free[i]] = x[i];
        }
        return point;
    }
}
