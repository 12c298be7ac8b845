package org.refugia.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.refugia.fault.InputException;
import org.refugia.internal.support.spi.Command.Argument;
import org.refugia.internal.support.text.Numbers;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.option.Option;

/** Splits the words after a subcommand into its arguments and options. */
final class Syntax {
    private final Subcommand command;
    private final List<String> words;
    private final Map<String, Option<?>> options = new LinkedHashMap<>();

    Syntax(Subcommand command, List<String> words) {
        this.command = command;
        this.words = words;
        for (List<Option<?>> group : List.of(
                command.platformOptions(), command.options(), command.impliedOptions(words), PlatformOptions.GENERAL)) {
            for (Option<?> option : group) {
                options.putIfAbsent(option.toString(), option);
            }
        }
    }

    /** The options that may be given, by their names with dashes. */
    Map<String, Option<?>> options() {
        return options;
    }

    Call parse() {
        List<String> arguments = new ArrayList<>();
        Map<String, List<String>> given = new LinkedHashMap<>();
        Iterator<String> rest = words.iterator();
        while (rest.hasNext()) {
            String word = rest.next();
            if (word.equals("--")) {
                rest.forEachRemaining(arguments::add);
            } else if (isOption(word)) {
                readOption(word, rest, given);
            } else {
                arguments.add(word);
            }
        }
        if (given.containsKey(PlatformOptions.PLUGINS.name())) {
            throw new InputException("--plugins is read only at the start; give it to 'refugia shell' itself");
        }
        checkCount(arguments);
        return new Call(command.id(), arguments, given);
    }

    static boolean isOption(String word) {
        return word.length() > 1
                && word.startsWith("-")
                && Numbers.tryParse(word).isEmpty();
    }

    private void readOption(String word, Iterator<String> rest, Map<String, List<String>> given) {
        int equals = word.indexOf('=');
        Option<?> option = option(equals < 0 ? word : word.substring(0, equals));
        String text = equals < 0 ? valueOf(option, rest) : word.substring(equals + 1);
        if (text.isEmpty() && option.kind() != Option.Kind.TEXT) {
            throw missingValue(option);
        }
        List<String> texts = given.computeIfAbsent(option.name(), name -> new ArrayList<>());
        // A script or an alias may override the format by appending another.
        if (option.name().equals(PlatformOptions.FORMAT.name())) {
            texts.clear();
        }
        texts.add(text);
    }

    private Option<?> option(String name) {
        Option<?> option = options.get(name);
        if (option != null) {
            return option;
        }
        // Scripts give one format to all their commands, also to those that print no result.
        if (name.equals(PlatformOptions.FORMAT.toString())) {
            return PlatformOptions.FORMAT;
        }
        throw Suggestions.unknown("option of " + command.id(), name, options.keySet());
    }

    private static String valueOf(Option<?> option, Iterator<String> rest) {
        if (option.kind() == Option.Kind.FLAG) {
            return "true";
        }
        String text = rest.hasNext() ? rest.next() : "--";
        if (text.startsWith("--")) {
            throw missingValue(option);
        }
        return text;
    }

    private static InputException missingValue(Option<?> option) {
        return new InputException(option + " needs a value: " + option.label() + " (" + option.about() + ")");
    }

    private void checkCount(List<String> arguments) {
        List<Argument> declared = command.arguments();
        for (Argument argument : declared.subList(Math.min(arguments.size(), declared.size()), declared.size())) {
            if (!argument.optional()) {
                throw new InputException(command.id() + " needs " + argument.label() + ": " + argument.about());
            }
        }
        if (arguments.size() > declared.size() && declared.stream().noneMatch(Argument::repeatable)) {
            String extra = Suggestions.abridge(arguments.get(declared.size()));
            throw new InputException("unexpected argument '" + extra + "'; "
                    + (extra.contains("=") && options.containsKey(PlatformOptions.SET.toString())
                            ? "each value needs its own option, as in --set " + extra
                            : "the usage is " + Help.usage(command)));
        }
    }
}
