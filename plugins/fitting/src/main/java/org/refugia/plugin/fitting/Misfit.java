package org.refugia.plugin.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.refugia.fault.ComputationException;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Numbers;
import org.refugia.plugin.fitting.Observations.Observation;
import org.refugia.plugin.fitting.estimation.Objective;
import org.refugia.plugin.fitting.estimation.Unknown;

/** The residuals, observed less predicted on the error's scale, weighted so that least squares is best likelihood. */
final class Misfit implements Objective {
    final boolean lognormal;
    final ErrorGroups groups;

    private final Predictor predictor;
    private final Observations observations;
    private final List<Unknown> unknowns;
    private double[] lastValues = {};
    private double[] lastPredictions = {};

    Misfit(
            Predictor predictor,
            Observations observations,
            List<Unknown> unknowns,
            boolean lognormal,
            ErrorGroups groups) {
        this.predictor = predictor;
        this.observations = observations;
        this.unknowns = unknowns;
        this.lognormal = lognormal;
        this.groups = groups;
        for (Observation point : observations.points()) {
            if (lognormal && point.value() <= 0) {
                throw new InputException(
                        point.place(),
                        "'" + observations.nameOf(point) + "' is " + Numbers.brief(point.value())
                                + ", but a lognormal error needs values above 0; write NA for a gap, or use --error normal");
            }
        }
    }

    @Override
    public List<Unknown> unknowns() {
        return unknowns;
    }

    @Override
    public int size() {
        return observations.size();
    }

    @Override
    public Optional<double[]> residuals(double[] values) {
        try {
            double[] weighted = groups.weigh(plainResiduals(values));
            return Double.isFinite(Objective.sumOfSquares(weighted)) ? Optional.of(weighted) : Optional.empty();
        } catch (ComputationException cannotRun) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<double[][]> jacobian(double[] values) {
        try {
            double[] predictions = predictions(values);
            double[][] jacobian = predictor.derivatives(values);
            for (int i = 0; i < jacobian.length; i++) {
                for (int j = 0; j < values.length; j++) {
                    jacobian[i][j] /= lognormal ? -predictions[i] : -1;
                }
            }
            groups.weigh(plainResiduals(values), jacobian);
            boolean finite = Arrays.stream(jacobian).allMatch(row -> Double.isFinite(Objective.sumOfSquares(row)));
            return finite ? Optional.of(jacobian) : Optional.empty();
        } catch (ComputationException cannotRun) {
            return Optional.empty();
        }
    }

    /** The residuals without weights; a {@link ComputationException} says why there are none. */
    double[] plainResiduals(double[] values) {
        double[] predictions = predictions(values);
        double[] residuals = new double[predictions.length];
        for (int i = 0; i < residuals.length; i++) {
            Observation point = observations.points().get(i);
            residuals[i] = lognormal ? Math.log(point.value() / predictions[i]) : point.value() - predictions[i];
            if (!Double.isFinite(residuals[i])) {
                throw new ComputationException("the prediction for '" + observations.nameOf(point) + "' at t = "
                        + Numbers.brief(point.time()) + " is " + Numbers.brief(predictions[i]));
            }
        }
        return residuals;
    }

    double[] predictions(double[] values) {
        if (!Arrays.equals(values, lastValues)) {
            lastPredictions = predictor.predictions(values);
            lastValues = values.clone();
        }
        return lastPredictions.clone();
    }

    /** Whether residuals with this sum of squares are no larger than the error of a simulation. */
    boolean isPerfect(double cost, double relativeTolerance) {
        double size = lognormal
                ? size()
                : observations.points().stream()
                        .mapToDouble(point -> point.value() * point.value())
                        .sum();
        return Math.sqrt(cost / size) < 100 * relativeTolerance;
    }
}
