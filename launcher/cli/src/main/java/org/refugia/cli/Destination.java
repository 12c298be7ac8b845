package org.refugia.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.refugia.Exporter;
import org.refugia.Refugia;
import org.refugia.Selection;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.OptionValues;
import org.refugia.option.Option;
import org.refugia.result.Result;

/** Where a result goes, and in which format. It is settled before the run, so that a slip costs no computing. */
final class Destination {
    private static final String DEFAULT_FORMAT = "table";

    private final Refugia refugia;
    private final Console console;
    private final Optional<Path> file;
    private final Exporter exporter;
    private final Selection selection;

    Destination(Refugia refugia, Call call, Console console) {
        OptionValues options = call.values(PlatformOptions.ANALYSIS);
        this.refugia = refugia;
        this.console = console;
        this.file = options.find(PlatformOptions.OUT)
                .filter(path -> !path.toString().equals("-"));
        this.selection = new Selection(options.find(PlatformOptions.TABLE), options.find(PlatformOptions.CHART));
        file.ifPresent(Destination::checkWritable);
        this.exporter = options.find(PlatformOptions.FORMAT)
                .map(refugia::exporter)
                .or(() -> file.map(refugia::exporterFor))
                .orElseGet(() -> refugia.exporter(DEFAULT_FORMAT));
        if (toTerminal()) {
            TextOnly.check(exporter);
        }
    }

    /** Refuses to write the result over a file that the run reads. */
    void protect(String input) {
        try {
            if (file.isPresent() && Files.isRegularFile(file.get()) && Files.isSameFile(file.get(), Path.of(input))) {
                throw new InputException("--out " + file.get() + " would overwrite an input of this run");
            }
        } catch (IOException | InvalidPathException noSuchInput) {
            // The input is an id, or its absence is reported by what reads it.
        }
    }

    /** Likewise for the file of an option, which may not exist yet because the run is to write it. */
    void protect(Option<?> option, String name) {
        protect(name);
        try {
            if (file.isPresent()
                    && !Files.exists(file.get())
                    && plain(file.get()).equals(plain(Path.of(name)))) {
                throw new InputException(
                        "--out and " + option + " both name " + name + "; give each a file of its own");
            }
        } catch (InvalidPathException noPath) {
            // That is reported by what reads the option.
        }
    }

    void write(Result result) {
        if (file.isPresent()) {
            refugia.export(result, exporter.id(), selection, file.get());
        } else {
            print(result);
        }
        // In a file, warnings are easily never seen.
        if (!exporter.includesWarnings()
                || (file.isPresent() && console.streams().errIsTerminal())) {
            result.warnings().forEach(console::warn);
        }
    }

    private void print(Result result) {
        try {
            refugia.export(
                    result,
                    exporter.id(),
                    selection,
                    toTerminal() ? new TextOnly(exporter, console.bytes()) : console.bytes());
            console.bytes().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean toTerminal() {
        return file.isEmpty() && console.streams().outIsTerminal();
    }

    private static Path plain(Path file) {
        return file.toAbsolutePath().normalize();
    }

    private static void checkWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException("cannot write " + file + ": it is a folder");
        }
        Path existing = file.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.exists(file) && !Files.isDirectory(existing)) {
            throw new InputException("cannot write " + file + ": " + existing + " is not a folder");
        }
        if (!Files.isWritable(existing)) {
            throw new InputException("cannot write " + file + ": " + existing + " is read-only");
        }
    }
}
