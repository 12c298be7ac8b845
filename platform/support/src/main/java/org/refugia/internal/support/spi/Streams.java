package org.refugia.internal.support.spi;

import java.io.OutputStream;
import java.io.PrintStream;

/**
 * Where a command writes, and which of the standard streams are a terminal.
 *
 * @param out for results; not a print stream, which would hide a full disk or a closed pipe
 * @param err for all else
 */
public record Streams(
        OutputStream out, PrintStream err, boolean inIsTerminal, boolean outIsTerminal, boolean errIsTerminal) {}
