package org.refugia.cli;

import java.util.List;
import org.refugia.internal.support.spi.Command.Argument;
import org.refugia.internal.support.spi.Command.Subject;
import org.refugia.internal.support.spi.CommandLine;

/** {@code help [COMMAND]}. */
record HelpCommand(Subcommands commands) implements Subcommand {
    @Override
    public String id() {
        return "help";
    }

    @Override
    public String description() {
        return "List the commands, or explain one";
    }

    @Override
    public List<Argument> arguments() {
        List<String> names = commands.all().stream().map(Subcommand::id).toList();
        return List.of(new Argument("COMMAND", "an analyzer or a command", Subject.TEXT, names, true, false));
    }

    @Override
    public int run(Call call, Console console) {
        Help help = new Help(console.out());
        if (call.arguments().isEmpty()) {
            help.overview(commands.all());
        } else {
            help.about(commands.get(call.arguments().get(0)));
        }
        return CommandLine.DONE;
    }
}
