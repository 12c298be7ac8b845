package org.refugia.launcher;

import java.util.ArrayList;
import java.util.List;
import org.refugia.fault.InputException;

/**
 * The part of a command line that is needed before the framework starts.
 *
 * @param words all else, for the command-line bundle
 */
record LaunchArguments(List<String> dropFolders, List<String> words) {
    private static final String PLUGINS = "--plugins";

    static LaunchArguments parse(List<String> arguments) {
        List<String> folders = new ArrayList<>();
        List<String> words = new ArrayList<>();
        int next = 0;
        while (next < arguments.size() && !arguments.get(next).equals("--")) {
            String word = arguments.get(next++);
            if (word.equals(PLUGINS)) {
                folders.add(
                        next < arguments.size() && !arguments.get(next).startsWith("--") ? arguments.get(next++) : "");
            } else if (word.startsWith(PLUGINS + "=")) {
                folders.add(word.substring(PLUGINS.length() + 1));
            } else {
                words.add(word);
            }
        }
        if (folders.contains("")) {
            throw new InputException(PLUGINS + " needs a value: DIR");
        }
        words.addAll(arguments.subList(next, arguments.size()));
        return new LaunchArguments(folders, words);
    }

    Settings settings() {
        int command = 0;
        while (command < words.size() && words.get(command).equals("--verbose")) {
            command++;
        }
        boolean shell = command < words.size() && words.get(command).equals("shell");
        return new Settings(
                DropFolders.withDefault(dropFolders),
                shell ? Settings.Use.SHELL : Settings.Use.ONE_COMMAND,
                words.contains("--verbose"));
    }
}
