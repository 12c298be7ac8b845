package org.refugia.plugin.exporters;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.refugia.Exporter;
import org.refugia.Selection;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.result.Value;

/** One table as comma-separated values, quoted as in RFC 4180. Rows are written as they are read. */
@Component(service = Exporter.class)
public final class CsvExporter implements Exporter {
    private static final String FORMULA_STARTS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";
    private static final String NEEDS_QUOTES = ",;\"\t\r\n";

    @Override
    public String id() {
        return "csv";
    }

    @Override
    public String description() {
        return "One table as comma-separated values";
    }

    @Override
    public void write(Result result, Selection selection, OutputStream out) throws IOException {
        Table table = Tables.chosen(result, selection);
        if (table.columns().isEmpty()) {
            return;
        }
        ByteSink sink = new ByteSink(out);
        List<Value> header = new ArrayList<>();
        for (String column : table.columns()) {
            header.add(new Value.Text(column));
        }
        writeRow(header, sink);
        RowPipeline.write(table, (row, first, to) -> writeRow(row, to), sink);
        sink.flush();
    }

    private static void writeRow(List<Value> row, ByteSink sink) throws IOException {
        int width = row.size();
        for (int i = 0; i < width; i++) {
            writeCell(row.get(i), width == 1, sink);
            sink.ascii(i + 1 < width ? ',' : '\n');
        }
    }

    private static void writeCell(Value cell, boolean alone, ByteSink sink) throws IOException {
        if (cell instanceof Value.Real real && Double.isFinite(real.number())) {
            sink.real(real.number());
        } else if (cell instanceof Value.Whole whole) {
            sink.whole(whole.count());
        } else if (Double.isInfinite(cell.number())) {
            sink.text(cell.number() > 0 ? "inf" : "-inf");
        } else if (!cell.text().isEmpty()) {
            sink.text(quoted(inert(cell.text())));
        } else if (alone) {
            // Readers skip a blank line, and would lose the row.
            sink.text("\"\"");
        }
    }

    /** A leading apostrophe keeps a spreadsheet from running the text as a formula. */
    private static String inert(String text) {
        int start = 0;
        while (start < text.length() && (text.charAt(start) <= ' ' || Character.isSpaceChar(text.charAt(start)))) {
            start++;
        }
        boolean formula = start < text.length() && FORMULA_STARTS.indexOf(text.charAt(start)) >= 0;
        return formula ? "'" + text : text;
    }

    private static String quoted(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (NEEDS_QUOTES.indexOf(text.charAt(i)) >= 0) {
                return '"' + text.replace("\"", "\"\"") + '"';
            }
        }
        return text;
    }
}
