package org.refugia.plugin.fitting.estimation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.LocalizedOptimFormats;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;

/** One descent by Hipparchus's Levenberg-Marquardt method, in {@link Coordinate}s that keep it within the bounds. */
final class LocalSearch implements ValueAndJacobianFunction {
    /** No unknown is held fixed. */
    static final int NONE = -1;

    /** A longer step, a change by more than a factor of 20, could land on a plateau from which no slope leads back. */
    private static final double LONGEST_STEP = 3;

    /** Each residual of a point that is refused, where those of the start have length 1. */
    private static final double REFUSED = 1e3;

    private final Objective objective;
    private final double[] start;
    private final int[] free;
    private final Coordinate[] coordinates;
    private double[] current;
    private double[] bestValues;
    private double bestCost;
    private double scale;

    private LocalSearch(Objective objective, double[] start, int fixed) {
        this.objective = objective;
        this.start = start;
        free = IntStream.range(0, start.length).filter(j -> j != fixed).toArray();
        coordinates = Arrays.stream(free)
                .mapToObj(j -> new Coordinate(objective.unknowns().get(j), start[j]))
                .toArray(Coordinate[]::new);
        current = new double[free.length];
        bestValues = values(current);
        bestCost = objective.cost(bestValues);
    }

    /**
     * Descends from a start.
     *
     * @param fixed the unknown that keeps its value, or {@link #NONE}
     * @param tolerance the relative fall of the cost in one iteration at which to stop
     */
    static Optimum descend(Objective objective, double[] start, int fixed, double tolerance, int mostIterations) {
        LocalSearch search = new LocalSearch(objective, start, fixed);
        boolean converged = search.free.length == 0
                || search.bestCost == 0
                || (Double.isFinite(search.bestCost) && search.iterate(tolerance, mostIterations));
        return new Optimum(search.bestValues, search.bestCost, converged);
    }

    private boolean iterate(double tolerance, int mostIterations) {
        scale = 1 / Math.sqrt(bestCost);
        try {
            new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(tolerance)
                    .withParameterRelativeTolerance(1e-12)
                    .withInitialStepBoundFactor(1)
                    .optimize(new LeastSquaresBuilder()
                            .model(this)
                            .lazyEvaluation(true)
                            .start(current)
                            .target(new double[objective.size()])
                            .maxIterations(mostIterations)
                            .maxEvaluations(10 * mostIterations)
                            .build());
            return true;
        } catch (MathIllegalStateException stopped) {
            // Hipparchus also throws when rounding allows no further progress, which is convergence.
            return stopped.getSpecifier() == LocalizedOptimFormats.TOO_SMALL_COST_RELATIVE_TOLERANCE
                    || stopped.getSpecifier() == LocalizedOptimFormats.TOO_SMALL_PARAMETERS_RELATIVE_TOLERANCE
                    || stopped.getSpecifier() == LocalizedOptimFormats.TOO_SMALL_ORTHOGONALITY_TOLERANCE;
        } catch (NoSlope stopped) {
            return false;
        }
    }

    private double[] values(double[] positions) {
        double[] values = start.clone();
        for (int k = 0; k < free.length; k++) {
            values[free[k]] = coordinates[k].value(positions[k]);
        }
        return values;
    }

    @Override
    public RealVector computeValue(double[] positions) {
        RealVector refused = new ArrayRealVector(objective.size(), REFUSED);
        if (!IntStream.range(0, free.length).allMatch(k -> Math.abs(positions[k] - current[k]) <= LONGEST_STEP)) {
            return refused;
        }
        double[] values = values(positions);
        return objective
                .residuals(values)
                .map(residuals -> {
                    double cost = Objective.sumOfSquares(residuals);
                    if (cost < bestCost) {
                        bestCost = cost;
                        bestValues = values;
                    }
                    return new ArrayRealVector(residuals).mapMultiply(scale);
                })
                .orElse(refused);
    }

    /** The method asks for this only at the points that it has accepted. */
    @Override
    public RealMatrix computeJacobian(double[] positions) {
        current = positions.clone();
        double[][] byValues = objective.jacobian(values(positions)).orElseThrow(NoSlope::new);
        double[][] byPositions = new double[byValues.length][free.length];
        for (int k = 0; k < free.length; k++) {
            double factor = scale * coordinates[k].slope(positions[k]);
            for (int i = 0; i < byValues.length; i++) {
                byPositions[i][k] = factor * byValues[i][free[k]];
            }
        }
        return new Array2DRowRealMatrix(byPositions, false);
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector positions) {
        return new Pair<>(computeValue(positions.toArray()), computeJacobian(positions.toArray()));
    }

    /** The residuals have no finite derivatives at an accepted point. */
    private static final class NoSlope extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
