package org.refugia.plugin.shell;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.DumbTerminal;
import org.refugia.internal.support.spi.Streams;

/** The terminals that a session can have. */
final class Terminals {
    private Terminals() {}

    /** For a script: Gogo's commands ask for one, to learn that there are no colours. */
    static Terminal none() {
        return dumb(InputStream.nullInputStream(), OutputStream.nullOutputStream());
    }

    /** The user's. If results are redirected, the prompt goes to standard error and there is no line editing. */
    static Terminal system(Streams streams) {
        if (!streams.outIsTerminal()) {
            return dumb(System.in, streams.err());
        }
        try {
            return TerminalBuilder.builder()
                    .system(true)
                    .dumb(true)
                    .nativeSignals(true)
                    .signalHandler(Terminal.SignalHandler.SIG_DFL)
                    .encoding(StandardCharsets.UTF_8)
                    .build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Terminal dumb(InputStream in, OutputStream out) {
        try {
            return new DumbTerminal("refugia", Terminal.TYPE_DUMB, in, new Outlet(out), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
