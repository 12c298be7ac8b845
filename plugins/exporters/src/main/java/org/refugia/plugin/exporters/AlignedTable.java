package org.refugia.plugin.exporters;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.refugia.internal.support.text.Printable;
import org.refugia.result.Table;
import org.refugia.result.Value;

/** A table as aligned text. A long one shows its two ends; a wide one goes on below, with its first column again. */
final class AlignedTable {
    private static final int FIRST_ROWS = 12;
    private static final int LAST_ROWS = 8;
    private static final int PAGE_WIDTH = 120;
    private static final String GUTTER = "  ";

    private final String name;
    private final Iterable<List<Value>> rows;
    private final long leftOut;
    private final List<AlignedColumn> columns = new ArrayList<>();

    private AlignedTable(String name, List<String> headings, Iterable<List<Value>> rows, long leftOut) {
        this.name = Printable.line(name);
        this.rows = rows;
        this.leftOut = leftOut;
        for (String heading : headings) {
            columns.add(new AlignedColumn(heading, columns.isEmpty() ? Cells.digitsOfFirstColumn(rows) : Cells.DIGITS));
        }
        for (List<Value> row : rows) {
            for (int i = 0; i < columns.size(); i++) {
                columns.get(i).measure(row.get(i));
            }
        }
    }

    static AlignedTable of(String name, Table table, long mostRows) {
        return table.size() <= mostRows
                ? new AlignedTable(name, table.columns(), table.rows(), 0)
                : new AlignedTable(name, table.columns(), ends(table), table.size() - FIRST_ROWS - LAST_ROWS);
    }

    private static List<List<Value>> ends(Table table) {
        List<List<Value>> ends = new ArrayList<>();
        Deque<List<Value>> last = new ArrayDeque<>();
        for (List<Value> row : table.rows()) {
            (ends.size() < FIRST_ROWS ? ends : last).add(row);
            if (last.size() > LAST_ROWS) {
                last.removeFirst();
            }
        }
        ends.addAll(last);
        return ends;
    }

    void write(TextPage page) throws IOException {
        if (columns.isEmpty() || !rows.iterator().hasNext()) {
            page.line("(no rows)");
            return;
        }
        int from = 1;
        do {
            int to = endOfBlock(from);
            writeBlock(from, to, page);
            page.paragraph();
            from = to;
        } while (from < columns.size());
    }

    private int endOfBlock(int from) {
        int width = columns.get(0).width();
        int to = from;
        while (to < columns.size()) {
            width += GUTTER.length() + columns.get(to).width();
            if (width > PAGE_WIDTH && to > from) {
                break;
            }
            to++;
        }
        return to;
    }

    private void writeBlock(int from, int to, TextPage page) throws IOException {
        StringBuilder headings = new StringBuilder(columns.get(0).heading());
        StringBuilder rules = new StringBuilder(columns.get(0).rule());
        for (AlignedColumn column : columns.subList(from, to)) {
            headings.append(GUTTER).append(column.heading());
            rules.append(GUTTER).append(column.rule());
        }
        page.line(headings.toString());
        page.line(rules.toString());
        long written = 0;
        for (List<Value> row : rows) {
            if (leftOut > 0 && written++ == FIRST_ROWS) {
                page.line("... " + leftOut + " more rows; --table " + name + " shows them all");
            }
            StringBuilder line = new StringBuilder(columns.get(0).cell(row.get(0)));
            for (int i = from; i < to; i++) {
                line.append(GUTTER).append(columns.get(i).cell(row.get(i)));
            }
            page.line(line.toString());
        }
    }
}
