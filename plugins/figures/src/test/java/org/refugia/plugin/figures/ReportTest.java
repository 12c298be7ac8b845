package org.refugia.plugin.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refugia.fault.InputException;

class ReportTest {
    private static final String SCHAEFER = """
            [parameters]
            r = 0.5
            K = 1000
            q = 0.01
            E = 10
            [states]
            x = { initial = 100, rate = "r*x*(1 - x/K) - q*E*x" }
            [fishery]
            effort = { E = { max = 80 } }
            yield = "q*E*x"
            [presets.slow]
            set = { r = 0.25 }
            """;

    @TempDir
    Path folder;

    @Test
    void whatAppliesIsWrittenAndTheRestSaysWhy() throws IOException {
        String page = report(SCHAEFER, "--preset", "slow");
        assertThat(section(page, "equations")).contains("<mfrac><mi>x</mi><mi>K</mi></mfrac>");
        assertThat(section(page, "time")).contains("--preset slow", "<svg");
        assertThat(section(page, "reference-points")).contains("<dt>msy</dt><dd>62.5</dd>");
        // The stock collapses at r/q = 25.
        assertThat(section(page, "effort")).contains("--vary E=0:30", "<svg");
        assertThat(section(page, "optimum")).contains("Does not apply", "rent");
        assertThat(section(page, "design")).contains("Does not apply", "names no reserve");
    }

    @Test
    void anUnusedEffortWithoutALimitIsVariedInItsOwnUnit() throws IOException {
        String page = report("""
                [parameters]
                E = 0
                F = 0
                [states]
                x = { initial = 1, rate = "x*(1 - x) - (1e-6*E + 100*F)*x" }
                [fishery]
                effort = { E = {}, F = {} }
                """);
        assertThat(section(page, "effort")).contains("--vary E=0:2000000", "--vary F=0:0.02");
    }

    /** The gap to the end falls to 1% in 4.6 / rate. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e5})
    void theTimeSpanFollowsTheModelsUnitOfTime(double rate) throws IOException {
        String page = report("[states]\nx = { initial = 1, rate = \"" + rate + "*(2 - x)\" }");
        assertThat(until(page) * rate).isBetween(4.6, 9.2);
    }

    @Test
    void anOscillationIsShownForAboutTenTurns() throws IOException {
        String page = report("[states]\nx = { initial = 2, rate = \"cos(t/100)/100\" }");
        assertThat(until(page) / (200 * Math.PI)).isBetween(8.0, 12.0);
    }

    @Test
    void aChangeAfterALongRestIsShown() throws IOException {
        assertThat(until(report("[states]\nx = { initial = 1, rate = \"if(t < 300, 2, 5) - x\" }")))
                .isBetween(305.0, 600.0);
    }

    @Test
    void fastMixingDoesNotHideSlowGrowth() throws IOException {
        String page = report("""
                [states]
                x = { initial = 0, rate = "1e7*(y - x) + 2 - x" }
                y = { initial = 1, rate = "1e7*(x - y) + 2 - y" }
                """);
        assertThat(until(page)).isBetween(3.0, 10.0);
    }

    @Test
    void aRunThatBlowsUpIsShownBeforeItDoes() throws IOException {
        String page = report("[states]\nx = { initial = 0.5, rate = \"x^2\" }");
        assertThat(until(page)).isBetween(0.5, 2.0);
        assertThat(section(page, "time")).contains("<svg", "A longer run fails");
    }

    @Test
    void badInputWritesNothing() throws IOException {
        assertThatThrownBy(() -> report(SCHAEFER, "--set", "k=3"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("K");
        assertThat(folder.resolve("report.html")).doesNotExist();
        String model = folder.resolve("model.toml").toString();
        assertThatThrownBy(() -> Called.command("report", List.of(model), Map.of("out", List.of(model))))
                .isInstanceOf(InputException.class);
        assertThat(Files.readString(Path.of(model))).isEqualTo(SCHAEFER);
    }

    private String report(String model) throws IOException {
        return report(model, "--seconds", "100");
    }

    private String report(String model, String option, String value) throws IOException {
        Path file = Files.writeString(folder.resolve("model.toml"), model);
        Path out = folder.resolve("report.html");
        Called.command(
                "report",
                List.of(file.toString()),
                Map.of("out", List.of(out.toString()), option.substring(2), List.of(value)));
        return Files.readString(out);
    }

    private static String section(String page, String id) {
        int start = page.indexOf("<section id=\"" + id + "\"");
        return page.substring(start, page.indexOf("</section>", start));
    }

    private static double until(String page) {
        Matcher option = Pattern.compile("--until ([^< ]+)").matcher(section(page, "time"));
        assertThat(option.find()).isTrue();
        return Double.parseDouble(option.group(1));
    }
}
