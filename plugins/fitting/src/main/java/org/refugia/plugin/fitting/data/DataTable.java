package org.refugia.plugin.fitting.data;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.refugia.fault.InputException;
import org.refugia.fault.Place;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.plugin.fitting.data.Grid.Separator;
import org.refugia.plugin.fitting.data.Spelling.Mark;

/** The table of one file. A column is read when it is asked for, so a fault in any other does no harm. */
public final class DataTable {
    private final Body body;
    private final Reading reading;
    private final String sha256;

    DataTable(Body body, Reading reading, String sha256) {
        this.body = body;
        this.reading = reading;
        this.sha256 = sha256;
    }

    /** Where its header is. */
    public Place place() {
        return body.grid.place(body.header.row.line());
    }

    /** The hash of the whole file, in hexadecimal. */
    public String sha256() {
        return sha256;
    }

    public List<String> columns() {
        return body.header.named();
    }

    public String timeColumn() {
        return body.timeName();
    }

    /** Whether the time column was taken for want of a better, being the first. */
    public boolean isTimeGuessed() {
        return reading.time().isEmpty() && body.header.timeColumns().isEmpty();
    }

    public int size() {
        return body.rows.size();
    }

    public int lastLine() {
        return body.rows.isEmpty() ? place().line() : body.rows.get(size() - 1).line();
    }

    /** The column of this name, in any letter case and with or without a unit in brackets. */
    public Optional<Series> series(String name) {
        List<Integer> columns = body.header.find(name);
        if (columns.isEmpty()) {
            return Optional.empty();
        } else if (columns.size() > 1) {
            throw new InputException(
                    place(),
                    "columns " + (columns.get(0) + 1) + " and " + (columns.get(1) + 1) + " both answer to '" + name
                            + "'; give the full name, or rename one");
        }
        double[] times = numbers(body.timeColumn);
        double[] values = numbers(columns.get(0));
        List<Series.Entry> entries = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            entries.add(new Series.Entry(
                    times[i], values[i], body.grid.place(body.rows.get(i).line())));
        }
        return Optional.of(new Series(name, entries));
    }

    private double[] numbers(int column) {
        char mark = reading.decimalMark().orElseGet(() -> decimalMark(column));
        return body.rows.stream()
                .mapToDouble(row -> Spelling.isMissing(row.cell(column))
                        ? Double.NaN
                        : Spelling.parse(row.cell(column), mark).orElseThrow(() -> notANumber(row, column, mark)))
                .toArray();
    }

    /** The mark that the column proves; failing that the one that the table proves, or that its separator implies. */
    private char decimalMark(int column) {
        Set<Mark> marks = marks(body.rows.stream().map(row -> row.cell(column)));
        if (marks.contains(Mark.POINT) || marks.contains(Mark.COMMA) || !marks.contains(Mark.EITHER)) {
            boolean both = marks.contains(Mark.POINT) && marks.contains(Mark.COMMA);
            return (both ? count(column, Mark.COMMA) > count(column, Mark.POINT) : marks.contains(Mark.COMMA))
                    ? ','
                    : '.';
        }
        marks = marks(body.rows.stream().flatMap(row -> row.cells().stream()));
        if (marks.contains(Mark.POINT) != marks.contains(Mark.COMMA)) {
            return marks.contains(Mark.COMMA) ? ',' : '.';
        }
        for (Row row : body.rows) {
            String cell = row.cell(column);
            if (Spelling.mark(cell) == Mark.EITHER
                    && (cell.contains(",") || body.grid.separator == Separator.SEMICOLON)) {
                throw body.grid.fault(
                        row.line(),
                        describe(row, column) + " may have decimals or thousands; say which with --decimal point or"
                                + " --decimal comma");
            }
        }
        return '.';
    }

    private long count(int column, Mark mark) {
        return body.rows.stream()
                .filter(row -> Spelling.mark(row.cell(column)) == mark)
                .count();
    }

    private static Set<Mark> marks(Stream<String> cells) {
        Set<Mark> marks = EnumSet.noneOf(Mark.class);
        cells.forEach(cell -> marks.add(Spelling.mark(cell)));
        return marks;
    }

    private InputException notANumber(Row row, int column, char mark) {
        String remedy = Spelling.parse(row.cell(column), mark == '.' ? ',' : '.')
                        .isPresent()
                ? " with a decimal " + (mark == '.' ? "point" : "comma") + ", as the rest is read; spell them alike"
                : "; mend it, or write NA for a gap";
        return body.grid.fault(row.line(), describe(row, column) + " is not a number" + remedy);
    }

    private String describe(Row row, int column) {
        return "'" + Suggestions.abridge(row.cell(column)) + "' in the column '" + body.header.names.get(column) + "'";
    }
}
