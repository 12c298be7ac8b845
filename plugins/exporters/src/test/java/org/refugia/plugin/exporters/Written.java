package org.refugia.plugin.exporters;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.refugia.Exporter;
import org.refugia.Selection;
import org.refugia.result.Result;
import org.refugia.result.Table;

/** What an exporter writes, as text. */
final class Written {
    private Written() {}

    static String by(Exporter exporter, Result result, Selection selection) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            exporter.write(result, selection, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    static String by(Exporter exporter, Result result) {
        return by(exporter, result, Selection.DEFAULT);
    }

    static String by(Exporter exporter, Table.Builder table) {
        return by(exporter, Result.builder().table("rows", table.build()).build());
    }
}
