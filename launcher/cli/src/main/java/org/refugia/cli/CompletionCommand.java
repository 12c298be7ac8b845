package org.refugia.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.refugia.internal.support.spi.Command.Argument;
import org.refugia.internal.support.spi.Command.Subject;
import org.refugia.internal.support.spi.CommandLine;
import org.refugia.internal.support.spi.CommandLine.Entry;
import org.refugia.internal.support.text.Printable;
import org.refugia.internal.support.text.Suggestions;

/**
 * {@code completion SHELL} prints a script for a Unix shell. The script calls {@code completion SHELL -- WORD...} at
 * each Tab, so it knows dropped plugins and the names inside a model file.
 */
record CompletionCommand(CommandLine commandLine) implements Subcommand {
    private static final List<String> SHELLS = List.of("bash", "zsh", "fish");

    @Override
    public String id() {
        return "completion";
    }

    @Override
    public String description() {
        return "Print the tab-completion script for bash, zsh or fish";
    }

    @Override
    public List<Argument> arguments() {
        return List.of(
                new Argument("SHELL", "bash, zsh or fish", Subject.TEXT, SHELLS, false, false),
                new Argument(
                        "WORD",
                        "a command line so far, after '--': prints what its last word may become",
                        Subject.TEXT,
                        List.of(),
                        true,
                        true));
    }

    @Override
    public int run(Call call, Console console) {
        List<String> words = call.arguments();
        String shell = words.get(0);
        if (!SHELLS.contains(shell)) {
            throw Suggestions.unknown("shell", shell, SHELLS);
        }
        if (words.size() == 1) {
            printScript(shell, console);
        } else {
            int last = words.size() - 1;
            for (Entry entry : commandLine.complete(words.subList(1, last), words.get(last))) {
                console.out().println(Printable.line(entry.word()) + "\t" + Printable.line(entry.about()));
            }
        }
        return CommandLine.DONE;
    }

    private static void printScript(String shell, Console console) {
        try (InputStream script = CompletionCommand.class.getResourceAsStream("/completion/refugia." + shell)) {
            Objects.requireNonNull(script).transferTo(console.bytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
