package org.refugia.plugin.fitting.estimation;

import java.util.List;
import java.util.Optional;

/** Residuals whose sum of squares is to be least. Each is empty where the model cannot be run or compared. */
public interface Objective {
    List<Unknown> unknowns();

    /** The number of residuals. */
    int size();

    Optional<double[]> residuals(double[] values);

    /** The derivative of each residual (rows) by each unknown (columns). */
    Optional<double[][]> jacobian(double[] values);

    /** The sum of squares; infinite where there are no residuals. */
    default double cost(double[] values) {
        return residuals(values).map(Objective::sumOfSquares).orElse(Double.POSITIVE_INFINITY);
    }

    static double sumOfSquares(double[] residuals) {
        double sum = 0;
        for (double residual : residuals) {
            sum += residual * residual;
        }
        return sum;
    }
}
