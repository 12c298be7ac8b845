package org.refugia.plugin.shell;

import java.util.List;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.refugia.internal.support.spi.CommandLine;

/** Makes Gogo's commands for bundles fail when they fail. As they come, they return the error as if it were a result. */
final class BundleCommands {
    private static final List<String> NAMES = List.of("install", "resolve", "start", "stop", "uninstall", "update");
    private static final String SUCCESS = "(Bundle IDs?: .*)?";

    private BundleCommands() {}

    static void define(Session session) {
        for (String name : NAMES) {
            session.put(name, checked(session, "felix:" + name));
        }
    }

    private static Function checked(Session session, String command) {
        return (gogo, arguments) -> {
            if (!(gogo.get(command) instanceof Function function)) {
                throw new CommandNotFoundException(command);
            }
            Object answer = function.execute(gogo, arguments);
            String text = answer == null ? "" : answer.toString().strip();
            if (!text.matches(SUCCESS)) {
                session.complain(text);
                Process.Utils.current().error(session.fail(CommandLine.FAILED));
                return null;
            }
            return text.isEmpty() ? null : text;
        };
    }
}
