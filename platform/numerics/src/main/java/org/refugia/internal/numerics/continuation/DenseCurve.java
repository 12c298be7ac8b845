package org.refugia.internal.numerics.continuation;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;

/** A curve whose Jacobian is small enough to be factored as a full matrix. */
public interface DenseCurve extends Curve {
    /** Fills the n residuals, and the n by n + 1 Jacobian row by row. What is undefined is NaN or infinite. */
    void evaluate(double[] point, double[] residual, double[] jacobian);

    @Override
    default Optional<Linearization> linearize(double[] point, double[] border) {
        int size = point.length;
        double[] residual = new double[size - 1];
        double[] jacobian = new double[(size - 1) * size];
        evaluate(point, residual, jacobian);
        double[] matrix = Arrays.copyOf(jacobian, size * size);
        System.arraycopy(border, 0, matrix, jacobian.length, size);
        double[] scales = scales(point);
        double[] correction = Arrays.copyOf(residual, size);
        double[] tangent = new double[size];
        tangent[size - 1] = 1;
        double[][] rows = new double[size][];
        for (int i = 0; i < size; i++) {
            double largest = 0;
            for (int j = 0; j < size; j++) {
                matrix[i * size + j] *= scales[j];
                largest = Math.max(largest, Math.abs(matrix[i * size + j]));
            }
            if (largest == 0 || !Double.isFinite(largest + correction[i])) {
                return Optional.empty();
            }
            for (int j = 0; j < size; j++) {
                matrix[i * size + j] /= largest;
            }
            correction[i] /= -largest;
            tangent[i] /= largest;
            rows[i] = Arrays.copyOfRange(matrix, i * size, (i + 1) * size);
        }
        LUDecomposition lu = new LUDecomposition(new Array2DRowRealMatrix(rows, false), 1e-100);
        if (!lu.getSolver().isNonSingular()) {
            return Optional.empty();
        }
        correction = lu.getSolver().solve(new ArrayRealVector(correction)).toArray();
        tangent = lu.getSolver().solve(new ArrayRealVector(tangent)).toArray();
        for (int j = 0; j < size; j++) {
            correction[j] *= scales[j];
            tangent[j] *= scales[j];
        }
        return Optional.of(new Linearization(correction, tangent, (int) Math.signum(lu.getDeterminant())));
    }
}
