package org.refugia.dropins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refugia.Monitor;
import org.refugia.Request;
import org.refugia.Selection;
import org.refugia.fault.ComputationException;
import org.refugia.result.Result;

class DropFolderTest {
    @TempDir
    Path folder;

    private RunningPlatform platform;

    static String modelFile(String id, String title) {
        return "id = \"%s\"\ntitle = \"%s\"\n[states]\nx = { initial = 1, rate = \"-x\" }\n".formatted(id, title);
    }

    @BeforeEach
    void start() {
        platform = new RunningPlatform(folder);
    }

    @AfterEach
    void stop() {
        platform.close();
    }

    @Test
    void everyKindOfServiceComesIsUpdatedAndGoes() throws IOException {
        platform.drop("example.jar", Jars.sound(1));
        platform.await("all services", () -> isRunning(1));
        Request request = Request.of("end", "decay");
        Result result = platform.refugia.run(request);
        assertThat(result.number("end")).isCloseTo(Math.exp(-1), within(1e-8));
        assertThat(platform.refugia.run(request.integrator("euler")).number("end"))
                .isCloseTo(Math.pow(7 / 8.0, 8), within(1e-15));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        platform.refugia.export(result, "names", Selection.DEFAULT, out);
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("end");

        platform.drop("example.jar", Jars.sound(2));
        platform.await("the update", () -> {
            assertThat(platform.title("decay")).as("an update leaves no gap").isNotEqualTo("absent");
            return isRunning(2);
        });
        assertThat(platform.refugia.run(request).number("end")).isCloseTo(Math.exp(-2), within(1e-8));

        platform.delete("example.jar");
        platform.await("the removal", () -> platform.droppedBundles() == 0);
        assertThatThrownBy(() -> platform.refugia.run(request)).hasMessageContaining("unknown analyzer 'end'");
        assertThat(platform.announced("")).isEmpty();
    }

    private boolean isRunning(double rate) {
        return platform.title("decay").equals(Double.toString(rate))
                && platform.droppedBundles() == 1
                && !platform.title("coded-decay").equals("absent")
                && platform.refugia.analyzers().stream()
                        .anyMatch(analyzer -> analyzer.id().equals("end"))
                && platform.refugia.exporters().stream()
                        .anyMatch(exporter -> exporter.id().equals("names"))
                && platform.refugia.integrators().stream()
                        .anyMatch(integrator -> integrator.id().equals("euler"));
    }

    @Test
    void aBareModelFileComesIsUpdatedAndGoes() {
        platform.drop("cod.toml", modelFile("cod", "first"));
        platform.awaitTitle("cod", "first");
        platform.drop("cod.toml", modelFile("cod", "broken").replace("-x", "-y"));
        assertThat(platform.awaitAnnounced("cod.toml:4")).contains("unknown name 'y'", "earlier version stays");
        assertThat(platform.title("cod")).isEqualTo("first");
        platform.drop("cod.toml", modelFile("cod", "second"));
        platform.awaitTitle("cod", "second");
        platform.await("no problem", () -> platform.problems().isEmpty());
        platform.delete("cod.toml");
        platform.awaitTitle("cod", "absent");
    }

    @Test
    void whatLiesThereAtTheStartIsUsableAtOnce() {
        platform.close();
        platform.drop("a-user.jar", Jars.bundle("user", "user", Map.of()));
        platform.drop("z-library.jar", library("1.0.0"));
        platform.drop("listed.jar", Jars.listing("models/cod.toml", "models/cod.toml", modelFile("cod", "listed")));
        platform.drop("ling.toml", modelFile("ling", "bare"));
        platform = new RunningPlatform(folder);
        assertThat(List.of("borrowing", "cod", "ling")).map(platform::title).containsExactly("1.0.0", "listed", "bare");
        assertThat(platform.announced("")).isEmpty();
    }

    private static byte[] library(String version) {
        return Jars.bundle(
                "library",
                "library",
                Map.of("Bundle-Version", version, "Export-Package", "org.refugia.dropins.library"));
    }

    @Test
    void aBundleFollowsItsLibrary() {
        platform.drop("user.jar", Jars.bundle("user", "user", Map.of()));
        assertThat(platform.awaitAnnounced("user.jar")).contains("org.refugia.dropins.library", "no bundle provides");
        platform.drop("library.jar", library("1.0.0"));
        platform.awaitTitle("borrowing", "1.0.0");
        platform.drop("library.jar", library("1.1.0"));
        platform.awaitTitle("borrowing", "1.1.0");
        platform.delete("library.jar");
        platform.await("the loss", () -> platform.problems().toString().contains("no bundle provides"));
        assertThat(platform.title("borrowing")).isEqualTo("absent");
    }

    @Test
    void aCopyThatStallsIsReportedOnceAndLoadedWhenItEnds() throws IOException {
        byte[] jar = Jars.sound(1);
        try (OutputStream copy = Files.newOutputStream(folder.resolve("example.jar"))) {
            copy.write(jar, 0, jar.length / 2);
            platform.awaitAnnounced("still being copied");
            copy.write(jar, jar.length / 2, jar.length - jar.length / 2);
        }
        platform.awaitTitle("decay", "1.0");
        platform.await("no problem", () -> platform.problems().isEmpty());
        assertThat(platform.announced("example.jar")).hasSize(1);
    }

    @Test
    void aDuplicateIdHasOneWinnerWhateverTheOrderOfArrival() {
        platform.drop("b.toml", modelFile("cod", "from b"));
        platform.awaitTitle("cod", "from b");
        platform.drop("a.toml", modelFile("cod", "from a"));
        platform.drop("c.toml", modelFile("mondal-2014", "usurper"));
        assertThat(platform.awaitAnnounced("'cod'")).matches(".*b\\.toml.*not used.*a\\.toml.*wins");
        assertThat(platform.awaitAnnounced("c.toml")).contains("org.refugia.mondal-2014");
        assertThat(platform.title("cod")).isEqualTo("from a");
        assertThat(platform.title("mondal-2014")).isNotEqualTo("usurper");
        assertThat(platform.problems()).hasSize(2);
        platform.delete("a.toml");
        platform.awaitTitle("cod", "from b");
    }

    @Test
    void aRunWhoseBundleGoesFinishesOrSaysWhyNot() {
        Monitor removing = new Monitor() {
            @Override
            public void progress(double fraction) {
                platform.delete("slow.jar");
                platform.await("the removal", () -> platform.droppedBundles() == 0);
                // Once a later bundle runs, the framework has done with the removed one.
                platform.drop("later.jar", Jars.sound(1));
                platform.awaitTitle("decay", "1.0");
                platform.delete("later.jar");
                platform.await("the removal", () -> platform.droppedBundles() == 0);
            }
        };
        Request request = Request.of("slow", "mondal-2014");
        dropSlow();
        assertThat(platform.refugia.run(request, removing).value("done").text()).isEqualTo("true");
        dropSlow();
        assertThatThrownBy(() -> platform.refugia.run(request.option("late-class", "true"), removing))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("slow.jar was removed or updated while it ran");
    }

    private void dropSlow() {
        platform.drop("slow.jar", Jars.bundle("slow", "slow", Map.of()));
        platform.await(
                "the analyzer",
                () -> platform.refugia.analyzers().stream()
                        .anyMatch(analyzer -> analyzer.id().equals("slow")));
    }

    @Test
    void twoHundredRoundsLeaveNoClassBehind() {
        List<byte[]> versions = List.of(Jars.sound(1), Jars.sound(2));
        List<WeakReference<Object>> old = new ArrayList<>();
        for (int round = 0; round < 200; round++) {
            for (int rate = 1; rate <= 2; rate++) {
                int expected = rate;
                platform.drop("example.jar", versions.get(rate - 1));
                platform.await("version " + rate, () -> isRunning(expected));
                useAndRemember(rate, old);
            }
            platform.delete("example.jar");
            platform.await("the removal", () -> platform.droppedBundles() == 0);
        }
        platform.await("collection", () -> {
            System.gc();
            return old.stream().allMatch(reference -> reference.get() == null);
        });
        assertThat(old).hasSize(800);
    }

    private void useAndRemember(int rate, List<WeakReference<Object>> old) {
        assertThat(platform.refugia.run(Request.of("end", "decay")).number("end"))
                .isCloseTo(Math.exp(-rate), within(1e-8));
        assertThat(platform.refugia
                        .run(Request.of("end", "coded-decay").integrator("euler"))
                        .number("end"))
                .isCloseTo(Math.pow(7 / 8.0, 8), within(1e-15));
        old.add(new WeakReference<>(platform.refugia.analyzer("end").getClass().getClassLoader()));
        old.add(new WeakReference<>(platform.refugia
                .compile(platform.refugia.model("decay"))
                .compiledEquations()
                .getClass()));
    }
}
