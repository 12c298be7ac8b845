package org.refugia.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Whole processes, from the start script to the exit, against a JVM that does nothing. */
public final class StartupBenchmark {
    private static final Path GNU_TIME = Path.of("/usr/bin/time");

    /** The program of the empty JVM. */
    public static final class Nothing {
        private Nothing() {}

        public static void main(String[] arguments) {}
    }

    /** A command, and the folder of its class archive; empty for none. */
    private record Case(String title, String cache, List<String> command) {}

    private StartupBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path scratch = Files.createTempDirectory("refugia-startup");
        try {
            measure(cases(scratch), scratch);
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private static List<Case> cases(Path scratch) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = System.getProperty("java.class.path").split(File.pathSeparator, -1)[0];
        String refugia = Settings.launcher().toString();
        String cache = scratch.toString();
        String file = scratch.resolve("bay.toml").toString();
        run(cache, List.of(refugia, "--prepare"));
        run(cache, List.of(refugia, "new", "model", file));
        List<String> optimum = List.of(refugia, "optimum", "kar-chakraborty-2009");
        return List.of(
                new Case("an empty JVM", "", List.of(java, "-cp", classes, Nothing.class.getName())),
                new Case("`optimum kar-chakraborty-2009`", cache, optimum),
                new Case("`optimum` of a model file", cache, List.of(refugia, "optimum", file)),
                new Case("`--version`, which starts all bundles", cache, List.of(refugia, "--version")),
                new Case("`optimum kar-chakraborty-2009`, no class archive", "", optimum));
    }

    /** The cases take turns, so that a passing load on the machine falls on all of them. */
    private static void measure(List<Case> cases, Path scratch) throws IOException {
        int rounds = Settings.isShort() ? 3 : 15;
        double[][] seconds = new double[cases.size()][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < cases.size(); i++) {
                Case each = cases.get(i);
                seconds[i][round] = Stopwatch.seconds(() -> run(each.cache, each.command));
            }
        }
        Report report = Report.of("Start-up", "Process", "Median ms", "Times an empty JVM", "Peak MB");
        for (int i = 0; i < cases.size(); i++) {
            double median = median(seconds[i]);
            report.row(
                    cases.get(i).title,
                    1000 * median,
                    median / median(seconds[0]),
                    peakMegabytes(cases.get(i), scratch));
        }
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static Object peakMegabytes(Case each, Path scratch) throws IOException {
        if (!Files.isExecutable(GNU_TIME) || !System.getProperty("os.name").equals("Linux")) {
            return "needs GNU time";
        }
        Path kilobytes = scratch.resolve("peak");
        List<String> timed = new ArrayList<>(List.of(GNU_TIME.toString(), "-f", "%M", "-o", kilobytes.toString()));
        timed.addAll(each.command);
        run(each.cache, timed);
        return Double.parseDouble(Files.readString(kilobytes).strip()) / 1024;
    }

    private static void run(String cache, List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("REFUGIA_CACHE", cache);
        builder.environment().put("REFUGIA_PLUGINS", "");
        try {
            if (builder.start().waitFor() != 0) {
                throw new IllegalStateException(command + " failed");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
