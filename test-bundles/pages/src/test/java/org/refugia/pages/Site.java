package org.refugia.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A fresh folder in the build folder, where the distribution's launcher is run. It stays, to be looked at. */
record Site(Path folder) {
    static Site emptied() throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "site")).toAbsolutePath();
        try (Stream<Path> old = Files.walk(folder)) {
            for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
        return new Site(Files.createDirectories(folder));
    }

    /** Runs a command that must succeed and keep standard error empty, and gives its output. */
    String refugia(String... words) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(System.getProperty("refugia.launcher")));
        command.addAll(List.of(words));
        ProcessBuilder launch = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out.txt").toFile())
                .redirectError(folder.resolve("err.txt").toFile());
        launch.environment().put("REFUGIA_PLUGINS", "");
        launch.environment().remove("DISPLAY");
        Process process = launch.start();
        try {
            assertThat(process.waitFor(8, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(Files.readString(folder.resolve("err.txt")))
                .as("standard error of %s", command)
                .isEmpty();
        assertThat(process.exitValue()).isZero();
        return Files.readString(folder.resolve("out.txt"));
    }

    /** The files with this ending, at any depth below a path of the site. */
    List<Path> files(String below, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(folder.resolve(below))) {
            return all.filter(path -> path.toString().endsWith(ending)).sorted().toList();
        }
    }
}
