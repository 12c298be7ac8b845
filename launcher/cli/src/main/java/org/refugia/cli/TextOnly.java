package org.refugia.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import org.refugia.Exporter;
import org.refugia.fault.InputException;

/** Keeps binary formats off a terminal: the common ones before the run, and any other at its first zero byte. */
final class TextOnly extends FilterOutputStream {
    private static final Set<String> BINARY_ENDINGS = Set.of("png", "jpg", "gif", "pdf", "xlsx", "ods", "zip", "gz");

    private final Exporter exporter;

    TextOnly(Exporter exporter, OutputStream terminal) {
        super(terminal);
        this.exporter = exporter;
    }

    static void check(Exporter exporter) {
        if (exporter.endings().stream().anyMatch(BINARY_ENDINGS::contains)) {
            throw refusal(exporter);
        }
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] buffer, int offset, int length) throws IOException {
        for (int i = offset; i < offset + length; i++) {
            if (buffer[i] == 0) {
                throw refusal(exporter);
            }
        }
        out.write(buffer, offset, length);
    }

    private static InputException refusal(Exporter exporter) {
        return new InputException(
                "the format " + exporter.id() + " is not text, and would garble the terminal; add --out FILE");
    }
}
