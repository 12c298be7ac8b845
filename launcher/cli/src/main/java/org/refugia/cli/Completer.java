package org.refugia.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.refugia.Refugia;
import org.refugia.fault.RefugiaException;
import org.refugia.internal.support.spi.Command.Argument;
import org.refugia.internal.support.spi.Command.Subject;
import org.refugia.internal.support.spi.CommandLine.Entry;
import org.refugia.option.Option;

/** Works out from the declarations what kind of word comes next in a command line. */
record Completer(Subcommands commands, Refugia refugia, List<String> modelEndings) {
    List<Entry> complete(List<String> before, String partial) {
        try {
            return candidates(before, partial).stream()
                    .filter(entry -> entry.word().startsWith(partial))
                    .distinct()
                    .toList();
        } catch (RefugiaException wrongSoFar) {
            return List.of();
        }
    }

    private List<Entry> candidates(List<String> before, String partial) {
        if (before.isEmpty()) {
            return partial.startsWith("-")
                    ? List.of(new Entry("--help", "list the commands"), new Entry("--version", "show the version"))
                    : commands.entries();
        }
        Subcommand command = commands.get(before.get(0));
        List<String> words = before.subList(1, before.size());
        Map<String, Option<?>> options = new Syntax(command, words).options();
        List<String> arguments = new ArrayList<>();
        Optional<Option<?>> open = scan(words, options, arguments);
        Vocabulary vocabulary = new Vocabulary(refugia, modelEndings, modelAmong(command, arguments));
        if (open.isPresent()) {
            return vocabulary.values(open.get(), partial);
        }
        int equals = partial.indexOf('=');
        Option<?> joined = equals < 0 ? null : options.get(partial.substring(0, equals));
        if (joined != null) {
            return vocabulary.values(joined, partial.substring(equals + 1)).stream()
                    .map(entry -> new Entry(joined + "=" + entry.word(), entry.about()))
                    .toList();
        }
        Optional<Argument> argument = argument(command, arguments.size());
        if (argument.isPresent() && !partial.startsWith("-")) {
            return vocabulary.values(argument.get(), partial);
        }
        return options.values().stream()
                .filter(option -> option.isRepeatable() || !words.contains(option.toString()))
                .map(option -> new Entry(option.toString(), option.about()))
                .toList();
    }

    /** Collects the arguments among the words, and returns the option that still waits for its value. */
    private static Optional<Option<?>> scan(
            List<String> words, Map<String, Option<?>> options, List<String> arguments) {
        Iterator<String> rest = words.iterator();
        while (rest.hasNext()) {
            String word = rest.next();
            Option<?> option = options.get(word);
            if (!Syntax.isOption(word)) {
                arguments.add(word);
            } else if (option != null && option.kind() != Option.Kind.FLAG) {
                if (!rest.hasNext()) {
                    return Optional.of(option);
                }
                rest.next();
            }
        }
        return Optional.empty();
    }

    private static Optional<Argument> argument(Subcommand command, int index) {
        List<Argument> declared = command.arguments();
        return index < declared.size()
                ? Optional.of(declared.get(index))
                : declared.stream().filter(Argument::repeatable).findFirst();
    }

    private static Optional<String> modelAmong(Subcommand command, List<String> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            if (argument(command, i)
                    .filter(argument -> argument.subject() == Subject.MODEL)
                    .isPresent()) {
                return Optional.of(arguments.get(i));
            }
        }
        return Optional.empty();
    }
}
