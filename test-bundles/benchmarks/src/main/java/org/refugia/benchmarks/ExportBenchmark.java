package org.refugia.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.SplittableRandom;
import org.refugia.Exporter;
import org.refugia.Selection;
import org.refugia.harness.TestPlatform;
import org.refugia.internal.support.rows.RowStore;
import org.refugia.result.Result;
import org.refugia.result.Table;

/** How fast a large table becomes CSV and JSON. Its numbers are random, so nearly all need 16 or 17 digits. */
public final class ExportBenchmark {
    private static final int COLUMNS = 8;

    private ExportBenchmark() {}

    public static void main(String[] arguments) {
        int rows = Settings.isShort() ? 36_000 : 360_000;
        Result result = Result.builder().table("rows", table(rows)).build();
        Report report =
                Report.of("Writing " + rows + " rows of " + COLUMNS + " numbers", "format", "first run, s", "warm, s");
        for (String format : List.of("csv", "json")) {
            Exporter exporter = TestPlatform.refugia().exporter(format);
            Runnable writing = () -> write(exporter, result);
            report.row(format, Stopwatch.seconds(writing), Stopwatch.warmSeconds(writing));
        }
        System.exit(0);
    }

    private static Table table(int rows) {
        SplittableRandom random = new SplittableRandom(1);
        RowStore store = new RowStore();
        for (int row = 0; row < rows; row++) {
            store.add(random.doubles(COLUMNS).toArray()).endRow();
        }
        return store.table(Table.builder().columns("a", "b", "c", "d", "e", "f", "g", "h"));
    }

    private static void write(Exporter exporter, Result result) {
        try {
            exporter.write(result, Selection.DEFAULT, OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
