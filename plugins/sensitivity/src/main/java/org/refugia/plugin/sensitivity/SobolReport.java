package org.refugia.plugin.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.refugia.Analysis;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.fault.ComputationException;
import org.refugia.fault.InputException;
import org.refugia.internal.ensemble.Batch;
import org.refugia.internal.ensemble.Ensemble;
import org.refugia.internal.ensemble.EnsembleOptions;
import org.refugia.internal.ensemble.Tally;
import org.refugia.internal.ensemble.members.Uncertainty;
import org.refugia.plugin.sensitivity.SobolEstimator.Index;
import org.refugia.result.Result;
import org.refugia.result.Table;

/** Runs a {@link SaltelliDesign}, and turns its Sobol indices into a result. */
final class SobolReport {
    private static final long RUNS_ON_FAST_PATH = 10_000;
    private static final long RUNS_ONE_BY_ONE = 500;

    /** Below this the intervals, which rest on the central limit theorem, mean little. */
    private static final long FEWEST_RUNS = 30;

    private final Analysis analysis;
    private final SaltelliDesign design;
    private final Experiment experiment;
    private final List<SobolEstimator> estimators = new ArrayList<>();
    private final Tally tally = new Tally("evaluations");
    private final Result.Builder result = Result.builder();

    /** For each output, the values of the run that is arriving. */
    private final double[][] run;

    private SobolReport(Analysis analysis, SaltelliDesign design) {
        this.analysis = analysis;
        this.design = design;
        experiment = Experiment.of(analysis, design);
        experiment
                .outputs()
                .forEach(
                        name -> estimators.add(new SobolEstimator(design.names().size())));
        run = new double[estimators.size()][design.perRun()];
    }

    static Result of(Analysis analysis) {
        boolean fast = analysis.find(SensitivityAnalyzer.UNTIL).isPresent()
                && analysis.find(SensitivityAnalyzer.OF).isEmpty();
        long runs = analysis.find(EnsembleOptions.RUNS).orElse(fast ? RUNS_ON_FAST_PATH : RUNS_ONE_BY_ONE);
        if (runs < FEWEST_RUNS) {
            throw new InputException("Sobol indices need --runs of at least " + FEWEST_RUNS + ", not " + runs);
        }
        SaltelliDesign design = new SaltelliDesign(Uncertainty.of(analysis), runs, analysis.get(EnsembleOptions.SEED));
        return new SobolReport(analysis, design).build();
    }

    private Result build() {
        Ensemble.run(analysis, experiment.job(), this::take);
        estimators.forEach(SobolEstimator::finish);
        if (estimators.stream().allMatch(estimator -> estimator.runs() < FEWEST_RUNS)) {
            throw new ComputationException("too few runs gave every number that they need: "
                    + tally.failure().orElse("the outputs are undefined") + "; narrow the distributions");
        }
        result.value("runs", design.runs()).value("evaluations", design.size());
        result.table("sobol", indices()).table("outputs", summary());
        result.warnings(design.uncertainty().warnings());
        tally.report(result);
        IntStream.range(0, estimators.size()).forEach(this::explain);
        return result.note("the outputs are " + experiment.subject())
                .note("first_order is the share of an output's variance that a parameter causes alone, and total its"
                        + " share with all interactions; the 95% intervals are for sampling error, and may reach"
                        + " outside 0 to 1")
                .build();
    }

    private void take(Batch batch) {
        tally.add(batch.count(), batch.remarks(), design::describe);
        for (int row = 0; row < batch.count(); row++) {
            int place = (int) ((batch.first() + row) % design.perRun());
            for (int output = 0; output < run.length; output++) {
                run[output][place] = batch.get(row, output);
                if (place == design.perRun() - 1) {
                    estimators.get(output).add(run[output]);
                }
            }
        }
    }

    /** Variation within the integrator's tolerance is its error, not the parameters' effect. */
    private boolean varies(SobolEstimator estimator) {
        double noise = 10 * analysis.simulator().tolerances().relative() * Math.abs(estimator.mean());
        return estimator.runs() >= FEWEST_RUNS && estimator.standardDeviation() > noise;
    }

    private void explain(int output) {
        SobolEstimator estimator = estimators.get(output);
        String name = experiment.outputs().get(output);
        if (estimator.runs() < design.runs()) {
            result.warning("the indices of " + name + " use only the " + estimator.runs() + " of " + design.runs()
                    + " runs in which it is defined throughout, and are biased by that");
        }
        if (varies(estimator)) {
            result.chart("sobol_" + name, () -> chart(name, estimator));
        } else if (estimator.runs() >= FEWEST_RUNS) {
            result.note(name + " does not vary beyond the tolerance, so it has no indices");
        }
    }

    private Table indices() {
        Table.Builder table = Table.builder()
                .columns("output", "parameter", "first_order", "first_order_low", "first_order_high")
                .columns("total", "total_low", "total_high");
        for (int output = 0; output < estimators.size(); output++) {
            SobolEstimator estimator = estimators.get(output);
            for (int factor = 0; factor < design.names().size(); factor++) {
                table.row(
                        experiment.outputs().get(output),
                        design.names().get(factor),
                        cells(varies(estimator) ? estimator.firstOrder(factor) : Index.MISSING),
                        cells(varies(estimator) ? estimator.total(factor) : Index.MISSING));
            }
        }
        return table.build();
    }

    private static double[] cells(Index index) {
        return new double[] {index.value(), index.low(), index.high()};
    }

    private Table summary() {
        Table.Builder table = Table.builder().columns("output", "mean", "standard_deviation", "runs");
        for (int output = 0; output < estimators.size(); output++) {
            SobolEstimator estimator = estimators.get(output);
            table.row(
                    experiment.outputs().get(output),
                    estimator.mean(),
                    estimator.standardDeviation(),
                    estimator.runs());
        }
        return table.build();
    }

    private Chart chart(String name, SobolEstimator estimator) {
        List<Layer> layers = List.of(bars("first order", estimator::firstOrder), bars("total", estimator::total));
        return Chart.of("Sobol indices of " + name, "parameter", "share of the variance", layers);
    }

    private Layer bars(String label, IntFunction<Index> indices) {
        List<Layer.Bar> bars = new ArrayList<>();
        for (int factor = 0; factor < design.names().size(); factor++) {
            Index index = indices.apply(factor);
            bars.add(new Layer.Bar(design.names().get(factor), index.value(), index.low(), index.high()));
        }
        return new Layer.Bars(label, bars);
    }
}
