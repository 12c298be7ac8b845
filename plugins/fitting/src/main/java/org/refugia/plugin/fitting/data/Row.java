package org.refugia.plugin.fitting.data;

import java.util.List;

/** The cells of one line, trimmed, without the empty ones at its end. Lines count from 1. */
record Row(int line, List<String> cells) {
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    long numbers() {
        return cells.stream().filter(Spelling::looksNumeric).count();
    }

    /** The number of cells that hold neither a number nor the mark of a gap. */
    long words() {
        return cells.stream()
                .filter(cell -> !Spelling.looksNumeric(cell) && !Spelling.isMissing(cell))
                .count();
    }

    boolean isComment() {
        return cell(0).startsWith("#") && !Spelling.isSpreadsheetError(cell(0));
    }
}
