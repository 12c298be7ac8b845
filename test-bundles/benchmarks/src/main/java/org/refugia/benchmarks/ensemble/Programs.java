package org.refugia.benchmarks.ensemble;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.refugia.benchmarks.Settings;

/** Builds and runs the peers that are other programs. */
final class Programs {
    private static final Path SOURCES = Settings.root().resolve("test-bundles/benchmarks/peers");

    private Programs() {}

    /** The compiled C++ program; empty without g++ and Boost's headers. */
    static Optional<String> odeint() {
        String program = scratch(".exe").toString();
        String source = SOURCES.resolve("odeint.cpp").toString();
        return Optional.of(program)
                .filter(any -> works(List.of(
                        "g++", "-std=c++17", "-O3", "-march=native", "-DNDEBUG", "-pthread", source, "-o", program)));
    }

    /** The command of the SciPy script; empty if no Python has SciPy. */
    static Optional<List<String>> scipy() {
        return Stream.of("python3", "/usr/bin/python3")
                .filter(python -> works(List.of(python, "-c", "import scipy")))
                .findFirst()
                .map(python -> List.of(python, SOURCES.resolve("solve_ivp.py").toString()));
    }

    static List<String> output(List<String> command) {
        Path file = scratch(".txt");
        run(command, Redirect.to(file.toFile()), Redirect.INHERIT);
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void run(List<String> command, Redirect output, Redirect errors) {
        try {
            int status = new ProcessBuilder(command)
                    .redirectOutput(output)
                    .redirectError(errors)
                    .start()
                    .waitFor();
            if (status != 0) {
                throw new IOException(command + " ended with status " + status);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** A file that goes when the benchmark ends. */
    static Path scratch(String ending) {
        try {
            Path file = Files.createTempFile("refugia-benchmark", ending);
            file.toFile().deleteOnExit();
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean works(List<String> command) {
        try {
            run(command, Redirect.DISCARD, Redirect.DISCARD);
            return true;
        } catch (UncheckedIOException missing) {
            return false;
        }
    }
}
