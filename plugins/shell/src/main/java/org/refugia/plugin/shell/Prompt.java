package org.refugia.plugin.shell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.CommandProcessor;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.osgi.framework.BundleContext;
import org.refugia.internal.support.spi.CommandLine;
import org.refugia.internal.support.spi.Streams;

/** The shell at a terminal: line editing, history and completion. Ctrl-C stops the run, or else clears the line. */
final class Prompt {
    private Prompt() {}

    static int converse(CommandProcessor processor, RefugiaCommands commands, Streams streams, BundleContext context) {
        try (Terminal terminal = Terminals.system(streams);
                Session session = new Session(processor, commands, streams, terminal)) {
            LineReader reader = reader(terminal, new LineEditing(session, commands));
            session.put(Shell.VAR_READER, reader);
            terminal.handle(Terminal.Signal.INT, signal -> session.interrupt());
            greet(streams, context);
            readLines(reader, session);
            return session.exitStatus().orElse(CommandLine.DONE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void greet(Streams streams, BundleContext context) {
        streams.err()
                .println("Refugia " + context.getBundle().getVersion() + ". 'help' lists the commands; Ctrl-D leaves.");
        String folders = context.getProperty("refugia.plugins");
        if (folders != null && !folders.isEmpty()) {
            streams.err().println("Bundles and model files are picked up from " + folders);
        }
    }

    private static void readLines(LineReader reader, Session session) {
        while (!session.hasEnded()) {
            try {
                session.execute(reader.readLine("refugia> "));
            } catch (UserInterruptException cleared) {
                // Ask again.
            } catch (EndOfFileException end) {
                return;
            }
        }
    }

    private static LineReader reader(Terminal terminal, LineEditing editing) {
        LineReaderBuilder builder = LineReaderBuilder.builder()
                .terminal(terminal)
                .appName("refugia")
                .parser(editing)
                .completer(editing)
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P > ")
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.AUTO_FRESH_LINE, true)
                .option(LineReader.Option.INSERT_TAB, false);
        Path folder = Path.of(System.getProperty("user.home"), ".refugia");
        // Without a home to write to, the history lasts as long as the session.
        if (folder.toFile().mkdirs() || Files.isWritable(folder)) {
            builder.variable(LineReader.HISTORY_FILE, folder.resolve("history"));
        }
        return builder.build();
    }
}
