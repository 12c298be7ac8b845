package org.refugia.plugin.shell;

import java.util.Set;
import java.util.TreeSet;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;

/** The commands that a Gogo session knows now. */
record CommandNames(CommandSession gogo) {
    /** All of them, Gogo's too, without their scopes. */
    Set<String> all() {
        Set<String> names = new TreeSet<>(SessionCommands.NAMES);
        for (String name : Shell.getCommands(gogo)) {
            // Gogo keeps the name of a command that is gone.
            if (gogo.get(name) != null) {
                names.add(name.substring(name.indexOf(':') + 1));
            }
        }
        return names;
    }

    /** An unknown name counts as Refugia's, so that its error is about the name and not about an argument. */
    boolean isRefugias(String command) {
        String scope = RefugiaCommands.SCOPE + ":";
        if (command.startsWith(scope) || SessionCommands.NAMES.contains(command)) {
            return true;
        }
        return command.matches("\\p{L}[\\p{L}\\d-]*")
                && (gogo.get(scope + command) != null
                        || !(gogo.get(command) instanceof Function || gogo.get("*:" + command) != null));
    }
}
