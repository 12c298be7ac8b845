package org.refugia.commandline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refugia.commandline.User.Outcome;

/** A run from the class archive, which starts bundles only as it needs them, answers as one that starts them all. */
@DisabledOnOs(OS.WINDOWS)
class FastStartIT {
    @TempDir
    static Path home;

    @BeforeAll
    static void prepare() throws IOException, InterruptedException {
        withArchive().refugia("--prepare").quietOutput();
        withArchive().refugia("new model drop/bay.toml").quietOutput();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | optimum drop/bay.toml --format json
            0 | optimum bay --plugins drop --format json
            0 | sweep kar-chakraborty-2009 --of optimum --vary alpha=0.7,0.8 --format csv
            2 | optimum kar-chakraborty-209
            2 | optimum drop/bay.tom
            2 | simulate kar-matsuda-2008 --until 1 --out stocks.sgv
            """)
    void theAnswerIsTheSame(int status, String line) throws IOException, InterruptedException {
        Outcome fast = withArchive().refugia(line);
        assertThat(fast.status()).as(fast.err()).isEqualTo(status);
        assertThat(fast).isEqualTo(new User(home).refugia(line));
    }

    @Test
    void anAnalysisMapsItsClassesAndLeavesOtherBundlesAlone() throws IOException, InterruptedException {
        withArchive()
                .with("REFUGIA_OPTS", "-Xlog:class+load:file=classes.log")
                .refugia("optimum kar-chakraborty-2009 --out optimum.csv")
                .quietOutput();
        assertThat(Files.readAllLines(home.resolve("classes.log")))
                .anyMatch(entry -> entry.contains("OptimumAnalyzer source: shared objects file"))
                .noneMatch(entry -> entry.matches(".*(SweepAnalyzer|karmatsuda|SvgExporter|TomlFormat).*"));
    }

    @Test
    void withoutItsIndexARunStartsAllBundles() throws IOException, InterruptedException {
        Path cache = Files.createDirectory(home.resolve("no index"));
        try (Stream<Path> files = Files.list(home.resolve("my cache"))) {
            Path archive = files.filter(file -> file.toString().endsWith(".jsa"))
                    .findAny()
                    .orElseThrow();
            Files.copy(archive, cache.resolve(archive.getFileName()));
        }
        assertThat(new User(home)
                        .with("REFUGIA_CACHE", cache)
                        .refugia("optimum drop/bay.toml")
                        .quietOutput())
                .contains("shadow_x");
    }

    private static User withArchive() {
        return new User(home).with("REFUGIA_CACHE", home.resolve("my cache"));
    }
}
