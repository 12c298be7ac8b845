package org.refugia.plugin.sweep;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refugia.Analysis;
import org.refugia.internal.ensemble.Batch;
import org.refugia.internal.ensemble.Ensemble;
import org.refugia.internal.ensemble.Remark;
import org.refugia.internal.ensemble.chart.GridCharts;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.result.Value;
import org.refugia.system.CompiledSystem;

/** The long-run behaviour at each point. */
final class AttractorSweep {
    private static final int DEFAULT_POINTS = 400;

    private AttractorSweep() {}

    static Result run(Analysis analysis) {
        CompiledSystem system = analysis.system();
        Sheet sheet = new Sheet(analysis, DEFAULT_POINTS);
        AttractorJob job = new AttractorJob(analysis, sheet.grid());
        Ensemble.run(analysis, job, batch -> record(sheet, batch, job.kindColumn()));

        Table table = sheet.table(sheet.columns()
                .modelColumns(system.stateNames())
                .modelColumns(List.copyOf(system.quantities().keySet()))
                .modelColumns(system.stateNames().stream()
                        .flatMap(state -> Stream.of("min_" + state, "max_" + state))
                        .toList())
                .columns("period", "attractor"));
        Result.Builder result = sheet.result(table)
                .note("each row is the attractor of the initial state, and other starts may end elsewhere; off"
                        + " equilibrium, states and quantities are means over time");
        GridCharts charts = new GridCharts(sheet.grid(), table, " in the long run");
        charts.addStates(result, system.dimension(), job.means());
        charts.addRegions(result, job.kindColumn(), AttractorJob.KINDS);
        charts.addEach(result, job.kindColumn());
        return result.build();
    }

    private static void record(Sheet sheet, Batch batch, int kindColumn) {
        sheet.tally(batch.count(), batch.remarks());
        @Nullable Remark[] troubles = Remark.troubles(batch.remarks(), batch.first(), batch.count());
        for (int row = 0; row < batch.count(); row++) {
            double kind = batch.get(row, kindColumn);
            sheet.beginRow(troubles[row])
                    .add(batch.numbers(), row * batch.width(), kindColumn)
                    .add(Value.from(Double.isNaN(kind) ? null : AttractorJob.KINDS.get((int) kind)))
                    .endRow();
        }
    }
}
