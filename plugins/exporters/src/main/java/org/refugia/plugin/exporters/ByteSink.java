package org.refugia.plugin.exporters;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.io.schubfach.DoubleToDecimal;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Buffers UTF-8 text and numbers for a stream, without the locks and the encoder of a {@code Writer}. */
final class ByteSink {
    private static final int LONGEST_NUMBER = 32;
    private static final double LARGEST_PLAIN_INTEGER = 1e15;

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private int used;

    ByteSink(OutputStream out) {
        this.out = out;
    }

    void ascii(char character) throws IOException {
        reserve(1);
        buffer[used++] = (byte) character;
    }

    void text(String text) throws IOException {
        bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    void bytes(byte[] bytes) throws IOException {
        reserve(bytes.length);
        if (bytes.length > buffer.length) {
            out.write(bytes);
        } else {
            System.arraycopy(bytes, 0, buffer, used, bytes.length);
            used += bytes.length;
        }
    }

    void whole(long number) throws IOException {
        reserve(LONGEST_NUMBER);
        used = NumberOutput.outputLong(number, buffer, used);
    }

    /** The shortest decimal that reads back as this finite number (Giulietti's Schubfach algorithm). */
    void real(double number) throws IOException {
        long whole = (long) number;
        if (Double.compare((double) whole, number) == 0 && Math.abs(number) < LARGEST_PLAIN_INTEGER) {
            whole(whole);
        } else {
            bytes(DoubleToDecimal.toString(number).getBytes(StandardCharsets.ISO_8859_1));
        }
    }

    void flush() throws IOException {
        drain();
        out.flush();
    }

    private void reserve(int length) throws IOException {
        if (length > buffer.length - used) {
            drain();
        }
    }

    private void drain() throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("stopped while writing");
        }
        out.write(buffer, 0, used);
        used = 0;
    }
}
