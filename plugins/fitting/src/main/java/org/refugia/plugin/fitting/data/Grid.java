package org.refugia.plugin.fitting.data;

import java.util.ArrayList;
import java.util.List;
import org.refugia.fault.InputException;
import org.refugia.fault.Place;

/** The rows of a sheet, or of a text split in one way, less the empty ones. It refuses to grow past the limits. */
final class Grid {
    static final int MOST_ROWS = 100_000;
    static final int MOST_COLUMNS = 1_000;
    static final int MOST_CELLS = 1_000_000;

    /** What lies between two cells. Where a file can be read in several ways, the earlier is preferred. */
    enum Separator {
        WORKBOOK(' '),
        TAB('\t'),
        SEMICOLON(';'),
        COMMA(','),
        BAR('|'),
        SPACES(' ');

        final char sign;

        Separator(char sign) {
            this.sign = sign;
        }
    }

    final String file;

    /** The sheet's name; empty for text. */
    final String sheet;

    final Separator separator;
    final List<Row> rows = new ArrayList<>();
    private int cellCount;

    Grid(String file, String sheet, Separator separator) {
        this.file = file;
        this.sheet = sheet;
        this.separator = separator;
    }

    void add(int line, List<String> raw) {
        List<String> cells = new ArrayList<>(raw);
        cells.replaceAll(Grid::trim);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        if (cells.isEmpty()) {
            return;
        }
        cellCount += cells.size();
        requireWithin(cells.size(), MOST_COLUMNS, "columns", line);
        requireWithin(rows.size(), MOST_ROWS, "rows", line);
        requireWithin(cellCount, MOST_CELLS, "cells", line);
        rows.add(new Row(line, List.copyOf(cells)));
    }

    void requireWithin(int count, int limit, String things, int line) {
        if (count > limit) {
            throw fault(line, "the table has more than the limit of " + limit + " " + things);
        }
    }

    Place place(int line) {
        return new Place(sheet.isEmpty() ? file : file + "[" + sheet + "]", line);
    }

    InputException fault(int line, String message) {
        return new InputException(place(line), message);
    }

    private static String trim(String cell) {
        return cell.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace("\u200B", "")
                .strip();
    }
}
