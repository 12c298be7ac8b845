package org.refugia.plugin.bifurcation.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * The vectors w and v that a nearly singular matrix A nearly annihilates. {@code wᵀ A v} vanishes where A loses rank,
 * and to first order changes only through A, so it is an equation for a bifurcation whose derivative is exact (a
 * minimally extended system: Govaerts, Numerical Methods for Bifurcations of Dynamical Equilibria, 2000).
 *
 * @param right one vector, and one more for each column by which the matrix is wider than high
 */
record Kernel(double[] left, List<double[]> right) {
    /** The singular vectors of a row-major matrix, judged with its rows and columns in these units. */
    static Kernel of(double[] matrix, double[] rowUnits, double[] columnUnits) {
        int rows = rowUnits.length;
        int columns = columnUnits.length;
        double[][] scaled = new double[columns][columns];
        for (int i = 0; i < matrix.length; i++) {
            scaled[i / columns][i % columns] = matrix[i] * columnUnits[i % columns] / rowUnits[i / columns];
        }
        SingularValueDecomposition square = new SingularValueDecomposition(new Array2DRowRealMatrix(scaled, false));
        RealMatrix lefts = rows == columns
                ? square.getU()
                : new SingularValueDecomposition(new Array2DRowRealMatrix(Arrays.copyOf(scaled, rows), false)).getU();
        double[] left = lefts.getColumn(rows - 1);
        Arrays.setAll(left, i -> left[i] / rowUnits[i]);
        List<double[]> right = new ArrayList<>();
        for (int k = rows - 1; k < columns; k++) {
            double[] vector = square.getV().getColumn(k);
            Arrays.setAll(vector, j -> vector[j] * columnUnits[j]);
            right.add(vector);
        }
        return new Kernel(left, right);
    }

    /** {@code wᵀ A v}. */
    double test(double[] matrix, double[] vector) {
        double sum = 0;
        for (int i = 0; i < matrix.length; i++) {
            sum += left[i / vector.length] * matrix[i] * vector[i % vector.length];
        }
        return sum;
    }
}
