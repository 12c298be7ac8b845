package org.refugia.benchmarks;

import java.nio.file.Path;

/** What the script tells a benchmark. */
public final class Settings {
    private Settings() {}

    /** Whether a quick look is wanted: smaller problems and fewer rounds. */
    public static boolean isShort() {
        return Boolean.getBoolean("benchmark.short");
    }

    /** The project's folder. */
    public static Path root() {
        return Path.of(System.getProperty("benchmark.root", "../.."));
    }

    /** The start script of the distribution that was built with the benchmarks. */
    public static Path launcher() {
        return root().resolve("launcher/distribution")
                .resolve(System.getProperty("benchmark.target", "target"))
                .resolve("refugia/bin/refugia");
    }
}
