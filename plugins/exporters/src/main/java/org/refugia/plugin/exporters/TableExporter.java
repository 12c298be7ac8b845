package org.refugia.plugin.exporters;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.refugia.Exporter;
import org.refugia.Selection;
import org.refugia.internal.support.text.Printable;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.result.Value;

/** The result for people: values, aligned tables, and last, where the eye rests, notes and warnings. */
@Component(service = Exporter.class)
public final class TableExporter implements Exporter {
    private static final int MOST_ROWS_OF_MAIN_TABLE = 250;
    private static final int MOST_ROWS_OF_OTHER_TABLES = 24;

    @Override
    public String id() {
        return "table";
    }

    @Override
    public String description() {
        return "Aligned text for people, to six significant digits";
    }

    @Override
    public List<String> endings() {
        return List.of("txt");
    }

    @Override
    public boolean includesWarnings() {
        return true;
    }

    @Override
    public void write(Result result, Selection selection, OutputStream out) throws IOException {
        TextPage page = new TextPage(out);
        boolean showsValues = Tables.showsValues(result, selection);
        if (showsValues) {
            writeValues(result.values(), page);
        }
        List<String> names = Tables.selected(result, selection);
        for (int i = 0; i < names.size(); i++) {
            page.paragraph();
            Table table = result.table(names.get(i));
            if (showsValues || names.size() > 1) {
                page.line(Printable.line(names.get(i)).concat(":"));
            }
            long mostRows = i == 0 ? MOST_ROWS_OF_MAIN_TABLE : MOST_ROWS_OF_OTHER_TABLES;
            AlignedTable.of(names.get(i), table, selection.table().isPresent() ? Long.MAX_VALUE : mostRows)
                    .write(page);
        }
        page.paragraph();
        writeRemarks("note: ", result.notes(), page);
        writeRemarks("warning: ", result.warnings(), page);
        page.finish();
    }

    private static void writeValues(Map<String, Value> values, TextPage page) throws IOException {
        int width = 0;
        for (String name : values.keySet()) {
            width = Math.max(width, TextPage.width(Printable.line(name)));
        }
        for (Map.Entry<String, Value> value : values.entrySet()) {
            String name = Printable.line(value.getKey());
            page.line(name.concat(" ".repeat(width - TextPage.width(name) + 2))
                    .concat(Cells.text(value.getValue(), Cells.DIGITS)));
        }
    }

    private static void writeRemarks(String kind, List<String> remarks, TextPage page) throws IOException {
        for (String remark : remarks) {
            page.line(kind.concat(Printable.line(remark)));
        }
    }
}
