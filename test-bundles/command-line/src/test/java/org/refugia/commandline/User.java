package org.refugia.commandline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Someone with a home folder of their own, who runs programs there. */
final class User {
    static final Path ROOT = Path.of(System.getProperty("project.root", "../.."))
            .toAbsolutePath()
            .normalize();
    static final Path DISTRIBUTION = ROOT.resolve("launcher/distribution/target/refugia");
    static final String REFUGIA = DISTRIBUTION.resolve("bin/refugia").toString();

    /** So long that only a hang reaches it. */
    static final long PATIENCE_SECONDS = 240;

    private final Path home;
    private final Map<String, String> environment = new HashMap<>();

    record Outcome(int status, String out, String err) {
        /** The output of a run that succeeded without a word on standard error. */
        String quietOutput() {
            assertThat(err).isEmpty();
            assertThat(status).as(out).isZero();
            return out;
        }

        /** A number in the last row of CSV output. */
        double last(String column) {
            List<String> rows = quietOutput().lines().toList();
            int index = List.of(rows.get(0).split(",", -1)).indexOf(column);
            return Double.parseDouble(rows.get(rows.size() - 1).split(",", -1)[index]);
        }
    }

    /** A process whose output collects in files, so that it never blocks. */
    record Running(Process process, Path out, Path err) {
        void type(String text) throws IOException {
            OutputStream in = process.getOutputStream();
            in.write(text.getBytes(StandardCharsets.UTF_8));
            in.flush();
        }

        boolean hasShown(String text) {
            return read(out).contains(text);
        }

        void await(String text) throws InterruptedException {
            long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
            while (!hasShown(text) && process.isAlive() && System.nanoTime() < deadline) {
                Thread.sleep(20);
            }
            assertThat(read(out)).as(read(err)).contains(text);
        }

        Outcome finish() throws IOException, InterruptedException {
            process.getOutputStream().close();
            try {
                assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).isTrue();
            } finally {
                process.destroyForcibly();
            }
            return new Outcome(process.exitValue(), read(out), read(err));
        }

        private static String read(Path file) {
            try {
                return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    User(Path home) {
        this.home = home;
        environment.put("HOME", home.toString());
        environment.put("REFUGIA_CACHE", "");
        environment.put("JAVA_HOME", System.getProperty("java.home"));
    }

    User with(String variable, Object value) {
        environment.put(variable, value.toString());
        return this;
    }

    /** Runs the distribution's start script with words that hold no spaces. */
    Outcome refugia(String line) throws IOException, InterruptedException {
        return startRefugia(line).finish();
    }

    Running startRefugia(String line) throws IOException {
        List<String> command = new ArrayList<>(List.of(REFUGIA));
        command.addAll(List.of(line.split(" ")));
        return start(command.toArray(String[]::new));
    }

    /** Runs a script, in which {@code $REFUGIA} is the start script. Its text is UTF-8 in any locale. */
    Outcome sh(String script) throws IOException, InterruptedException {
        Running shell = with("REFUGIA", REFUGIA).start("sh", "-e");
        shell.type(script);
        return shell.finish();
    }

    Running start(String... command) throws IOException {
        Path out = Files.createTempFile(home, "out", ".log");
        Path err = Files.createTempFile(home, "err", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("REFUGIA_") || name.matches("JAVA_OPTS|.*JAVA.*_OPTIONS"));
        builder.environment().putAll(environment);
        return new Running(builder.start(), out, err);
    }
}
