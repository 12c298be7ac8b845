package org.refugia.plugin.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Numbers;

/** The commands that exist only in this shell, or mean more in it. */
final class SessionCommands {
    static final List<String> NAMES = List.of("cd", "exit", "help", "quit", "refugia", "source");

    private static final int DEEPEST_SOURCE = 20;
    private static final String SHELL_HELP = """

            In the shell, leave out the word 'refugia'. Tab completes, and Ctrl-C stops a run.
              source FILE      run the lines of a file
              exit [STATUS]    leave, as Ctrl-D does
            Gogo's commands work too, such as lb, install, uninstall, grep and each; so do | and >.""";

    private final Session session;
    private final RefugiaCommands commands;
    private final AtomicInteger depth = new AtomicInteger();

    private SessionCommands(Session session, RefugiaCommands commands) {
        this.session = session;
        this.commands = commands;
    }

    static void define(Session session, RefugiaCommands commands) {
        SessionCommands own = new SessionCommands(session, commands);
        own.define("cd", (gogo, arguments) -> refuseToMove());
        own.define("exit", (gogo, arguments) -> own.exit(arguments));
        own.define("quit", (gogo, arguments) -> own.exit(arguments));
        own.define("source", (gogo, arguments) -> own.source(arguments));
        // So that a line copied from a terminal runs as it is.
        own.define("refugia", (gogo, arguments) -> commands.run(gogo, List.of(), arguments));
        for (String option : List.of("--help", "--version")) {
            own.define(option, (gogo, arguments) -> commands.run(gogo, List.of(option), arguments));
        }
        Function help = (gogo, arguments) -> {
            Object gogoHelp = gogo.get("felix:help");
            if (own.namesGogoCommand(gogo, arguments) && gogoHelp instanceof Function function) {
                return function.execute(gogo, arguments);
            }
            own.help(gogo, arguments);
            return null;
        };
        session.put("help", help);
    }

    private void define(String name, BiConsumer<CommandSession, List<Object>> action) {
        Function function = (gogo, arguments) -> {
            action.accept(gogo, arguments);
            return null;
        };
        session.put(name, function);
    }

    /** Gogo's folder would move but not Java's, and a relative path would then name two different files. */
    private static void refuseToMove() {
        throw new InputException(
                "the shell stays in the folder where it started: " + Path.of("").toAbsolutePath());
    }

    private void exit(List<Object> arguments) {
        if (arguments.isEmpty()) {
            session.leave(OptionalInt.empty());
            return;
        }
        double status = Numbers.parse(String.valueOf(arguments.get(0)), "exit");
        if (arguments.size() > 1 || status != Math.rint(status) || status < 0 || status > 255) {
            throw new InputException("exit takes one whole number from 0 to 255");
        }
        session.leave(OptionalInt.of((int) status));
    }

    private void source(List<Object> arguments) {
        if (arguments.size() != 1) {
            throw new InputException("source takes one file");
        }
        try {
            if (depth.incrementAndGet() > DEEPEST_SOURCE) {
                throw new InputException("scripts are nested " + DEEPEST_SOURCE + " deep; does one source itself?");
            }
            int status = Script.of(Path.of(String.valueOf(arguments.get(0)))).runIn(session);
            Process.Utils.current().error(session.fail(status));
        } finally {
            depth.decrementAndGet();
        }
    }

    private boolean namesGogoCommand(CommandSession gogo, List<Object> arguments) {
        return arguments.size() == 1
                && gogo.get(RefugiaCommands.SCOPE + ":" + arguments.get(0)) == null
                && gogo.get("*:" + arguments.get(0)) != null;
    }

    private void help(CommandSession gogo, List<Object> arguments) {
        boolean aboutShell = arguments.size() == 1 && NAMES.contains(String.valueOf(arguments.get(0)));
        if (!aboutShell) {
            commands.run(gogo, List.of("help"), arguments);
        }
        if (aboutShell || arguments.isEmpty()) {
            Process.Utils.current().out().println(SHELL_HELP);
        }
    }
}
