package org.refugia.plugin.simulation;

import java.util.List;
import org.refugia.Analysis;
import org.refugia.internal.support.rows.RowStore;
import org.refugia.internal.support.text.Numbers;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.system.Arrival;
import org.refugia.system.CompiledSystem;
import org.refugia.system.Step;
import org.refugia.system.StepObserver;

/** One run of {@code simulate}: reads the rows off the dense output. A row at an event shows the state after it. */
final class Simulation implements StepObserver {
    /** A row and an event that differ by this share of their time are at one time. */
    private static final double ROUNDING = 16 * Math.ulp(1.0);

    private static final int ROWS_PER_REPORT = 4096;

    private final Analysis analysis;
    private final CompiledSystem system;
    private final RowTimes times;
    private final Quantities quantities;
    private final RowStore rows = new RowStore();
    private final Result.Builder result = Result.builder();
    private final double[] state;
    private final boolean[] undefined;

    Simulation(Analysis analysis, RowTimes times) {
        this.analysis = analysis;
        this.times = times;
        system = analysis.system();
        quantities = new Quantities(system);
        state = new double[system.dimension()];
        undefined = new boolean[quantities.names.size()];
    }

    Result run() {
        Arrival arrival = analysis.simulator().run(system, times.start, times.until, this);
        double[] last = arrival.state();
        while (rows.size() < times.count) {
            addRow(times.at(rows.size()), last);
        }
        Table.Builder columns =
                Table.builder().columns("t").modelColumns(system.stateNames()).modelColumns(quantities.names);
        result.table("trajectory", rows.table(columns))
                .modelValues(system.stateNames(), last)
                .modelValues(quantities.names, quantities.at(times.until, last))
                .warnings(arrival.warnings());
        new TrajectoryCharts(analysis.simulator(), system, times).addTo(result);
        return result.build();
    }

    @Override
    public boolean accept(Step step) {
        double end = step.end() - ROUNDING * Math.abs(step.end());
        while (rows.size() < times.count - 1 && times.at(rows.size()) < end) {
            double time = times.at(rows.size());
            step.interpolate(Math.max(time, step.start()), state);
            addRow(time, state);
        }
        return true;
    }

    private void addRow(double time, double[] at) {
        double[] values = quantities.at(time, at);
        rows.add(time).add(at).add(values).endRow();
        List<String> names = quantities.names;
        for (int k = 0; k < values.length; k++) {
            if (!Double.isFinite(values[k]) && !undefined[k]) {
                undefined[k] = true;
                result.note("the quantity '" + names.get(k) + "' has no finite value in some rows, first at t = "
                        + Numbers.brief(time));
            }
        }
        if (rows.size() % ROWS_PER_REPORT == 0) {
            analysis.progress((double) rows.size() / (double) times.count);
        }
    }
}
