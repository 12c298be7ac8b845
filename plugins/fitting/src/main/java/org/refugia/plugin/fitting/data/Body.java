package org.refugia.plugin.fitting.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.plugin.fitting.data.Grid.Separator;

/** The rows under a header that belong to its table, and the column that holds their times. */
final class Body {
    final Grid grid;
    final Header header;
    final int timeColumn;
    final List<Row> rows = new ArrayList<>();

    Body(Candidate candidate, Reading reading) {
        grid = candidate.grid();
        List<Row> below = grid.rows.subList(candidate.index() + 1, grid.rows.size());
        header = hasRowNames(candidate.header(), below) ? candidate.header().shifted() : candidate.header();
        timeColumn = timeColumn(reading);
        // A table without a wanted column is only there to suggest its names.
        if (candidate.matches() > 0) {
            collect(below.stream()
                    .filter(row -> !row.isComment() && !row.cells().equals(header.names))
                    .toList());
        }
    }

    /** R numbers the rows 1, 2, 3 in a first column that has no name. */
    private static boolean hasRowNames(Header header, List<Row> below) {
        return below.size() >= 2
                && IntStream.range(0, 2)
                        .allMatch(i -> below.get(i).cells().size() == header.names.size() + 1
                                && below.get(i).cell(0).equals(Integer.toString(i + 1))
                                && header.row.cell(0).length() > 0)
                && below.stream().limit(20).allMatch(row -> row.cells().size() != header.names.size());
    }

    private int timeColumn(Reading reading) {
        List<Integer> columns = new ArrayList<>();
        reading.time().forEach(name -> columns.addAll(header.find(name)));
        if (!columns.isEmpty()) {
            return columns.get(0);
        } else if (!reading.time().isEmpty()) {
            throw grid.fault(
                    header.row.line(),
                    Suggestions.message("column", reading.time().get(0), header.named()));
        }
        columns.addAll(header.timeColumns());
        header.named().stream().limit(1).forEach(name -> columns.add(header.names.indexOf(name)));
        int usual = header.timeColumns().size();
        for (int k = 0; k < columns.size(); k++) {
            int column = columns.get(k);
            if (k < usual
                    || reading.wanted().stream()
                            .noneMatch(name -> header.find(name).contains(column))) {
                return column;
            }
        }
        throw grid.fault(header.row.line(), "no column is named as a time, such as 'year'; name it with --time");
    }

    private void collect(List<Row> below) {
        for (int i = 0; i < below.size(); i++) {
            Row row = below.get(i);
            if (isData(row)) {
                requireAligned(row);
                rows.add(row);
            } else if (hasSpoiltTime(row)) {
                throw grid.fault(row.line(), spoiltTime(row));
            } else if (!rows.isEmpty()) {
                requireEnd(row, below.subList(i, below.size()));
                return;
            }
        }
        if (rows.isEmpty()) {
            throw grid.fault(
                    header.row.line(), "the column '" + timeName() + "' holds no times; name another with --time");
        }
    }

    String timeName() {
        return header.names.get(timeColumn);
    }

    /** A footnote set off by an empty line may begin with a number, but has no other. */
    private boolean isData(Row row) {
        boolean setOff =
                !rows.isEmpty() && row.line() > rows.get(rows.size() - 1).line() + 1;
        return Spelling.looksNumeric(row.cell(timeColumn)) && !(setOff && row.numbers() == 1 && row.words() > 0);
    }

    /** A row of numbers without a time is a fault, unless a word such as "Total" stands in the time's place. */
    private boolean hasSpoiltTime(Row row) {
        String time = row.cell(timeColumn);
        boolean label = !Spelling.isMissing(time) && !time.startsWith("#") && !startsAsNumber(time);
        return !label && !Spelling.looksNumeric(time) && row.numbers() > 0 && row.numbers() >= row.words() - 1;
    }

    private static boolean startsAsNumber(String cell) {
        return cell.chars().limit(3).anyMatch(Character::isDigit);
    }

    private String spoiltTime(Row row) {
        String time = row.cell(timeColumn);
        return Spelling.isMissing(time)
                ? "this row has numbers but no '" + timeName() + "'; fill that in, or begin the row with #"
                : "'" + Suggestions.abridge(time) + "' in the column '" + timeName()
                        + "' is not a number; give times, and dates too, as numbers in the model's unit of time";
    }

    /** Text ends the table. If rows of the table follow it, before any other header, they would be lost unseen. */
    private void requireEnd(Row text, List<Row> rest) {

        for (Row row : rest) {
            if (row.numbers() == 0
                    && row.words() >= 2
                    && !new Header(row).timeColumns().isEmpty()) {
                return;
            } else if (Spelling.looksNumeric(row.cell(timeColumn))
                    && row.numbers() >= 2
                    && row.numbers() > row.words()) {

                throw grid.fault(
                        text.line(),
                        "'" + Suggestions.abridge(String.join(" ", text.cells()).strip())
                                + "' interrupts the table, which goes on at line " + row.line()
                                + "; remove the row, or begin it with #");
            }
        }
    }

    private void requireAligned(Row row) {
        int width = header.names.size();
        List<String> cells = row.cells();
        boolean spills = cells.stream().skip(width).anyMatch(Spelling::looksNumeric);
        String counts = "this row has " + cells.size() + " cells under " + width + " names; ";
        if (grid.separator == Separator.SPACES && cells.size() < width) {
            throw grid.fault(
                    row.line(), counts + "between spaces, write a gap as NA and put a name with spaces in quotes");
        } else if (spills && grid.separator == Separator.SPACES) {
            throw grid.fault(row.line(), counts + "name every column, and write numbers without spaces");
        } else if (spills && grid.separator == Separator.COMMA) {
            throw grid.fault(row.line(), counts + "name every column, and put a number that holds a comma in quotes");
        }
    }
}
