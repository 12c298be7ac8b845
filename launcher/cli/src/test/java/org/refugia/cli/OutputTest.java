package org.refugia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.refugia.Exporter;
import org.refugia.Selection;
import org.refugia.fault.ComputationException;
import org.refugia.internal.support.spi.LoadReport;
import org.refugia.result.Result;

class OutputTest {
    private static final String MODEL = """
            [parameters]
            r = 1
            spare = 2
            [states]
            x = { initial = 1, rate = "-r*x" }
            """;

    @RegisterExtension
    final Probes probes = new Probes();

    @TempDir
    Path folder;

    private record Binary(String id, String description) implements Exporter {
        @Override
        public void write(Result result, Selection selection, OutputStream out) throws IOException {
            out.write(new byte[] {1, 0, 2});
        }
    }

    @Test
    void theEndingChoosesTheFormat() {
        Path file = folder.resolve("new/result.json");
        assertThat(Terminal.run("echo pond --rtol 1e-5 --out " + file)).isEqualTo(new Terminal(0, "", ""));
        assertThat(file).content().startsWith("{").containsPattern("\"rtol\": ?1(\\.0)?[eE]-0?5");
    }

    @Test
    void warningsAreShownOnce() {
        assertThat(Terminal.run("echo pond --loud --format csv").err()).isEqualToIgnoringNewLines("warning: too loud");
        Terminal json = Terminal.run("echo pond --loud --format json");
        assertThat(json.out()).contains("too loud");
        assertThat(json.err()).isEmpty();
    }

    @Test
    void theModelFileIsNotOverwritten() throws IOException {
        Path file = Files.writeString(folder.resolve("m.toml"), MODEL);
        assertThat(Terminal.run("echo " + file + " --format csv --out " + file).status())
                .isEqualTo(2);
        assertThat(file).hasContent(MODEL);
    }

    @Test
    void binaryFormatsStayOffATerminal() {
        probes.register(Exporter.class, new Binary("raw", "bytes"));
        Terminal run = Terminal.run("echo pond --format raw", new ByteArrayOutputStream(), true);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(Terminal.run("echo pond --format raw").out()).hasSize(3);
    }

    @Test
    void aClosedPipeIsQuietButAFullDiskIsNot() {
        assertThat(Terminal.run("echo pond", failing("Broken pipe"), false)).isEqualTo(new Terminal(0, "", ""));
        for (String line : new String[] {"echo pond", "--help"}) {
            Terminal run = Terminal.run(line, failing("No space left on device"), false);
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).contains("No space left").hasLineCount(1);
        }
    }

    @Test
    void anyFailureIsOneLineUnlessVerbose() {
        probes.analyzer("diverge", analysis -> {
            throw new ComputationException("no answer");
        });
        probes.analyzer("buggy", analysis -> {
            throw new IllegalStateException("odd");
        });
        probes.analyzer("greedy", analysis -> {
            throw new OutOfMemoryError();
        });
        probes.analyzer("deep", analysis -> {
            throw new StackOverflowError();
        });
        for (String analyzer : new String[] {"diverge", "buggy", "greedy", "deep"}) {
            Terminal run = Terminal.run(analyzer + " pond");
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).startsWith("refugia: ").hasLineCount(1);
            assertThat(Terminal.run(analyzer + " pond --verbose").err()).contains("\tat ");
        }
    }

    @Test
    void checkListsAllFaultsWithLinesAndWarnsOfUnusedNames() throws IOException {
        Path file = Files.writeString(folder.resolve("m.toml"), MODEL);
        Terminal valid = Terminal.run("check " + file);
        assertThat(valid.status()).isZero();
        assertThat(valid.out()).contains("m.toml:3", "spare");

        Files.writeString(file, MODEL.replace("-r*x", "-rr*x") + "y = { initial = 1, rate = \"2*z\" }\n");
        Terminal faulty = Terminal.run("check " + file);
        assertThat(faulty.status()).isEqualTo(2);
        assertThat(faulty.err()).contains("m.toml:5", "m.toml:6");
    }

    @Test
    void listingsAreResults() {
        probes.register(LoadReport.class, () -> List.of(new LoadReport.Problem("a.jar", "is torn")));
        assertThat(Terminal.run("models --format csv").out())
                .startsWith("id,title")
                .contains("\npond,");
        assertThat(Terminal.run("describe pond").out()).contains("r*x - σ", "cold", "r=0.25");
        assertThat(Terminal.run("plugins --format csv --table problems").out()).contains("a.jar,is torn");
    }

    @Test
    void anAnalyzerCannotTakeTheNameOfACommand() {
        probes.analyzer("models", analysis -> Result.builder().build());
        assertThat(Terminal.run("models").out()).contains("pond");
        assertThat(Terminal.run("plugins --format csv --table problems").out()).contains("models,", "another command");
    }

    private static OutputStream failing(String message) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException(message);
            }

            @Override
            public void write(byte[] buffer, int offset, int length) throws IOException {
                write(0);
            }
        };
    }
}
