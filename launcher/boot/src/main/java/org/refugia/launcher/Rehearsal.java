package org.refugia.launcher;

import java.io.File;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.refugia.Analyzer;
import org.refugia.Refugia;
import org.refugia.internal.support.spi.CommandLine;
import org.refugia.internal.support.spi.Streams;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Parameter;
import org.refugia.option.Option;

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

    /** Writes the index of bundles, and then rehearses in a framework that starts from it, as later runs will. */
    static Host perform(Distribution distribution, Settings settings, File indexFile) {
        Host surveyed = Host.start(distribution, settings);
        Survey.of(surveyed.context()).write(indexFile);
        String analyzer = surveyed.service(Refugia.class).analyzers().get(0).id();
        surveyed.stop();
        BundleIndex index = BundleIndex.read(indexFile);
        Host host = index.knowsAnalyzer(analyzer)
                ? Host.startFor(analyzer, index, distribution, settings)
                : Host.start(distribution, settings);
        try (Storage scratch = new Storage()) {
            new Rehearsal(host.service(CommandLine.class))
                    .perform(host.service(Refugia.class), scratch.folder().resolve("model.toml"));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return host;
    }

    private void perform(Refugia refugia, Path modelFile) throws InterruptedException {
        // Listing the analyzers wakes every bundle, and so the commands too.
        List<Analyzer> analyzers = refugia.analyzers();
        attempt(List.of("--help"));
        List<String> models = new ArrayList<>();
        attempt(List.of("new", "model", modelFile.toString()));
        if (Files.exists(modelFile)) {
            models.add(modelFile.toString());
        }
        refugia.models().stream().limit(1).forEach(model -> models.add(model.id()));
        for (String model : models) {
            attempt(List.of("describe", model));
        }
        for (Analyzer analyzer : analyzers) {
            tryOut(analyzer, models, refugia);
        }
    }

    private void tryOut(Analyzer analyzer, List<String> models, Refugia refugia) throws InterruptedException {
        for (int round = 0; round < FORMATS.size() && !models.isEmpty(); round++) {
            String model = models.get(round % models.size());
            List<String> words = new ArrayList<>(List.of(analyzer.id(), model, "--format", FORMATS.get(round)));
            words.addAll(guessOptions(analyzer, refugia.model(model), round == 0));
            if (!attempt(words) && round > 0) {
                break;
            }
        }
    }

    /** Values that get an analyzer past its checks; with {@code open}, also for numbers that have no default. */
    private static List<String> guessOptions(Analyzer analyzer, ModelDefinition model, boolean open) {
        List<String> words = new ArrayList<>();
        for (Option<?> option : analyzer.options()) {
            boolean unset = option.isRequired() || (open && option.defaultText().isEmpty());
            if (option.kind() == Option.Kind.NUMBER && unset) {
                words.add(option + "=1");
            } else if (option.kind() == Option.Kind.VARIATION
                    && option.isRequired()
                    && !model.parameters().isEmpty()) {
                Parameter first = model.parameters().get(0);
                words.add(option + "=" + first.name() + "=" + first.value() / 2 + ":" + first.value());
            }
        }
        return words;
    }

    /** Runs a command, and tells whether it ended in time. */
    private boolean attempt(List<String> words) throws InterruptedException {
        Thread run = new Thread(() -> commandLine.run(words, nowhere), "refugia-rehearsal");
        run.start();
        run.join(MILLISECONDS_EACH);
        boolean ended = !run.isAlive();
        run.interrupt();
        run.join(MILLISECONDS_EACH);
        return ended;
    }
}
