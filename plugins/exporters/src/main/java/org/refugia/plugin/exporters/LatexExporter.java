package org.refugia.plugin.exporters;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.refugia.Exporter;
import org.refugia.Selection;
import org.refugia.internal.support.text.Printable;
import org.refugia.result.Provenance;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.result.Value;

/** The values and one table as LaTeX in the style of booktabs, to be {@code \input} into a manuscript. */
@Component(service = Exporter.class)
public final class LatexExporter implements Exporter {
    private static final int MOST_ROWS_ON_A_PAGE = 40;

    @Override
    public String id() {
        return "latex";
    }

    @Override
    public String description() {
        return "The values and one table as LaTeX, for a manuscript";
    }

    @Override
    public List<String> endings() {
        return List.of("tex");
    }

    @Override
    public void write(Result result, Selection selection, OutputStream out) throws IOException {
        TextPage page = new TextPage(out);
        writeComments(result, page);
        if (Tables.showsValues(result, selection)) {
            Table.Builder values = Table.builder().columns("name", "value");
            result.values().forEach((name, value) -> values.row(name, value));
            writeTable(values.build(), page);
        }
        List<String> names = Tables.selected(result, selection);
        if (!names.isEmpty()) {
            writeTable(result.table(names.get(0)), page);
        }
        page.finish();
    }

    private static void writeComments(Result result, TextPage page) throws IOException {
        if (result.provenance().isPresent()) {
            Provenance origin = result.provenance().get();
            writeComment("refugia " + origin.analyzer() + " " + origin.model(), page);
        }
        writeComment("Needs \\usepackage{booktabs,longtable}.", page);
        for (String note : result.notes()) {
            writeComment("note: " + note, page);
        }
        for (String warning : result.warnings()) {
            writeComment("warning: " + warning, page);
        }
    }

    private static void writeComment(String comment, TextPage page) throws IOException {
        page.line("% " + Printable.line(comment));
    }

    private static void writeTable(Table table, TextPage page) throws IOException {
        boolean spansPages = table.size() > MOST_ROWS_ON_A_PAGE;
        String environment = spansPages ? "longtable" : "tabular";
        page.paragraph();
        page.line("\\begin{" + environment + "}{" + alignments(table) + "}");
        page.line("\\toprule");
        page.line(table.columns().stream().map(Latex::text).collect(Collectors.joining(" & ", "", " \\\\")));
        page.line(spansPages ? "\\midrule\n\\endhead" : "\\midrule");
        int firstDigits = Cells.digitsOfFirstColumn(table.rows());
        for (List<Value> row : table.rows()) {
            page.line(IntStream.range(0, row.size())
                    .mapToObj(i -> Latex.cell(row.get(i), i == 0 ? firstDigits : Cells.DIGITS))
                    .collect(Collectors.joining(" & ", "", " \\\\")));
        }
        page.line("\\bottomrule");
        page.line("\\end{" + environment + "}");
    }

    private static String alignments(Table table) {
        StringBuilder alignments =
                new StringBuilder("l".repeat(Math.max(1, table.columns().size())));
        for (List<Value> row : table.rows()) {
            for (int i = 0; i < row.size(); i++) {
                if (Cells.isNumber(row.get(i))) {
                    alignments.setCharAt(i, 'r');
                }
            }
        }
        return alignments.toString();
    }
}
