package org.refugia.dropins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.Manifest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.refugia.Request;

/** All faults meet one platform, so each case also shows that those before it did no harm. */
class BrokenBundleTest {
    private static RunningPlatform platform;

    @BeforeAll
    static void start(@TempDir Path folder) {
        platform = new RunningPlatform(folder);
    }

    @AfterAll
    static void stop() {
        platform.close();
    }

    static List<Arguments> faults() {
        byte[] sound = Jars.sound(3);
        byte[] flipped = sound.clone();
        for (int i = sound.length / 2; i < sound.length / 2 + 200; i++) {
            flipped[i] ^= 1;
        }
        byte[] classOfJava99 = {(byte) 0xCA, (byte) 0xFE, (byte) 0xBA, (byte) 0xBE, 0, 0, 0, (byte) (99 + 44)};
        String model = DropFolderTest.modelFile("cod", "listed");
        return List.of(
                argumentSet(
                        "hanging activator",
                        Jars.withActivator("hanging", "HangingActivator"),
                        "has not finished starting"),
                argumentSet("half copied", Arrays.copyOf(sound, sound.length / 2), "not a whole jar"),
                argumentSet("corrupt", flipped, "not a whole jar"),
                argumentSet("text", "<html>Not found</html>".getBytes(StandardCharsets.UTF_8), "not a whole jar"),
                argumentSet("no bundle", Jars.sound(3, jar -> jar.setManifest(new Manifest())), "not an OSGi bundle"),
                argumentSet(
                        "missing import",
                        with("Import-Package", "org.example.tides, org.refugia.*, org.osgi.*"),
                        "org.example.tides, which no bundle provides"),
                argumentSet(
                        "newer API",
                        with("Import-Package", "org.refugia;version=\"[1.99,2)\", org.refugia.*, org.osgi.*"),
                        "built for a newer version of Refugia"),
                argumentSet(
                        "newer Java declared",
                        with("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\""),
                        "built for Java 99"),
                argumentSet(
                        "newer Java class",
                        Jars.sound(3, jar -> Jars.put(jar, "Later.class", classOfJava99)),
                        "built for Java 99"),
                argumentSet(
                        "throwing activator",
                        Jars.withActivator("throwing", "ThrowingActivator"),
                        "the survey data are missing"),
                argumentSet("throwing component", Jars.bundle("example", "unmade", Map.of()), "NumberFormatException"),
                argumentSet("invalid model", Jars.bundle("example", "invalid", Map.of()), "did you mean 'growth'"),
                argumentSet(
                        "invalid listed model",
                        Jars.listing("cod.toml", "cod.toml", model.replace("-x", "-y")),
                        "cod.toml:4"),
                argumentSet(
                        "absent listed model",
                        Jars.listing("ling.toml", "cod.toml", model),
                        "ling.toml, which is not in the jar"));
    }

    private static byte[] with(String header, String value) {
        return Jars.bundle("example", "sound", Map.of("Decay-Rate", "3.0", header, value));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aBrokenUpdateIsReportedOnceAndTheWorkingVersionStays(byte[] broken, String cause) {
        String file = "plugin-" + Integer.toHexString(Arrays.hashCode(broken)) + ".jar";
        platform.drop(file, Jars.sound(1));
        platform.awaitTitle("decay", "1.0");
        // The model may show before its bundle has passed every check.
        platform.await(
                "the checks",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread.getName().equals("refugia-start-example")));

        platform.drop(file, broken);
        assertThat(platform.awaitAnnounced(file)).contains(cause, "earlier version stays in use");
        assertThat(platform.problems())
                .anySatisfy(problem -> assertThat(problem).contains(file, cause));
        assertThat(platform.refugia.run(Request.of("end", "decay")).number("end"))
                .isBetween(0.367879, 0.367880);

        platform.drop(file, Jars.sound(2));
        platform.awaitTitle("decay", "2.0");
        platform.delete(file);
        platform.awaitTitle("decay", "absent");
        platform.await("no problem", () -> platform.problems().isEmpty());
        assertThat(platform.announced(file)).hasSize(1);
    }
}
