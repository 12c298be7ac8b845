package org.refugia.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.refugia.Exporter;
import org.refugia.Selection;
import org.refugia.engine.registry.Entry;
import org.refugia.engine.registry.Registry;
import org.refugia.fault.InputException;
import org.refugia.fault.RefugiaException;
import org.refugia.internal.support.io.AtomicFile;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.result.Result;

/** Hands a result to an exporter. */
final class Exports {
    private final Registry<Exporter, Exporter> exporters;

    Exports(Registry<Exporter, Exporter> exporters) {
        this.exporters = exporters;
    }

    Exporter exporterFor(Path file) {
        String ending = ModelFormats.ending(file.toString());
        for (Entry<Exporter> entry : exporters.candidates(ending)) {
            if (entry.value().endings().contains(ending)) {
                return exporters.get(entry.id()).value();
            }
        }
        Set<String> known = new TreeSet<>();
        exporters.entries().forEach(entry -> known.addAll(entry.value().endings()));
        throw new InputException(
                "the name " + file + " chooses no format: " + Suggestions.message("ending", ending, known));
    }

    void write(Result result, String format, Selection selection, Path file) {
        exporters.get(format);
        check(result, selection);
        AtomicFile.write(file, out -> write(result, format, selection, out));
    }

    void write(Result result, String format, Selection selection, OutputStream out) throws IOException {
        Entry<Exporter> exporter = exporters.get(format);
        check(result, selection);
        try {
            exporter.value().write(result, selection, out);
        } catch (RefugiaException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw Mishaps.explain("the format " + format, e, List.of(exporter.bundle()));
        }
        out.flush();
    }

    private static void check(Result result, Selection selection) {
        List<String> tables = new ArrayList<>(result.tables().keySet());
        if (!result.values().isEmpty()) {
            tables.add(Selection.VALUES);
        }
        check("table", selection.table(), tables);
        check("chart", selection.chart(), result.chartNames());
    }

    private static void check(String kind, Optional<String> name, List<String> known) {
        if (name.isPresent() && !known.contains(name.get())) {
            throw Suggestions.unknown(kind, name.get(), known);
        }
    }
}
