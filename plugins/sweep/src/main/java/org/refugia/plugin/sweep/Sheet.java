package org.refugia.plugin.sweep;

import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refugia.Analysis;
import org.refugia.fault.ComputationException;
import org.refugia.internal.ensemble.EnsembleOptions;
import org.refugia.internal.ensemble.Remark;
import org.refugia.internal.ensemble.Tally;
import org.refugia.internal.ensemble.members.Grid;
import org.refugia.internal.support.rows.RowStore;
import org.refugia.option.Variation;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.result.Value;

/** The table of a sweep as it grows: each point's place on the grid, its results, and how it fared. */
final class Sheet {
    private static final long MOST_POINTS = EnsembleOptions.MOST_MEMBERS / 10;
    private static final int FEWEST_DEFAULT_VALUES = 3;
    private static final int MOST_DEFAULT_VALUES = 101;

    private static final Value OK = new Value.Text("ok");
    private static final Value WARNING = new Value.Text("warning");
    private static final Value FAILED = new Value.Text("failed");

    private final Grid grid;
    private final List<String> axes;
    private final double[] point;
    private final RowStore store = new RowStore();
    private final Tally tally = new Tally("points");

    /** Where the user gives only the ends of the ranges, the grid gets about {@code defaultPoints} in all. */
    Sheet(Analysis analysis, int defaultPoints) {
        List<Variation> variations = analysis.all(SweepAnalyzer.VARY);
        int each = (int) Math.pow(defaultPoints, 1.0 / variations.size()) | 1;
        grid = new Grid(variations, Math.max(FEWEST_DEFAULT_VALUES, Math.min(MOST_DEFAULT_VALUES, each)), MOST_POINTS);
        axes = grid.columns(analysis.system());
        point = new double[axes.size()];
    }

    Grid grid() {
        return grid;
    }

    /** Counts the remarks on the next points. */
    void tally(int points, List<Remark> remarks) {
        tally.add(points, remarks, grid::describe);
    }

    /** Starts the next point's row, to which the caller adds the results, and which it ends. */
    RowStore beginRow(@Nullable Remark trouble) {
        grid.values(store.size(), point);
        if (trouble == null) {
            return store.add(OK).add(Double.NaN).add(point);
        }
        return store.add(trouble.kind() == Remark.Kind.FAILURE ? FAILED : WARNING)
                .add(new Value.Text(trouble.text()))
                .add(point);
    }

    /** The builder of the table's columns, with those of the grid. */
    Table.Builder columns() {
        return Table.builder().modelColumns(axes);
    }

    /**
     * Makes the table, with the columns of the results that the caller has added. The status is stored first, since a
     * row may lack results that later points turn out to have, and shown last.
     */
    Table table(Table.Builder columns) {
        if (tally.failures() == grid.size()) {
            throw new ComputationException(tally.failure().orElseThrow());
        }
        Table stored = store.table(columns.columns("status", "message"));
        return columns.build(stored.size(), () -> new StatusLast(stored.rows().iterator()));
    }

    private record StatusLast(Iterator<List<Value>> rows) implements Iterator<List<Value>> {
        @Override
        public boolean hasNext() {
            return rows.hasNext();
        }

        @Override
        public List<Value> next() {
            List<Value> row = rows.next();
            Value[] cells = new Value[row.size()];
            for (int i = 0; i < cells.length; i++) {
                cells[i < 2 ? cells.length - 2 + i : i - 2] = row.get(i);
            }
            return Collections.unmodifiableList(Arrays.asList(cells));
        }
    }

    /** A result with the table, the counts and the warnings. */
    Result.Builder result(Table table) {
        Result.Builder result = Result.builder()
                .value("points", grid.size())
                .value("failed", tally.failures())
                .table("sweep", table);
        tally.report(result);
        return result;
    }
}
