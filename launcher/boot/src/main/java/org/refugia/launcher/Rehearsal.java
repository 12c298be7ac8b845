package org.refugia.launcher;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.refugia.Analyzer;
import org.refugia.Refugia;
import org.refugia.internal.support.spi.CommandLine;
import org.refugia.internal.support.spi.Streams;

/**
 * Tries every analyzer briefly and throws the results away. The start script runs this once and has the JVM archive
 * the classes that were loaded, which later starts then map instead of reading and verifying them.
 */
final class Rehearsal {
    private static final long MILLISECONDS_EACH = 1000;
    private static final List<String> FORMATS = List.of("table", "json", "csv");

    private final CommandLine commandLine;
    private final Streams nowhere = new Streams(
            OutputStream.nullOutputStream(),
            new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8),
            false,
            false,
            false);

    private Rehearsal(CommandLine commandLine) {
        this.commandLine = commandLine;
    }

    static void perform(Host host) {
        try (Storage scratch = new Storage()) {
            new Rehearsal(host.service(CommandLine.class))
                    .perform(host.service(Refugia.class), scratch.folder().resolve("model.toml"));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void perform(Refugia refugia, Path modelFile) throws InterruptedException {
        attempt("--help");
        attempt("new", "model", modelFile.toString());
        List<String> models = new ArrayList<>(List.of(modelFile.toString()));
        refugia.models().stream().limit(1).forEach(model -> models.add(model.id()));
        for (String model : models) {
            attempt("describe", model);
        }
        for (Analyzer analyzer : refugia.analyzers()) {
            for (int i = 0; i < FORMATS.size(); i++) {
                if (!attempt(analyzer.id(), models.get(i % models.size()), "--format", FORMATS.get(i))) {
                    break;
                }
            }
        }
    }

    /** Runs a command, and tells whether it ended in time. */
    private boolean attempt(String... words) throws InterruptedException {
        Thread run = new Thread(() -> commandLine.run(List.of(words), nowhere), "refugia-rehearsal");
        run.start();
        run.join(MILLISECONDS_EACH);
        boolean ended = !run.isAlive();
        run.interrupt();
        run.join(MILLISECONDS_EACH);
        return ended;
    }
}
