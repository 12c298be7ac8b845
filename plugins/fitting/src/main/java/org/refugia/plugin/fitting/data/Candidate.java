package org.refugia.plugin.fitting.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.refugia.plugin.fitting.data.Grid.Separator;

/**
 * A row of names with numbers under it, which may be the table's header.
 *
 * @param index the row's place in the grid
 * @param matches how many of the wanted columns it has
 * @param numbers how many numbers lie in the unbroken rows below, as far as they were counted
 */
record Candidate(Grid grid, int index, Header header, long matches, long numbers) {
    /** Among those with wanted columns the first that has most; among the others, the one with most numbers. */
    static final Comparator<Candidate> BY_MERIT =
            Comparator.comparingLong(Candidate::matches).thenComparingLong(each -> each.matches > 0 ? 0 : each.numbers);

    /** A header may be followed by this many rows of units, rules or comments. */
    private static final int MOST_BETWEEN = 4;

    private static final int ROWS_COUNTED = 50;

    /** A file with more such rows is no table with notes, and looking further would only take time. */
    private static final int MOST_CANDIDATES = 200;

    static List<Candidate> in(Grid grid, List<String> wanted) {
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < grid.rows.size() && candidates.size() < MOST_CANDIDATES; i++) {
            Row row = grid.rows.get(i);
            long words = row.words();
            int first = words >= 2 && words > row.numbers() ? firstNumericRow(grid, i) : -1;
            if (first >= 0) {
                Header header = Header.in(row, grid.separator == Separator.SPACES);
                long matches = header.countOf(wanted);
                // Without a wanted name, only a row of nothing but names is believed.
                if (matches > 0 || row.numbers() == 0) {
                    candidates.add(new Candidate(grid, i, header, matches, numbersFrom(grid, first)));
                }
            }
        }
        return candidates;
    }

    private static int firstNumericRow(Grid grid, int header) {
        for (int i = header + 1; i < grid.rows.size() && i <= header + 1 + MOST_BETWEEN; i++) {
            if (!grid.rows.get(i).isComment() && grid.rows.get(i).numbers() > 0) {
                return i;
            }
        }
        return -1;
    }

    private static long numbersFrom(Grid grid, int first) {
        return grid.rows.subList(first, grid.rows.size()).stream()
                .limit(ROWS_COUNTED)
                .mapToLong(Row::numbers)
                .takeWhile(count -> count > 0)
                .sum();
    }
}
