package org.refugia.cli;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refugia.internal.support.spi.Streams;
import org.refugia.internal.support.text.Printable;

/** The streams of one command. It remembers a failure to write, which a print stream or an exporter might hide. */
final class Console {
    private final Streams streams;
    private final OutputStream bytes;
    private final PrintStream text;
    private @Nullable IOException failure;

    Console(Streams streams) {
        this.streams = streams;
        this.bytes = new BufferedOutputStream(new Watched(streams.out()), 1 << 16);
        this.text = new PrintStream(bytes, true, StandardCharsets.UTF_8);
    }

    Streams streams() {
        return streams;
    }

    /** Standard output, for an exporter. */
    OutputStream bytes() {
        return bytes;
    }

    PrintStream out() {
        return text;
    }

    PrintStream err() {
        return streams.err();
    }

    void warn(String warning) {
        err().println("warning: " + Printable.line(warning));
    }

    /** Writes what is still buffered, and tells what kept any output from being written. */
    Optional<IOException> finish() {
        text.flush();
        return Optional.ofNullable(failure);
    }

    /** Whether the reader has gone, as {@code head} does. Java tells this only by the system's message. */
    static boolean isClosedPipe(IOException failure) {
        return String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
    }

    private final class Watched extends FilterOutputStream {
        Watched(OutputStream target) {
            super(target);
        }

        @Override
        public void write(byte[] buffer, int offset, int length) throws IOException {
            try {
                out.write(buffer, offset, length);
            } catch (IOException e) {
                failure = e;
                throw e;
            }
        }
    }
}
