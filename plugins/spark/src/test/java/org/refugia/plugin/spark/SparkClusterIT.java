package org.refugia.plugin.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refugia.Monitor;
import org.refugia.Refugia;
import org.refugia.Request;
import org.refugia.fault.InputException;
import org.refugia.launcher.Platform;
import org.refugia.result.Result;

/** Two real executor processes, on the loopback address. */
class SparkClusterIT {
    private static final String MASTER = "local-cluster[2,1,1024]";
    private static final Path HOME = Path.of("../../launcher/distribution/target/refugia");

    private static Platform platform;
    private static Refugia refugia;
    private static Path modelFile;

    @BeforeAll
    static void start(@TempDir Path folder, @TempDir Path elsewhere) throws IOException {
        Files.copy(Path.of("target/refugia-spark.jar"), folder.resolve("refugia-spark.jar"));
        Files.createSymbolicLink(
                folder.resolve("refugia-spark"), Path.of("target/spark").toAbsolutePath());
        modelFile = Files.writeString(elsewhere.resolve("reef.toml"), """
                [parameters]
                r = 1
                F = 0.2
                [states]
                x = { initial = 0.5, rate = "r*x*(1 - x) - F*x" }
                [fishery]
                effort = { F = { max = 2 } }
                yield = "F*x"
                biomass = "x"
                """);
        dropBundle(folder.resolve("coded.jar"));
        platform = Platform.start(HOME, folder);
        refugia = platform.refugia();
    }

    /** A user's bundle whose model is code, so that only the bundle itself can bring it to an executor. */
    private static void dropBundle(Path file) throws IOException {
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version", "1.0",
                        "Bundle-ManifestVersion", "2",
                        "Bundle-SymbolicName", "coded",
                        "Bundle-Activator", CodedModelActivator.class.getName(),
                        "Import-Package", "org.osgi.framework, org.refugia, org.refugia.model")
                .forEach(manifest.getMainAttributes()::putValue);
        String entry = CodedModelActivator.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            jar.putNextEntry(new JarEntry(entry));
            Files.copy(Path.of("target/test-classes", entry), jar);
        }
    }

    @AfterAll
    static void stop() {
        platform.close();
    }

    private static List<Object> content(Result result) {
        List<Object> content = new ArrayList<>(List.of(result.values(), result.warnings(), result.notes()));
        result.tables().values().forEach(table -> table.rows().forEach(content::add));
        return content;
    }

    private static void assertSameOnTheCluster(Request request, Monitor monitor) {
        List<Object> local = content(refugia.run(request));
        assertThat(local).hasSizeGreaterThan(4);
        assertThat(content(refugia.run(request.option("cluster", MASTER), monitor)))
                .isEqualTo(local);
    }

    @Test
    void sweepsOfEveryKindGiveTheLocalResult() {
        assertSameOnTheCluster(
                Request.of("sweep", "mondal-2014")
                        .preset("prey-only")
                        .option("vary", "L=20:200:30")
                        .option("vary", "x=10:50:30")
                        .option("until", 100),
                Monitor.NONE);
        assertSameOnTheCluster(
                Request.of("sweep", modelFile.toString()).set("r", 0.8).option("vary", "F=0:1:7"), Monitor.NONE);
        assertSameOnTheCluster(
                Request.of("sweep", "kar-matsuda-2008")
                        .option("vary", "s=0.1:0.7:5")
                        .option("of", "optimum"),
                Monitor.NONE);
    }

    @Test
    void aSeedGivesTheLocalRiskAndSobolIndices() {
        assertSameOnTheCluster(
                Request.of("risk", modelFile.toString())
                        .option("noise", "x=0.4")
                        .option("uncertain", "r=uniform(0.5,1.5)")
                        .option("collapse", 0.2)
                        .option("until", 5)
                        .option("runs", "3000")
                        .option("seed", "7")
                        .option("vary", "F=0.1,0.5"),
                Monitor.NONE);
        assertSameOnTheCluster(
                Request.of("sensitivity", modelFile.toString())
                        .option("uncertain", "r=uniform(0.5,1.5)")
                        .option("uncertain", "F=uniform(0,0.4)")
                        .option("until", 5)
                        .option("runs", "256"),
                Monitor.NONE);
    }

    @Test
    void executorsRunADroppedBundle() {
        assertSameOnTheCluster(
                Request.of("sweep", "coded").option("vary", "k=0.1:2:40").option("until", 1), Monitor.NONE);
    }

    @Test
    void aKilledExecutorLosesAndDoublesNoRow() {
        AtomicBoolean killed = new AtomicBoolean();
        Monitor killer = new Monitor() {
            @Override
            public void progress(double fraction) {
                if (fraction > 0.2 && fraction < 0.6 && !killed.get()) {
                    // Only a descendant of this process: an executor that this test started.
                    ProcessHandle.current()
                            .descendants()
                            .filter(process ->
                                    process.info().commandLine().orElse("").contains("-Dspark.driver.port"))
                            .findFirst()
                            .ifPresent(executor -> killed.set(executor.destroyForcibly()));
                }
            }
        };
        assertSameOnTheCluster(
                Request.of("sweep", "mondal-2014")
                        .option("vary", "L=10:200:600")
                        .option("vary", "E=5:25:600")
                        .option("until", 300),
                killer);
        assertThat(killed).isTrue();
    }

    @Test
    void aWrongMasterIsAnInputError() {
        assertThatThrownBy(() -> refugia.run(Request.of("sweep", "mondal-2014")
                        .option("vary", "L=20,30")
                        .option("cluster", "--help")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Spark master");
    }
}
