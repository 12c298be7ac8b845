package org.refugia.cli;

import java.nio.file.Path;
import java.util.List;
import org.refugia.internal.support.spi.Command.Argument;
import org.refugia.internal.support.spi.Command.Subject;
import org.refugia.internal.support.spi.Shell;
import org.refugia.internal.support.text.OptionParser;
import org.refugia.option.Option;

/** {@code shell [SCRIPT]}. */
record ShellCommand(Services services) implements Subcommand {
    @Override
    public String id() {
        return "shell";
    }

    @Override
    public String description() {
        return "Run these commands in one session: typed, piped in, or from a script";
    }

    @Override
    public List<Argument> arguments() {
        return List.of(new Argument(
                "SCRIPT",
                "a file of commands, to run instead of standard input",
                Subject.FILE,
                List.of(),
                true,
                false));
    }

    @Override
    public int run(Call call, Console console) {
        Shell shell = services.one(Shell.class);
        if (call.arguments().isEmpty() || call.arguments().get(0).equals("-")) {
            return shell.runInput(console.streams());
        }
        Path script =
                OptionParser.parse(Option.file("script", ""), call.arguments().get(0));
        return shell.runScript(script, console.streams());
    }
}
