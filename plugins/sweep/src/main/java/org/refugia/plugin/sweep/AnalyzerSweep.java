package org.refugia.plugin.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.refugia.Analysis;
import org.refugia.fault.ComputationException;
import org.refugia.fault.InputException;
import org.refugia.internal.ensemble.Ensemble;
import org.refugia.internal.ensemble.Job;
import org.refugia.internal.ensemble.Remark;
import org.refugia.internal.ensemble.chart.GridCharts;
import org.refugia.internal.ensemble.members.Grid;
import org.refugia.internal.support.rows.RowStore;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.result.Value;

/** The values of another analyzer, for each point. A value that a point lacks is missing in its row. */
final class AnalyzerSweep {
    private static final int DEFAULT_POINTS = 50;
    private static final int MOST_NOTES = 6;

    /**
     * What the analyzer found at one point.
     *
     * @param refused whether it failed because the input does not suit it
     */
    record Finding(Map<String, Serializable> values, List<Remark> remarks, List<String> notes, boolean refused)
            implements Serializable {}

    record Findings(long first, List<Finding> points) implements Serializable {}

    private record Delegation(Analysis analysis, Grid grid) implements Job<Findings> {
        @Override
        public long size() {
            return grid.size();
        }

        @Override
        public int grain() {
            return 1;
        }

        @Override
        public Findings compute(long from, long to) {
            List<Finding> points = new ArrayList<>();
            for (long member = from; member < to; member++) {
                points.add(find(member));
            }
            return new Findings(from, points);
        }

        private Finding find(long member) {
            try {
                Result result = analysis.delegate(grid.apply(analysis.system(), member));
                Map<String, Serializable> values = new LinkedHashMap<>();
                result.values().forEach((name, value) -> values.put(name, scalar(value)));
                List<Remark> warnings = result.warnings().stream()
                        .map(warning -> new Remark(member, Remark.Kind.WARNING, warning))
                        .toList();
                return new Finding(values, warnings, result.notes(), false);
            } catch (ComputationException | InputException e) {
                Remark failure = new Remark(member, Remark.Kind.FAILURE, e.getMessage());
                return new Finding(Map.of(), List.of(failure), List.of(), e instanceof InputException);
            }
        }

        private static Serializable scalar(Value value) {
            if (value instanceof Value.Whole whole) {
                return whole.count();
            } else if (value instanceof Value.Flag flag) {
                return flag.set();
            }
            return value instanceof Value.Text ? value.text() : Double.valueOf(value.number());
        }
    }

    private final Sheet sheet;
    private final Set<String> names = new LinkedHashSet<>();
    private final Set<String> numeric = new LinkedHashSet<>();
    private final Map<String, Long> notes = new LinkedHashMap<>();
    private long refusals;
    private String refusal = "";

    private AnalyzerSweep(Sheet sheet) {
        this.sheet = sheet;
    }

    static Result run(Analysis analysis, String analyzer) {
        AnalyzerSweep sweep = new AnalyzerSweep(new Sheet(analysis, DEFAULT_POINTS));
        Ensemble.run(analysis, new Delegation(analysis, sweep.sheet.grid()), findings -> {
            for (int i = 0; i < findings.points.size(); i++) {
                sweep.record(findings.first + i, findings.points.get(i));
            }
        });
        return sweep.result(analyzer);
    }

    private void record(long member, Finding finding) {
        sheet.tally(1, finding.remarks);
        if (finding.refused && refusals++ == 0) {
            refusal = finding.remarks.get(0).text();
        }
        for (String note : finding.notes) {
            if (notes.size() < MOST_NOTES || notes.containsKey(note)) {
                notes.merge(note, 1L, Long::sum);
            }
        }
        names.addAll(finding.values.keySet());
        Remark trouble = Remark.troubles(finding.remarks, member, 1)[0];
        RowStore row = sheet.beginRow(trouble);
        for (String name : names) {
            Value value = Value.from(finding.values.get(name));
            if (value instanceof Value.Real) {
                numeric.add(name);
            }
            row.add(value);
        }
        row.endRow();
    }

    private Result result(String analyzer) {
        long points = sheet.grid().size();
        if (refusals == points) {
            throw new InputException(refusal);
        }
        List<String> columns = List.copyOf(names);
        Table table = sheet.table(sheet.columns().modelColumns(columns));
        if (columns.isEmpty()) {
            throw new InputException(analyzer + " gives tables but no values, so there is nothing to tabulate; for the"
                    + " state at a time, use --until without --of");
        }
        Result.Builder result = sheet.result(table);
        notes.forEach((note, count) ->
                result.note(count == points ? note : "at " + count + " of " + points + " points: " + note));
        GridCharts charts = new GridCharts(sheet.grid(), table, " from " + analyzer);
        for (int i = 0; i < columns.size(); i++) {
            if (numeric.contains(columns.get(i))) {
                charts.add(result, i);
            }
        }
        return result.build();
    }
}
