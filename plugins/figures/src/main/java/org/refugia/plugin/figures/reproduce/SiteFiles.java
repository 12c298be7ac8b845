package org.refugia.plugin.figures.reproduce;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.refugia.Exporter;
import org.refugia.Selection;
import org.refugia.result.Result;
import org.refugia.result.Table;

/** The files of a reproduction by their relative paths, gathered before any is written. */
final class SiteFiles {
    private final Map<String, byte[]> contents = new LinkedHashMap<>();
    private final Exporter csv;

    SiteFiles(Exporter csv) {
        this.csv = csv;
    }

    void addText(String path, String text) {
        contents.put(path, text.getBytes(StandardCharsets.UTF_8));
    }

    void addTable(String path, Table table) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            csv.write(Result.builder().table("data", table).build(), Selection.DEFAULT, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        contents.put(path, out.toByteArray());
    }

    Map<String, byte[]> contents() {
        return Collections.unmodifiableMap(contents);
    }
}
