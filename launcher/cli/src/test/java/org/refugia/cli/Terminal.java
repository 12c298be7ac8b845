package org.refugia.cli;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.refugia.harness.TestPlatform;
import org.refugia.internal.support.spi.CommandLine;
import org.refugia.internal.support.spi.Streams;

/** What a command line did, on a real framework. */
record Terminal(int status, String out, String err) {
    static Terminal run(String line) {
        return run(line, new ByteArrayOutputStream(), false);
    }

    static Terminal run(String line, OutputStream out, boolean interactive) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = TestPlatform.service(CommandLine.class)
                .run(
                        line.isEmpty() ? List.of() : List.of(line.split(" ")),
                        new Streams(
                                out,
                                new PrintStream(err, true, StandardCharsets.UTF_8),
                                false,
                                interactive,
                                interactive));
        return new Terminal(
                status,
                out instanceof ByteArrayOutputStream bytes ? bytes.toString(StandardCharsets.UTF_8) : "",
                err.toString(StandardCharsets.UTF_8));
    }
}
