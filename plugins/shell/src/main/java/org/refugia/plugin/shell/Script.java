package org.refugia.plugin.shell;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.refugia.fault.Place;
import org.refugia.internal.support.io.TextFiles;
import org.refugia.internal.support.spi.CommandLine;

/**
 * Lines from a file or a pipe. Each runs as soon as it is whole, so that a program can converse with the shell.
 *
 * @param name for messages
 */
record Script(String name, BufferedReader lines) {
    private static final int MOST_MEGABYTES = 64;

    static Script of(Path file) {
        String text = TextFiles.decode(file.toString(), TextFiles.bytes(file, MOST_MEGABYTES));
        return new Script(file.toString(), new BufferedReader(new StringReader(text)));
    }

    /** Goes on after a line that fails, and returns the status of the first such line. */
    int runIn(Session session) {
        int status = CommandLine.DONE;
        int number = 0;
        while (session.goesOn()) {
            String first = readLine();
            if (first == null) {
                break;
            }
            Place place = new Place(name, ++number);
            StringBuilder program = new StringBuilder(first.replace("\uFEFF", ""));
            String more;
            while (Programs.isUnfinished(program.toString()) && (more = readLine()) != null) {
                program.append('\n').append(more);
                number++;
            }
            int outcome = session.execute(program.toString());
            if (outcome != CommandLine.DONE) {
                session.complain(place + ": this line failed");
                status = status == CommandLine.DONE ? outcome : status;
            }
        }
        return session.exitStatus().orElse(status);
    }

    private @Nullable String readLine() {
        try {
            return lines.readLine();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
