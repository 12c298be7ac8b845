package org.refugia.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.refugia.contracts.Product.REFUGIA;
import static org.refugia.contracts.Product.ROOT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refugia.Request;
import org.refugia.result.Result;

class ManualTest {
    private static final Pattern MODEL_FILE = Pattern.compile("(?s)```toml\n(.*?)```");
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:|#)([^)#\\s]+)[^)]*\\)");

    @TempDir
    Path folder;

    private String example(String page) throws IOException {
        String text = MODEL_FILE
                .matcher(Files.readString(ROOT.resolve(page)))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        return Files.writeString(folder.resolve("example.toml"), text).toString();
    }

    @Test
    void theReadmesModelHasClarksOptimum() throws IOException {
        // With r = 0.5, K = 1, c/p = 0.2 and delta = 0.05, the golden rule is x = (b + sqrt(b^2 + 8 (c/p)
        // (delta/r)))/4.
        double b = 0.2 + 1 - 0.1;
        assertThat(REFUGIA.run(Request.of("optimum", example("README.md"))).number("x"))
                .isCloseTo((b + Math.sqrt(b * b + 8 * 0.2 * 0.1)) / 4, within(1e-10));
    }

    @Test
    void theManualsModelRestsAtItsCapacitiesUnfished() throws IOException {
        Result result = REFUGIA.run(Request.of("simulate", example("docs/models.md"))
                .preset("depleted")
                .set("E", 0)
                .option("until", 100));
        assertThat(result.number("inside")).isCloseTo(0.3, within(1e-7));
        assertThat(result.number("outside")).isCloseTo(0.7, within(1e-7));
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            List<Path> pages = Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")))
                    .toList();
            for (Path page : pages) {
                String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", "");
                assertThat(LOCAL_LINK.matcher(prose).results().map(link -> page.resolveSibling(link.group(1))))
                        .allSatisfy(target -> assertThat(target).exists());
            }
        }
    }
}
