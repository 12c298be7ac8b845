package org.refugia.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import org.refugia.internal.support.spi.Command.Argument;
import org.refugia.internal.support.spi.CommandLine.Entry;
import org.refugia.internal.support.text.Numbers;
import org.refugia.option.Option;

/** Writes help from what the commands declare. */
final class Help {
    private static final int PAGE_WIDTH = 100;
    private static final int WIDEST_TERM = 30;

    private final PrintStream out;

    Help(PrintStream out) {
        this.out = out;
    }

    static String usage(Subcommand command) {
        StringJoiner usage = new StringJoiner(" ").add(command.id());
        for (Argument argument : command.arguments()) {
            usage.add((argument.optional() ? "[" + argument.label() + "]" : argument.label())
                    + (argument.repeatable() ? "..." : ""));
        }
        command.options().stream().filter(Option::isRequired).forEach(option -> usage.add(term(option)));
        return usage.add("[OPTION]...").toString();
    }

    void overview(Collection<Subcommand> commands) {
        out.println("Refugia analyses marine-reserve and fishery models from their equations.");
        out.println();
        out.println("Usage: refugia ANALYZER MODEL [OPTION]...");
        out.println("       refugia COMMAND [ARGUMENT]... [OPTION]...");
        out.println("       refugia --version");
        section("Analyzers", summaries(commands, true));
        section("Commands", summaries(commands, false));
        section("Options of every analyzer", entries(PlatformOptions.ANALYSIS));
        section("General options", entries(PlatformOptions.GENERAL));
        out.println();
        out.println("MODEL is an id that 'refugia models' lists, or the path of a model file.");
        out.println("'refugia help NAME' shows the options of an analyzer or a command.");
        out.println("Exit status: 0 done, 1 the computation failed, 2 the input is wrong.");
    }

    void about(Subcommand command) {
        out.println(command.description());
        out.println();
        out.println("Usage: refugia " + usage(command));
        section(
                "Arguments",
                command.arguments().stream()
                        .map(argument -> new Entry(argument.label(), argument.about()))
                        .toList());
        section("Options", entries(command.options()));
        List<Option<?>> common = new ArrayList<>(command.platformOptions());
        common.addAll(PlatformOptions.GENERAL);
        section("Common options", entries(common));
    }

    private static List<Entry> summaries(Collection<Subcommand> commands, boolean analyzers) {
        return commands.stream()
                .filter(command -> (command instanceof AnalyzerCommand) == analyzers)
                .map(command -> new Entry(command.id(), command.description()))
                .toList();
    }

    private static List<Entry> entries(List<Option<?>> options) {
        return options.stream()
                .map(option -> new Entry(term(option), option.about() + rules(option)))
                .toList();
    }

    private static String term(Option<?> option) {
        return (option + " " + option.label()).strip();
    }

    private static String rules(Option<?> option) {
        StringJoiner rules = new StringJoiner("; ", " (", ")").setEmptyValue("");
        if (option.isRequired()) {
            rules.add("required");
        }
        if (!option.choices().isEmpty() && !option.label().contains("|")) {
            rules.add(String.join(", ", option.choices()));
        }
        if (Double.isFinite(option.min())) {
            rules.add((option.isMinIncluded() ? "at least " : "above ") + Numbers.exact(option.min()));
        }
        if (Double.isFinite(option.max())) {
            rules.add("at most " + Numbers.exact(option.max()));
        }
        if (option.kind() != Option.Kind.FLAG) {
            option.defaultText().ifPresent(text -> rules.add("default " + text));
        }
        if (option.isRepeatable()) {
            rules.add("repeatable");
        }
        return rules.toString();
    }

    private void section(String title, List<Entry> entries) {
        if (entries.isEmpty()) {
            return;
        }
        out.println();
        out.println(title + ":");
        int widest = entries.stream()
                .mapToInt(entry -> entry.word().length())
                .filter(length -> length <= WIDEST_TERM)
                .max()
                .orElse(WIDEST_TERM);
        entries.forEach(entry -> print(entry, widest + 3));
    }

    /** Wraps the text beside its term, or below one that is too long. */
    private void print(Entry entry, int indent) {
        StringBuilder line = new StringBuilder("  " + entry.word());
        boolean full = line.length() >= indent;
        for (String word : entry.about().split(" ", -1)) {
            if (full || (line.length() > indent && line.length() + word.length() >= PAGE_WIDTH)) {
                out.println(line);
                line.setLength(0);
                full = false;
            }
            line.append(" ".repeat(Math.max(0, indent - line.length()) + 1)).append(word);
        }
        out.println(line);
    }
}
