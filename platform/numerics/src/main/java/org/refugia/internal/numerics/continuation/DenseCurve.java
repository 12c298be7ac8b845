package org.refugia.internal.numerics.continuation;

import java.util.Arrays;
import java.util.Optional;
import org.refugia.internal.numerics.linear.Lu;
import org.refugia.internal.numerics.linear.Vectors;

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
        Arrays.setAll(matrix, i -> matrix[i] * scales[i % size]);
        Lu lu = new Lu(size);
        if (!Vectors.finite(residual) || !lu.factor(matrix)) {
            return Optional.empty();
        }
        double[] correction = Arrays.copyOf(residual, size);
        double[] tangent = new double[size];
        tangent[size - 1] = 1;
        lu.solve(correction);
        lu.solve(tangent);
        for (int j = 0; j < size; j++) {
            correction[j] *= -scales[j];
            tangent[j] *= scales[j];
        }
        return Optional.of(new Linearization(correction, tangent, lu.determinantSign()));
    }
}
