package org.refugia.plugin.fitting;

import org.refugia.fault.InputException;

/**
 * The groups of observations that share a σ: all of them, or each column. With each σ at its best value, the negative
 * log-likelihood is {@code n/2 (ln(2π G) + 1)}, where G is the geometric mean of σ² over the observations. Residuals
 * scaled by {@code √G/σ} have the sum of squares {@code n G}, so least squares on them finds the best likelihood.
 */
final class ErrorGroups {
    /** With fewer, a column's own catchability and the like could fit it exactly, at an infinite likelihood. */
    private static final int LEAST_MEMBERS = 3;

    private final int[] groupOf;
    private final int[] sizes;

    ErrorGroups(Observations observations, boolean separate) {
        groupOf = observations.points().stream()
                .mapToInt(point -> separate ? point.series() : 0)
                .toArray();
        sizes = new int[separate ? observations.series().size() : 1];
        for (int group : groupOf) {
            sizes[group]++;
        }
        for (int group = 0; separate && group < sizes.length; group++) {
            if (sizes[group] < LEAST_MEMBERS) {
                throw new InputException(
                        "--sigma separate needs at least " + LEAST_MEMBERS + " values in each column; '"
                                + observations.series().get(group).name() + "' has " + sizes[group]);
            }
        }
    }

    int count() {
        return sizes.length;
    }

    /** The negative log-likelihood that belongs to a sum of squares of weighted residuals. */
    double negativeLogLikelihood(double cost) {
        return groupOf.length / 2.0 * (Math.log(2 * Math.PI * cost / groupOf.length) + 1);
    }

    double[] weigh(double[] residuals) {
        double[] weights = weights(squares(residuals));
        double[] weighted = new double[residuals.length];
        for (int i = 0; i < weighted.length; i++) {
            weighted[i] = weights[groupOf[i]] * residuals[i];
        }
        return weighted;
    }

    /** Turns the Jacobian of the plain residuals, in place, into that of the weighted ones. */
    void weigh(double[] residuals, double[][] jacobian) {
        double[] squares = squares(residuals);
        double[] weights = weights(squares);
        for (int j = 0; count() > 1 && j < jacobian[0].length; j++) {
            double[] logSigmaSlopes = new double[count()];
            double meanSlope = 0;
            for (int i = 0; i < residuals.length; i++) {
                double part = residuals[i] * jacobian[i][j] / squares[groupOf[i]];
                logSigmaSlopes[groupOf[i]] += part;
                meanSlope += part * sizes[groupOf[i]] / residuals.length;
            }
            for (int i = 0; i < residuals.length; i++) {
                jacobian[i][j] = weights[groupOf[i]]
                        * (jacobian[i][j] + residuals[i] * (meanSlope - logSigmaSlopes[groupOf[i]]));
            }
        }
    }

    private double[] squares(double[] residuals) {
        double[] squares = new double[count()];
        for (int i = 0; i < residuals.length; i++) {
            squares[groupOf[i]] += residuals[i] * residuals[i];
        }
        return squares;
    }

    private double[] weights(double[] squares) {
        double meanLog = 0;
        for (int group = 0; group < count(); group++) {
            meanLog += Math.log(squares[group] / sizes[group]) * sizes[group] / groupOf.length;
        }
        double[] weights = new double[count()];
        for (int group = 0; group < count(); group++) {
            weights[group] = count() == 1 ? 1 : Math.sqrt(Math.exp(meanLog) * sizes[group] / squares[group]);
        }
        return weights;
    }
}
