package org.refugia.plugin.bifurcation.plane;

import java.util.Arrays;
import java.util.Optional;
import org.refugia.internal.numerics.continuation.DenseCurve;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.plugin.bifurcation.family.Family;
import org.refugia.plugin.bifurcation.family.HigherDerivatives;

/**
 * The equations of a curve of bifurcation points: the rates, and below them a condition. The unknowns are the states
 * and both parameters, and for some kinds one more.
 */
abstract sealed class Locus implements DenseCurve permits FoldLocus, HopfLocus, CrossingLocus, VanishingLocus {
    protected final Family family;
    protected final int n;
    private final HigherDerivatives curvature;
    private final double[] speeds;

    Locus(Family family, double[] start) {
        this.family = family;
        n = family.states();
        curvature = HigherDerivatives.ofJacobianAlong(family);
        speeds = speeds(family, start);
    }

    /** The rows of the equations and of their Jacobian, while they are being filled. */
    protected record Rows(double[] residual, double[][] jacobian) {}

    /** Adds the condition to the rows, which hold the rates and their derivatives, all finite. */
    protected abstract void addCondition(double[] point, Rows rows);

    @Override
    public double[] scales(double[] point) {
        return family.scales(point);
    }

    @Override
    public final void evaluate(double[] point, double[] residual, double[] jacobian) {
        double[] wide = new double[n * (n + 2)];
        family.evaluate(point, residual, wide);
        if (!Vectors.finite(wide)) {
            residual[0] = Double.NaN;
            return;
        }
        Rows rows = new Rows(residual, new double[residual.length][point.length]);
        for (int i = 0; i < n; i++) {
            System.arraycopy(wide, i * (n + 2), rows.jacobian[i], 0, n + 2);
        }
        addCondition(point, rows);
        for (int i = 0; i < residual.length; i++) {
            System.arraycopy(rows.jacobian[i], 0, jacobian, i * point.length, point.length);
        }
    }

    /** The signs of singular vectors are arbitrary, and with them the orientation. */
    @Override
    public final Optional<Linearization> linearize(double[] point, double[] border) {
        return DenseCurve.super
                .linearize(point, border)
                .map(found -> new Linearization(found.correction(), found.tangent(), 0));
    }

    /** The typical size of each rate near a point. */
    protected final double[] rateUnits(double[] point) {
        double[] scales = family.scales(point);
        double[] units = new double[n];
        Arrays.setAll(units, i -> speeds[i] * scales[i]);
        return units;
    }

    /** Adds to a row the gradient of {@code wᵀ J v}, where J is the rates' Jacobian and the vectors are held fixed. */
    protected final void addGradient(double[] point, double[] left, double[] right, double[] row) {
        double[] derivatives = curvature.at(point, right);
        for (int i = 0; i < derivatives.length; i++) {
            row[i % (n + 2)] += left[i / (n + 2)] * derivatives[i];
        }
    }

    /** These rows and columns of the Jacobian, row by row. */
    protected static double[] block(Rows system, int[] rows, int[] columns) {
        double[] block = new double[rows.length * columns.length];
        Arrays.setAll(block, i -> system.jacobian[rows[i / columns.length]][columns[i % columns.length]]);
        return block;
    }

    protected static double[] pick(double[] vector, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> vector[i]).toArray();
    }

    /** The reverse of {@link #pick}, with zeros in the other places of a point. */
    protected final double[] spread(double[] part, int[] indices) {
        double[] vector = new double[n + 2];
        for (int k = 0; k < indices.length; k++) {
            vector[indices[k]] = part[k];
        }
        return vector;
    }

    /** How fast each state responds, measured a little off the start, where its row of the Jacobian may vanish. */
    private static double[] speeds(Family family, double[] start) {
        int n = family.states();
        double[] scales = family.scales(start);
        double[] beside = Arrays.copyOf(start, n + 2);
        Arrays.setAll(beside, i -> start[i] + (i < n ? 0.3 / Math.sqrt(i + 1) * scales[i] : 0));
        double[] wide = new double[n * (n + 2)];
        family.evaluate(beside, new double[n], wide);
        double[] speeds = new double[n];
        for (int i = 0; i < wide.length; i++) {
            speeds[i / (n + 2)] += Math.abs(wide[i]) * scales[i % (n + 2)] / scales[i / (n + 2)];
        }
        return Arrays.stream(speeds)
                .map(speed -> speed > 0 && Double.isFinite(speed) ? speed : 1)
                .toArray();
    }
}
