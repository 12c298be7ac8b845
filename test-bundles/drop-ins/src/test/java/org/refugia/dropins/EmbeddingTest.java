package org.refugia.dropins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refugia.dropins.program.OptimalEffort;

class EmbeddingTest {
    private static final double OPTIMAL_EFFORT = 0.36084723208813013;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"felix, 1", "felix, 2", "equinox, 3", "equinox, 4"})
    void aThirdBundleRunsAnAnalysisInAPlainFrameworkInAnyOrder(String framework, long seed)
            throws IOException, InterruptedException {
        List<Path> bundles = new ArrayList<>(List.of(
                Jars.HOME.resolve("lib/refugia-api.jar"),
                Jars.HOME.resolve("lib/refugia-support.jar"),
                Files.write(folder.resolve("tool.jar"), Jars.bundle("tool", "tool", Map.of()))));
        try (Stream<Path> files = Files.list(Jars.HOME.resolve("bundles"))) {
            files.filter(Files::isRegularFile).sorted().forEach(bundles::add);
        }
        Collections.shuffle(bundles, new Random(seed));
        Path frameworkJar = framework.equals("felix")
                ? Jars.HOME.resolve("lib/org.apache.felix.framework.jar")
                : Path.of("target/dependency/org.eclipse.osgi.jar");
        List<String> arguments = new ArrayList<>(List.of(folder.resolve("cache").toString()));
        bundles.forEach(bundle -> arguments.add(bundle.toString()));
        assertThat(answer(frameworkJar + File.pathSeparator + "target/test-classes", PlainHost.class, arguments))
                .isCloseTo(OPTIMAL_EFFORT, within(1e-10));
    }

    @Test
    void aPlainProgramDoesTheSameThroughTheLauncher() throws IOException, InterruptedException {
        String classPath = Jars.HOME.resolve("lib/refugia-boot.jar") + File.pathSeparator + "target/classes";
        assertThat(answer(classPath, OptimalEffort.class, List.of("kar-chakraborty-2009")))
                .isCloseTo(OPTIMAL_EFFORT, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tool/HarvestAdvice.java", "program/OptimalEffort.java"})
    void theManualShowsTheseVeryExamples(String source) throws IOException {
        String code = Files.readString(Path.of("src/main/java/org/refugia/dropins", source));
        assertThat(Files.readString(Path.of("../../docs/embedding.md"))).contains(code.substring(code.indexOf("/**")));
    }

    private double answer(String classPath, Class<?> program, List<String> arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                program.getName()));
        command.addAll(arguments);
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES))
                    .as("the program ends")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(process.exitValue()).as(Files.readString(err)).isZero();
        return Double.parseDouble(Files.readString(out));
    }
}
