package org.refugia.internal.numerics.roots;

import java.util.Arrays;

/**
 * Newton's method, damped by the natural monotonicity test (Deuflhard, Newton Methods for Nonlinear Problems, 2004).
 * That test measures corrections, not residuals, so the units of the equations do not matter, and those of the unknowns
 * enter only through their scales. Immutable, and safe to share between threads.
 *
 * @param scales a positive size for each unknown; a correction counts relative to this or the unknown, if that is larger
 * @param lower iterates stay at or above this
 * @param upper iterates stay at or below this
 * @param tolerance the relative correction at which to stop; that correction is still applied
 */
public record Newton(double[] scales, double[] lower, double[] upper, double tolerance, int maxIterations) {
    /** An unbounded iteration with a tolerance of 1e-11 and at most 80 steps. */
    public static Newton scaledBy(double[] scales) {
        double[] lower = new double[scales.length];
        double[] upper = new double[scales.length];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        return new Newton(scales, lower, upper, 1e-11, 80);
    }

    public Newton above(double[] lower) {
        return new Newton(scales, lower, upper, tolerance, maxIterations);
    }

    public Newton below(double[] upper) {
        return new Newton(scales, lower, upper, tolerance, maxIterations);
    }

    public Newton withTolerance(double tolerance) {
        return new Newton(scales, lower, upper, tolerance, maxIterations);
    }

    public Newton withMaxIterations(int maxIterations) {
        return new Newton(scales, lower, upper, tolerance, maxIterations);
    }

    /** Iterates from {@code start}, which is left as it is. */
    public Solution solve(Equations equations, double[] start) {
        return new NewtonIteration(this, equations, start).run();
    }
}
