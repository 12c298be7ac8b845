package org.refugia.plugin.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.ServiceRegistration;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.chart.Point;
import org.refugia.fault.ComputationException;
import org.refugia.fault.InputException;
import org.refugia.harness.TestPlatform;
import org.refugia.result.Table;
import org.refugia.study.Finding;
import org.refugia.study.Lab;
import org.refugia.study.Part;
import org.refugia.study.Study;

class ReproduceTest {
    private static final Chart LINE = Chart.of(
            "A line", "t", "=x", List.of(Layer.Line.of("stock", List.of(Point.of(0, 1), Point.GAP, Point.of(2, 0.5)))));
    private static final Part FIGURE = Part.figure("1", "The stock", () -> LINE).assuming("x starts at 1");

    private final Map<String, ServiceRegistration<Study>> registered = new HashMap<>();

    @TempDir
    Path out;

    private record Sample(String id, String title, String citation, Function<Lab, List<Part>> outline)
            implements Study {
        @Override
        public List<Part> parts(Lab lab) {
            return outline.apply(lab);
        }
    }

    @AfterEach
    void removeStudies() {
        registered.values().forEach(ServiceRegistration::unregister);
    }

    @Test
    void writesPagesFilesAndCounts() throws IOException {
        register(
                "one",
                lab -> List.of(
                        FIGURE,
                        Part.panels("2", "Twice", () -> List.of(LINE, LINE)),
                        Part.table(
                                "4",
                                "Values",
                                () -> Table.builder().columns("E").row(0.25).build()),
                        Part.numbers("Table 4", "The effort", "0.25", () -> new double[] {0.2512}),
                        Part.claim(
                                "Theorem 1",
                                "x < 1",
                                "always",
                                () -> Finding.check(false, "x = 2", "Yes.", "Not at first."))));
        assertThat(reproduce("one").out()).containsPattern("one +2 +1 +2 +1 +0 +1 +0\n");
        assertThat(read("index.html")).contains("href=\"one.html\"", "1 reproduced", "1 contradicted");
        assertThat(read("one.html"))
                .contains("Figure 1.", "x starts at 1.", "Table 4.", "x &lt; 1", "Not at first.", "&lt;script&gt;")
                .doesNotContain("<script");
        assertThat(read("one/figure-1.csv")).isEqualTo("series,piece,t,'=x\nstock,1,0,1\nstock,2,2,0.5\n");
        assertThat(read("one/figure-2.svg")).contains("(a) A line", "(b) A line");
        assertThat(read("one/table-4.csv")).isEqualTo("E\n0.25\n");
    }

    @Test
    void whatFailsOrHangsCostsOnlyItself() throws IOException {
        register("broken", lab -> {
            throw new NoClassDefFoundError("Missing");
        });
        register(
                "one",
                lab -> List.of(
                        Part.figure("2", "Fails", () -> {
                            throw new ComputationException("no cycle was found");
                        }),
                        Part.numbers("Section 2", "Hangs", "1", () -> {
                            while (!Thread.currentThread().isInterrupted()) {
                                LockSupport.park();
                            }
                            return new double[] {1};
                        }),
                        Part.table(
                                "1",
                                "Fine",
                                () -> Table.builder().columns("E").row(1).build())));
        Map<String, List<String>> options = Map.of("out", List.of(out.toString()), "seconds", List.of("2"));
        assertThatThrownBy(() -> Called.command("reproduce", List.of("one", "broken"), options))
                .isInstanceOf(ComputationException.class)
                .hasMessageContainingAll(
                        "one, Figure 2: no cycle was found", "Section 2: it was stopped after 2 s", "Missing");
        assertThat(read("one.html")).contains("no cycle was found", "2 not computed", "0 reproduced");
        assertThat(out.resolve("one/table-1.csv")).exists();
    }

    @Test
    void sharedWorkIsDoneOnce() {
        AtomicInteger calls = new AtomicInteger();
        register("one", lab -> {
            Supplier<double[]> shared = lab.once(() -> new double[] {calls.incrementAndGet()});
            return List.of(Part.numbers("a", "", "1", shared), Part.numbers("b", "", "1", shared));
        });
        assertThat(reproduce("one").out()).containsPattern("one +0 +0 +2 +2 ");
        assertThat(calls).hasValue(1);
    }

    @Test
    void aRemovedStudyLosesItsPageAndAnotherKeepsIts() throws IOException {
        List.of("one", "two", "three").forEach(id -> register(id, lab -> List.of(FIGURE)));
        reproduce("one", "two", "three");
        registered.remove("two").unregister();
        reproduce("one");
        assertThat(read("index.html")).contains("one.html", "three.html").doesNotContain("two.html");
        assertThat(out.resolve("two.html")).doesNotExist();
        assertThat(out.resolve("two")).doesNotExist();
        assertThat(out.resolve("three/figure-1.svg")).exists();
    }

    @Test
    void nothingOfTheUsersIsLost() throws IOException {
        register("one", lab -> List.of(FIGURE));
        Files.writeString(out.resolve("index.html"), "my home page");
        assertThatThrownBy(() -> reproduce("one"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("index.html exists");
        Files.move(out.resolve("index.html"), out.resolve("home.html"));
        reproduce("one");
        Files.writeString(out.resolve("one/figure-1.svg"), "retouched");
        assertThat(reproduce("one").err()).contains("figure-1.yours-1.svg");
        assertThat(read("one/figure-1.yours-1.svg")).isEqualTo("retouched");
        assertThat(read("home.html")).isEqualTo("my home page");
        assertThat(reproduce("one").err()).isEmpty();
    }

    @Test
    void aMisspeltPaperGetsASuggestion() {
        register("schaefer", lab -> List.of());
        assertThatThrownBy(() -> reproduce("schafer"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("schaefer");
    }

    private void register(String id, Function<Lab, List<Part>> outline) {
        Study study = new Sample(id, "On <script> fish", "A test (2000)", outline);
        registered.put(id, TestPlatform.context().registerService(Study.class, study, null));
    }

    private Called reproduce(String... papers) {
        return Called.command("reproduce", List.of(papers), Map.of("out", List.of(out.toString())));
    }

    private String read(String path) throws IOException {
        return Files.readString(out.resolve(path));
    }
}
