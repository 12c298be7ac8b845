package org.refugia.plugin.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.refugia.internal.support.text.Numbers;
import org.refugia.plugin.fitting.estimation.Optimum;
import org.refugia.plugin.fitting.estimation.Profile;
import org.refugia.plugin.fitting.estimation.Unknown;
import org.refugia.result.Result;
import org.refugia.result.Table;

/** Tabulates the estimates with their uncertainty, and warns of those that the data do not determine. */
final class EstimateReport {
    private final Estimate estimate;
    private final List<Unknown> unknowns;
    private final int observations;
    private final double[] values;

    EstimateReport(Estimate estimate, List<Unknown> unknowns, int observations) {
        this.estimate = estimate;
        this.unknowns = unknowns;
        this.observations = observations;
        values = estimate.best().values();
    }

    List<String> names() {
        return unknowns.stream().map(Unknown::name).toList();
    }

    Table estimates() {
        Table.Builder table = Table.builder().columns("name", "estimate", "standard_error", "lower", "upper");
        for (int j = 0; j < values.length; j++) {
            table.row(unknowns.get(j).name(), values[j], estimate.covariance().standardError(j), lower(j), upper(j));
        }
        return table.build();
    }

    Table correlations() {
        Table.Builder table = Table.builder().columns("name").modelColumns(names());
        for (int i = 0; i < values.length; i++) {
            int row = i;
            table.row(
                    unknowns.get(i).name(),
                    IntStream.range(0, values.length)
                            .mapToDouble(j -> estimate.covariance().correlation(row, j))
                            .toArray());
        }
        return table.build();
    }

    /** The distinct optima that the starts reached, the best first. */
    Table optima(ErrorGroups groups) {
        Table.Builder table =
                Table.builder().columns("negative_log_likelihood", "starts").modelColumns(names());
        List<Optimum> left = new ArrayList<>(estimate.descents());
        while (!left.isEmpty()) {
            Optimum first = left.get(0);
            int before = left.size();
            left.removeIf(other -> isAsGood(other, first));
            table.row(groups.negativeLogLikelihood(first.cost()), before - left.size(), first.values());
        }
        return table.build();
    }

    void addDoubts(Result.Builder result) {
        List<String> tied = IntStream.range(0, values.length)
                .filter(estimate.covariance()::isUndetermined)
                .mapToObj(j -> unknowns.get(j).name())
                .toList();
        if (!tied.isEmpty()) {
            result.warning("the data do not determine " + String.join(", ", tied)
                    + (tied.size() == 1
                            ? ": it has no effect of its own on the predictions"
                            : ": they can change without changing the predictions")
                    + "; fix " + (tied.size() == 1 ? "it" : "some") + ", or observe more");
        }
        for (int j = 0; j < values.length; j++) {
            if (!estimate.covariance().isUndetermined(j)) {
                addDoubt(j, result);
            }
        }
        if (!estimate.best().converged() || estimate.better().isPresent()) {
            result.warning(
                    "the search did not converge, and better values exist; narrow the --bounds, or estimate less");
        }
        long reached = estimate.descents().stream()
                .filter(each -> isAsGood(each, estimate.best()))
                .count();
        if (reached < 2 && estimate.descents().size() > 1 && !estimate.isPerfect()) {
            result.warning("no second start confirms the best fit, so a better one may exist; try more --starts");
        }
        result.note(
                "the best of " + estimate.descents().size() + " local searches, not proven to be the global optimum");
        if (estimate.isPerfect()) {
            result.note("the model fits exactly, so the likelihood and the intervals reflect only numerical error");
        }
    }

    private void addDoubt(int j, Result.Builder result) {
        Unknown unknown = unknowns.get(j);
        boolean openBelow = !(lower(j) > unknown.min());
        boolean openAbove = !(upper(j) < unknown.max());
        if (unknown.isAtBound(values[j])) {
            result.warning(unknown.name() + " is at its limit " + Numbers.brief(values[j])
                    + ", where standard errors do not hold; check that limit");
        } else if (openBelow || openAbove) {
            String range = openBelow && openAbove ? "on either side" : openBelow ? "from below" : "from above";
            result.warning("the data do not determine " + unknown.name() + " " + range
                    + ": its interval does not close within its range; fix it, or observe more");
        } else if (!estimate.isPerfect() && upper(j) - lower(j) > 4 * Math.abs(values[j])) {
            result.warning("the data hardly determine " + unknown.name() + ": its interval is "
                    + Numbers.brief(lower(j)) + " to " + Numbers.brief(upper(j)));
        }
    }

    private boolean isAsGood(Optimum fit, Optimum best) {
        return fit.deviance(best, observations) < 10 * Estimate.SAME_DEVIANCE;
    }

    private double lower(int j) {
        List<Profile> profiles = estimate.profiles();
        return profiles.isEmpty()
                ? Math.max(unknowns.get(j).min(), values[j] - margin(j))
                : profiles.get(j).lower();
    }

    private double upper(int j) {
        List<Profile> profiles = estimate.profiles();
        return profiles.isEmpty()
                ? Math.min(unknowns.get(j).max(), values[j] + margin(j))
                : profiles.get(j).upper();
    }

    private double margin(int j) {
        return estimate.quantile() * estimate.covariance().standardError(j);
    }
}
