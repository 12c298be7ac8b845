package org.refugia.plugin.sweep;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refugia.Analysis;
import org.refugia.internal.ensemble.Batch;
import org.refugia.internal.ensemble.Ensemble;
import org.refugia.internal.ensemble.Remark;
import org.refugia.internal.ensemble.chart.GridCharts;
import org.refugia.internal.ensemble.trajectory.Plan;
import org.refugia.internal.ensemble.trajectory.TrajectoryJob;
import org.refugia.internal.support.text.Numbers;
import org.refugia.math.Expression;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.system.CompiledSystem;

/** The states and quantities at one time, for each point. */
final class TimeSweep {
    private static final int DEFAULT_POINTS = 10_000;

    private TimeSweep() {}

    static Result run(Analysis analysis, double until) {
        CompiledSystem system = analysis.system();
        Sheet sheet = new Sheet(analysis, DEFAULT_POINTS);
        List<Expression> outputs = new ArrayList<>(system.states());
        outputs.addAll(system.quantities().values());
        TrajectoryJob job = TrajectoryJob.of(analysis, system, sheet.grid(), Plan.until(until, outputs));
        Ensemble.run(analysis, job, batch -> record(sheet, batch));

        Table table = sheet.table(sheet.columns()
                .modelColumns(system.stateNames())
                .modelColumns(List.copyOf(system.quantities().keySet())));
        Result.Builder result = sheet.result(table);
        job.method().ifPresent(result::note);
        GridCharts charts = new GridCharts(sheet.grid(), table, " at t = " + Numbers.brief(until));
        charts.addStates(result, system.dimension(), GridCharts.NO_RANGES);
        charts.addEach(result, outputs.size());
        return result.build();
    }

    private static void record(Sheet sheet, Batch batch) {
        sheet.tally(batch.count(), batch.remarks());
        @Nullable Remark[] troubles = Remark.troubles(batch.remarks(), batch.first(), batch.count());
        for (int row = 0; row < batch.count(); row++) {
            sheet.beginRow(troubles[row])
                    .add(batch.numbers(), row * batch.width(), batch.width())
                    .endRow();
        }
    }
}
