package org.refugia.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.refugia.Analyzer;
import org.refugia.Refugia;
import org.refugia.internal.support.spi.Command;
import org.refugia.internal.support.spi.CommandLine.Entry;
import org.refugia.internal.support.text.Suggestions;

/** The subcommands at one moment. Of two with one name, a built-in one wins, and then a command over an analyzer. */
final class Subcommands {
    private final Map<String, Subcommand> byName = new TreeMap<>();

    private final List<String> hidden = new ArrayList<>();

    Subcommands(List<Subcommand> builtIn, List<Command> commands, Refugia refugia) {
        builtIn.forEach(this::add);
        add(new HelpCommand(this));
        for (Command command : commands) {
            add(new ServiceCommand(command));
        }
        for (Analyzer analyzer : refugia.analyzers()) {
            add(new AnalyzerCommand(refugia, analyzer));
        }
    }

    Collection<Subcommand> all() {
        return byName.values();
    }

    /** The names under which a later analyzer or command cannot be reached. */
    List<String> hidden() {
        return hidden;
    }

    List<Entry> entries() {
        return all().stream()
                .map(command -> new Entry(command.id(), command.description()))
                .toList();
    }

    Subcommand get(String name) {
        return Optional.ofNullable(byName.get(name))
                .orElseThrow(() -> Suggestions.unknown("command", name, byName.keySet()));
    }

    private void add(Subcommand command) {
        if (byName.putIfAbsent(command.id(), command) != null) {
            hidden.add(command.id());
        }
    }
}
