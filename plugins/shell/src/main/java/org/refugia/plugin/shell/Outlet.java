package org.refugia.plugin.shell;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import org.apache.felix.service.command.Process;

/** A standard stream lent to Gogo, which closes its streams on an interrupt. This one stays open. */
final class Outlet extends FilterOutputStream {

    private volatile boolean broken;

    Outlet(OutputStream target) {
        super(target);
    }

    /** Likewise for input. */
    static InputStream unclosable(InputStream source) {
        return new FilterInputStream(source) {
            @Override
            public void close() {
                // The session's owner closes it.
            }
        };
    }

    /** Brings to light the failure that a print stream hides. */
    static OutputStream checked(Process process) {
        PrintStream target = process.out();
        List<Process> pipeline = process.job().processes();
        boolean feedsPipe = pipeline.indexOf(process) < pipeline.size() - 1;
        return new FilterOutputStream(target) {
            @Override
            public void write(byte[] buffer, int offset, int length) throws IOException {
                target.write(buffer, offset, length);
                if (target.checkError()) {
                    throw new IOException(feedsPipe ? "broken pipe" : "it was closed or is full");
                }
            }
        };
    }

    /** Whether a write has failed, as when the reader of a pipe has gone. */
    boolean isBroken() {
        return broken;
    }

    @Override
    public void write(byte[] buffer, int offset, int length) throws IOException {
        try {
            out.write(buffer, offset, length);

        } catch (IOException e) {
            broken = true;
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        flush();
    }
}
