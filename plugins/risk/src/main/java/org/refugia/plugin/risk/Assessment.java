package org.refugia.plugin.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.refugia.Analysis;
import org.refugia.fault.ComputationException;
import org.refugia.internal.ensemble.Batch;
import org.refugia.internal.ensemble.Ensemble;
import org.refugia.internal.ensemble.Tally;
import org.refugia.internal.ensemble.members.Grid;
import org.refugia.internal.ensemble.trajectory.Plan;
import org.refugia.internal.ensemble.trajectory.TrajectoryJob;
import org.refugia.internal.support.rows.RowStore;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.result.Value;

/** Runs a scenario's jobs and makes the result. */
final class Assessment {
    private final Analysis analysis;
    private final Scenario scenario;
    private final Plan plan;
    private final double[] times;
    private final List<String> stateNames;
    private final Result.Builder result = Result.builder();
    private final Tally tally = new Tally();
    private final double allRuns;
    private double runsDone;

    Assessment(Analysis analysis) {
        this.analysis = analysis;
        scenario = new Scenario(analysis);
        plan = scenario.plan();
        times = scenario.clock().sampleTimes();
        stateNames = analysis.system().stateNames();
        allRuns = (double)
                (scenario.runs() * (scenario.isVaried() ? scenario.grid().size() + 1 : 1));
    }

    Result run() {
        scenario.explain(result);
        Outcomes outcomes = new Outcomes(plan, scenario.clock());
        Table quantiles = traceFirstRuns(outcomes);
        if (scenario.runs() > scenario.tracedRuns()) {
            compute(scenario.untracedJob(), outcomes::add);
        }
        if (scenario.isVaried()) {
            Table risk = vary();
            result.table("risk", risk);
            RiskCharts.addVaried(result, scenario, risk);
        }
        if ((double) tally.failures() == allRuns) {
            throw new ComputationException(tally.failure().orElseThrow());
        }
        addValues(outcomes);
        result.table("outcomes", moments(outcomes)).table("quantiles", quantiles);
        RiskCharts.addBands(result, scenario, quantiles);
        if (scenario.collapse().isPresent()) {
            Table curve = collapseCurve(outcomes);
            result.table("collapse", curve).chart("collapse", () -> RiskCharts.collapseCurve(curve));
        }
        return result.build();
    }

    private void compute(TrajectoryJob job, ObjIntConsumer<Batch> eachRun) {
        job.method().ifPresent(result::note);
        double begun = runsDone / allRuns;
        runsDone += (double) job.size();
        Ensemble.run(analysis, job, begun, runsDone / allRuns, batch -> {
            tally.add(batch.count(), batch.remarks(), job.members()::describe);
            for (int row = 0; row < batch.count(); row++) {
                eachRun.accept(batch, row);
            }
        });
    }

    private Table traceFirstRuns(Outcomes outcomes) {
        List<String> series = new ArrayList<>(List.of("biomass"));
        series.addAll(scenario.tracedStates());
        Bands bands = new Bands(plan.firstSampleColumn(), series.size(), times.length, scenario.tracedRuns());
        compute(scenario.tracedJob(), (batch, row) -> {
            outcomes.add(batch, row);
            bands.add(batch, row);
        });
        Table.Builder table = Table.builder().columns("name", "t").columns(Bands.NAMES.toArray(String[]::new));
        for (int index = 0; index < series.size(); index++) {
            for (int time = 0; time < times.length; time++) {
                table.row(series.get(index), times[time], bands.quantiles(index, time));
            }
        }
        return table.build();
    }

    private Table vary() {
        Grid grid = scenario.grid();
        RowStore rows = new RowStore();
        compute(scenario.variedJob(), new ObjIntConsumer<>() {
            private Outcomes point = new Outcomes(plan, scenario.clock());

            @Override
            public void accept(Batch batch, int row) {
                point.add(batch, row);
                if (point.runs() == scenario.runs()) {
                    rows.add(grid.values(rows.size())).add(point.summary()).add(point.meanStates());
                    rows.add(new Value.Whole(point.failures())).endRow();
                    point = new Outcomes(plan, scenario.clock());
                }
            }
        });
        return rows.table(Table.builder()
                .modelColumns(grid.columns(analysis.system()))
                .columns(Outcomes.NAMES.toArray(String[]::new))
                .modelColumns(meanNames())
                .columns("failed"));
    }

    private void addValues(Outcomes outcomes) {
        double[] summary = outcomes.summary();
        for (int i = 0; i < summary.length; i++) {
            result.value(Outcomes.NAMES.get(i), summary[i]);
        }
        result.modelValues(meanNames(), outcomes.meanStates())
                .value("runs", outcomes.runs())
                .value("failed", outcomes.failures());
        tally.report(result);
        if (tally.failures() > 0) {
            result.warning("the runs that failed are left out of the means, which may bias them; the interval of the"
                    + " probability allows for any outcome of theirs");
        }
        if (scenario.collapse().isPresent()) {
            result.note(
                    outcomes.collapses() == 0
                            ? "no run collapsed, so there is no time to collapse"
                            : "the time to collapse is that of the runs that collapse before the end");
        }
    }

    private List<String> meanNames() {
        return stateNames.stream().map(name -> "mean_" + name).toList();
    }

    private Table moments(Outcomes outcomes) {
        List<String> names = new ArrayList<>(stateNames);
        names.addAll(Measures.FISHERY);
        Table.Builder table = Table.builder().columns("name", "mean", "standard_error", "standard_deviation");
        for (int i = 0; i < names.size(); i++) {
            Moments moments = outcomes.outputs().get(i);
            if (!Double.isNaN(moments.mean())) {
                table.row(names.get(i), moments.mean(), moments.standardError(), moments.deviation());
            }
        }
        return table.build();
    }

    private Table collapseCurve(Outcomes outcomes) {
        Table.Builder table = Table.builder().columns("t", "probability", "low", "high");
        for (int i = 0; i < times.length; i++) {
            Proportion risk = outcomes.collapsedBy(i);
            table.row(times[i], risk.estimate(), risk.low(), risk.high());
        }
        return table.build();
    }
}
