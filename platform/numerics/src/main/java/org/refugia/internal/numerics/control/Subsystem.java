package org.refugia.internal.numerics.control;

import java.util.Arrays;
import org.refugia.internal.numerics.roots.Equations;
import org.refugia.internal.numerics.roots.Newton;
import org.refugia.internal.numerics.roots.Solution;

/**
 * Some rows of the {@link Conditions} as functions of some entries of a point. With fewer rows than unknowns it is
 * padded with zeros, and Newton's method then goes to the nearest solution.
 */
final class Subsystem implements Equations {
    private final Conditions conditions;
    private final double[] point;
    private final int[] rows;
    private final int[] unknowns;

    /** The point is updated in place. */
    Subsystem(Conditions conditions, double[] point, int[] rows, int[] unknowns) {
        this.conditions = conditions;
        this.point = point;
        this.rows = rows;
        this.unknowns = unknowns;
    }

    /** Leaves the point at the solution, or where the iteration gave up, and tells which. */
    boolean solve(double[] scales, double[] lower, double tolerance) {
        Solution solution = Newton.scaledBy(select(scales))
                .above(select(lower))
                .withTolerance(tolerance)
                .withMaxIterations(40)
                .solve(this, select(point));
        if (solution instanceof Solution.Converged converged) {
            moveTo(converged.point());
            return true;
        }
        moveTo(((Solution.Failed) solution).last());
        return false;
    }

    /** The Jacobian at the point. */
    double[] jacobian() {
        double[] jacobian = new double[unknowns.length * unknowns.length];
        conditions.evaluate(point);
        jacobian(select(point), jacobian);
        return jacobian;
    }

    @Override
    public void residual(double[] x, double[] residual) {
        moveTo(x);
        Arrays.fill(residual, 0);
        for (int i = 0; i < rows.length; i++) {
            residual[i] = conditions.residual(rows[i]);
        }
    }

    @Override
    public void jacobian(double[] x, double[] jacobian) {
        Arrays.fill(jacobian, 0);
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < unknowns.length; j++) {
                jacobian[i * unknowns.length + j] = conditions.slope(rows[i], unknowns[j]);
            }
        }
    }

    private void moveTo(double[] x) {
        for (int j = 0; j < unknowns.length; j++) {
            point[unknowns[j]] = x[j];
        }
        conditions.evaluate(point);
    }

    private double[] select(double[] all) {
        double[] selected = new double[unknowns.length];
        for (int j = 0; j < unknowns.length; j++) {
            selected[j] = all[unknowns[j]];
        }
        return selected;
    }
}
