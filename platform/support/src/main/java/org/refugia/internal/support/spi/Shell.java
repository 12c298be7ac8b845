package org.refugia.internal.support.spi;

import java.nio.file.Path;

/** The interactive shell. Its bundles are large, so the launcher installs them only for the shell's own command. */
public interface Shell {
    /** Runs the lines of standard input until they end, and returns the exit status. */
    int runInput(Streams streams);

    /** Runs the lines of a file, and returns the exit status. */
    int runScript(Path script, Streams streams);
}
