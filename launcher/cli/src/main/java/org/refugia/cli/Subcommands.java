package org.refugia.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.refugia.Analyzer;
import org.refugia.Refugia;
import org.refugia.fault.InputException;
import org.refugia.internal.support.spi.Command;
import org.refugia.internal.support.spi.CommandLine.Entry;
import org.refugia.internal.support.text.Suggestions;

/** The subcommands at one moment. Of two with one name, a built-in one wins, and then a command over an analyzer. */
final class Subcommands {
    private final List<Subcommand> commands = new ArrayList<>();
    private final Refugia refugia;

    Subcommands(List<Subcommand> builtIn, List<Command> registered, Refugia refugia) {
        this.refugia = refugia;
        commands.addAll(builtIn);
        commands.add(new HelpCommand(this));
        for (Command command : registered) {
            commands.add(new ServiceCommand(command));
        }
    }

    Collection<Subcommand> all() {
        return byName().values();
    }

    /** The names under which a later analyzer or command cannot be reached. */
    List<String> hidden() {
        Set<String> taken = new HashSet<>();
        List<String> hidden = new ArrayList<>();
        for (Subcommand command : withAnalyzers()) {
            if (!taken.add(command.id())) {
                hidden.add(command.id());
            }
        }
        return hidden;
    }

    List<Entry> entries() {
        return all().stream()
                .map(command -> new Entry(command.id(), command.description()))
                .toList();
    }

    /** Asks for an analyzer by its name, since listing them would start the bundles of all. */
    Subcommand get(String name) {
        for (Subcommand command : commands) {
            if (command.id().equals(name)) {
                return command;
            }
        }
        try {
            return new AnalyzerCommand(refugia, refugia.analyzer(name));
        } catch (InputException noSuchAnalyzer) {
            throw Suggestions.unknown("command", name, byName().keySet());
        }
    }

    private Map<String, Subcommand> byName() {
        Map<String, Subcommand> byName = new TreeMap<>();
        withAnalyzers().forEach(command -> byName.putIfAbsent(command.id(), command));
        return byName;
    }

    private List<Subcommand> withAnalyzers() {
        List<Subcommand> all = new ArrayList<>(commands);
        for (Analyzer analyzer : refugia.analyzers()) {
            all.add(new AnalyzerCommand(refugia, analyzer));
        }
        return all;
    }
}
