package org.refugia.plugin.fitting.estimation;

import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * The covariance {@code σ² (JᵀJ)⁻¹} of the estimates, with σ² the sum of squares over the degrees of freedom. The
 * columns of J are scaled to length 1 first, so that its rank does not depend on units.
 */
public final class Covariance {
    /** A combination of unknowns with less effect than this is within the error of the derivatives. */
    private static final double NO_EFFECT = 1e-6;

    /** An unknown with a larger part in such a combination is undetermined. */
    private static final double INVOLVED = 1e-3;

    private final double[][] matrix;
    private final boolean[] undetermined;

    public Covariance(double[][] jacobian, double cost) {
        RealMatrix scaled = new Array2DRowRealMatrix(jacobian);
        int count = scaled.getColumnDimension();
        double[] lengths = new double[count];
        for (int j = 0; j < count; j++) {
            lengths[j] = scaled.getColumnVector(j).getNorm();
            scaled.setColumnVector(j, scaled.getColumnVector(j).mapDivide(lengths[j] > 0 ? lengths[j] : 1));
        }
        SingularValueDecomposition decomposition = new SingularValueDecomposition(scaled);
        double variance = cost / (jacobian.length - count);
        matrix = new double[count][count];
        undetermined = new boolean[count];
        for (int k = 0; k < count; k++) {
            double effect = decomposition.getSingularValues()[k];
            double[] direction = decomposition.getV().getColumn(k);
            for (int i = 0; i < count; i++) {
                undetermined[i] |= effect < NO_EFFECT && Math.abs(direction[i]) > INVOLVED;
                for (int j = 0; effect >= NO_EFFECT && j < count; j++) {
                    matrix[i][j] +=
                            variance * direction[i] * direction[j] / (effect * effect * lengths[i] * lengths[j]);
                }
            }
        }
    }

    /** Whether some change of this unknown, alone or with others, leaves every residual as it is. */
    public boolean isUndetermined(int index) {
        return undetermined[index];
    }

    /** NaN if the unknown is undetermined. */
    public double standardError(int index) {
        return undetermined[index] ? Double.NaN : Math.sqrt(matrix[index][index]);
    }

    public double correlation(int first, int second) {
        return matrix[first][second] / (standardError(first) * standardError(second));
    }
}
