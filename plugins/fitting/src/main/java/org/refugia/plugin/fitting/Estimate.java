package org.refugia.plugin.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.special.Erf;
import org.refugia.Analysis;
import org.refugia.fault.ComputationException;
import org.refugia.plugin.fitting.estimation.Covariance;
import org.refugia.plugin.fitting.estimation.Multistart;
import org.refugia.plugin.fitting.estimation.Objective;
import org.refugia.plugin.fitting.estimation.Optimum;
import org.refugia.plugin.fitting.estimation.Profile;
import org.refugia.plugin.fitting.estimation.Profiler;
import org.refugia.plugin.fitting.estimation.Unknown;

/**
 * The best fit and its uncertainty.
 *
 * @param descents where each start ended, the best first
 * @param profiles one for each unknown, or none
 * @param quantile the normal quantile of the confidence level
 * @param isPerfect whether the residuals are mere numerical error, on which no profile can be built
 */
record Estimate(
        Optimum best,
        List<Optimum> descents,
        Covariance covariance,
        List<Profile> profiles,
        double quantile,
        boolean isPerfect) {
    /** Fits whose deviances differ by less than this are equally good. */
    static final double SAME_DEVIANCE = 1e-3;

    /** A profile can lead into a better valley; the fit then starts again from there, this many times. */
    private static final int MOST_ROUNDS = 4;

    static Estimate find(Analysis analysis, Misfit misfit) {
        Multistart multistart = new Multistart(misfit, analysis.get(FitAnalyzer.SEED));
        int starts = analysis.get(FitAnalyzer.STARTS).intValue();
        List<Optimum> descents = multistart.search(starts, share -> analysis.progress(share / 2));
        if (descents.isEmpty()) {
            throw noStart(misfit);
        }
        Estimate estimate = around(multistart.polish(descents.get(0)), descents, analysis, misfit);
        for (int round = 1; round < MOST_ROUNDS && estimate.better().isPresent(); round++) {
            estimate = around(multistart.polish(estimate.better().get()), descents, analysis, misfit);
        }
        return estimate;
    }

    /** A point of the profiles that fits better than the estimate. */
    Optional<Optimum> better() {
        return profiles.stream()
                .flatMap(profile -> profile.nodes().stream())
                .filter(node -> node.deviance() < -SAME_DEVIANCE)
                .min(Comparator.comparingDouble(Profile.Node::deviance))
                .map(Profile.Node::fit);
    }

    private static Estimate around(Optimum best, List<Optimum> descents, Analysis analysis, Misfit misfit) {
        int count = best.values().length;
        // Without derivatives nothing is known to be determined, which is what zeros say.
        double[][] jacobian = misfit.jacobian(best.values()).orElseGet(() -> new double[misfit.size()][count]);
        double tolerance = Math.min(1e-8, analysis.simulator().tolerances().relative());
        boolean isPerfect = misfit.isPerfect(best.cost(), tolerance);
        if (isPerfect) {
            clearIdleColumns(jacobian, best.values(), misfit, tolerance);
        }
        Covariance covariance = new Covariance(jacobian, best.cost());
        double quantile = Math.sqrt(2) * Erf.erfInv(analysis.get(FitAnalyzer.LEVEL));
        List<Profile> profiles = new ArrayList<>();
        for (int j = 0;
                j < count && !isPerfect && analysis.get(FitAnalyzer.INTERVALS).equals("profile");
                j++) {
            analysis.progress(0.5 + 0.5 * j / count);
            profiles.add(Profiler.of(misfit, best, j, covariance.standardError(j), quantile));
        }
        return new Estimate(best, descents, covariance, profiles, quantile, isPerfect);
    }

    /**
     * A perfect fit has no intervals to show what the data leave open. An unknown counts as having no effect if, by
     * its slope, a change of its whole size would leave the fit perfect.
     */
    private static void clearIdleColumns(double[][] jacobian, double[] values, Misfit misfit, double tolerance) {
        for (int j = 0; j < values.length; j++) {
            int column = j;
            double size = Math.max(Math.abs(values[j]), misfit.unknowns().get(j).typicalSize());
            double[] change = Arrays.stream(jacobian)
                    .mapToDouble(row -> size * row[column])
                    .toArray();
            if (misfit.isPerfect(Objective.sumOfSquares(change), tolerance)) {
                Arrays.stream(jacobian).forEach(row -> row[column] = 0);
            }
        }
    }

    private static ComputationException noStart(Misfit misfit) {
        String reason = "the residuals overflow";
        try {
            misfit.plainResiduals(
                    misfit.unknowns().stream().mapToDouble(Unknown::start).toArray());
        } catch (ComputationException e) {
            reason = e.getMessage();
        }
        return new ComputationException(
                "the model cannot be compared with the data from any start; with its own values, " + reason
                        + ". Give better ones with --set, or more --starts");
    }
}
