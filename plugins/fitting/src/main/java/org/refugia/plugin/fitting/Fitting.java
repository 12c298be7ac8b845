package org.refugia.plugin.fitting;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.refugia.Analysis;
import org.refugia.Refugia;
import org.refugia.fault.InputException;
import org.refugia.internal.support.spi.ModelFiles;
import org.refugia.model.ModelDefinition;
import org.refugia.plugin.fitting.Observations.Observation;
import org.refugia.plugin.fitting.estimation.Objective;
import org.refugia.plugin.fitting.estimation.Unknown;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.system.CompiledSystem;

/** One run of {@code fit}, from its options to its result. */
final class Fitting {
    private final Analysis analysis;
    private final ModelFiles files;
    private final Result.Builder result = Result.builder();
    private final List<Unknown> unknowns;
    private final Sources sources;
    private final Observations observations;
    private final Inputs inputs;
    private final Predictor predictor;
    private final Misfit misfit;

    Fitting(Analysis analysis, Refugia refugia, ModelFiles files) {
        this.analysis = analysis;
        this.files = files;
        analysis.find(FitAnalyzer.SAVE)
                .ifPresent(file -> FittedModel.checkTarget(
                        file, analysis.system().definition(), analysis.all(FitAnalyzer.DATA), files));
        unknowns = Unknowns.of(analysis);
        sources = new Sources(analysis, result);
        observations = Observations.of(analysis, sources, result);
        inputs = new Inputs(analysis, sources, observations, result);
        if (observations.size() <= unknowns.size()) {
            throw new InputException("the data hold " + observations.size() + " observed values, too few for "
                    + unknowns.size() + " estimates; there must be more values than estimates");
        }
        CompiledSystem system = refugia.compile(FittedModel.startingAt(analysis.system(), inputs.start));
        predictor = new Predictor(refugia, system, analysis.simulator(), unknowns, observations, inputs);
        ErrorGroups groups =
                new ErrorGroups(observations, analysis.get(FitAnalyzer.SIGMA).equals("separate"));
        misfit = new Misfit(
                predictor,
                observations,
                unknowns,
                analysis.get(FitAnalyzer.ERROR).equals("lognormal"),
                groups);
    }

    Result run() {
        Estimate estimate = Estimate.find(analysis, misfit);
        double[] values = estimate.best().values();
        double[] residuals = misfit.plainResiduals(values);
        EstimateReport report = new EstimateReport(estimate, unknowns, observations.size());
        result.modelValues(report.names(), values);
        addStatistics(estimate.best().cost(), Objective.sumOfSquares(residuals));
        result.table("estimates", report.estimates())
                .table("residuals", residualTable(misfit.predictions(values), residuals))
                .table("series", seriesTable(residuals))
                .table("correlations", report.correlations())
                .table("optima", report.optima(misfit.groups))
                .table("data", sources.table());
        report.addDoubts(result);
        if (misfit.jacobian(values).isPresent()) {
            predictor
                    .whyDifferences()
                    .ifPresent(why -> result.note("the gradients are central differences, since " + why));
        }
        Replay replay = predictor.replay(values, observations.times());
        result.warnings(replay.warnings);
        new FitCharts(
                        predictor,
                        observations,
                        estimate,
                        inputs.start,
                        analysis.system().definition().discrete())
                .addTo(result, report.names(), residuals, misfit.lognormal);
        analysis.find(FitAnalyzer.SAVE).ifPresent(file -> save(file, values, replay.lastState()));
        return result.build();
    }

    private void addStatistics(double cost, double rss) {
        int count = observations.size();
        int fitted = unknowns.size() + misfit.groups.count();
        double likelihood = misfit.groups.negativeLogLikelihood(cost);
        double aic = 2 * likelihood + 2 * fitted;
        result.value("rss", rss)
                .value("negative_log_likelihood", likelihood)
                .value("residual_sd", Math.sqrt(cost / count))
                .value("aic", aic)
                .value(
                        "aicc",
                        count > fitted + 1 ? aic + 2.0 * fitted * (fitted + 1) / (count - fitted - 1) : Double.NaN)
                .value("observations", count);
    }

    private Table residualTable(double[] predictions, double[] residuals) {
        Table.Builder table = Table.builder().columns("t", "series", "observed", "predicted", "residual");
        for (int i = 0; i < residuals.length; i++) {
            Observation point = observations.points().get(i);
            table.row(point.time(), observations.nameOf(point), point.value(), predictions[i], residuals[i]);
        }
        return table.build();
    }

    private Table seriesTable(double[] residuals) {
        Table.Builder table = Table.builder().columns("series", "observations", "rss", "residual_sd");
        for (int s = 0; s < observations.series().size(); s++) {
            int series = s;
            double[] own = IntStream.range(0, residuals.length)
                    .filter(i -> observations.points().get(i).series() == series)
                    .mapToDouble(i -> residuals[i])
                    .toArray();
            double rss = Objective.sumOfSquares(own);
            table.row(observations.series().get(s).name(), own.length, rss, Math.sqrt(rss / own.length));
        }
        return table.build();
    }

    private void save(Path file, double[] values, double[] latest) {
        ModelDefinition model = FittedModel.toSave(
                predictor.systemAt(values), analysis.system().definition().timing(), observations.lastTime(), latest);
        files.write(model, file, loss -> result.warning(file + ": " + loss));
        result.note("the fitted model is saved in " + file);
    }
}
