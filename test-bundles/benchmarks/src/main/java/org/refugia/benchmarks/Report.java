package org.refugia.benchmarks;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Collectors;
import org.refugia.internal.support.text.Numbers;

/** Prints a Markdown table as its rows are measured. */
public final class Report {
    private Report() {}

    /** Prints the title and the header. */
    public static Report of(String title, String... columns) {
        System.out.printf("%n### %s%n%n", title);
        Report report = new Report();
        report.row((Object[]) columns);
        System.out.println("|" + String.join("", Collections.nCopies(columns.length, "---|")));
        return report;
    }

    /** Prints a row; a {@code Double} gets three significant digits. */
    public void row(Object... cells) {
        System.out.println(Arrays.stream(cells)
                .map(cell -> cell instanceof Double number ? Numbers.rounded(number, 3) : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |")));
    }
}
