package org.refugia.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.refugia.Refugia;
import org.refugia.fault.InputException;
import org.refugia.internal.support.spi.Command;
import org.refugia.internal.support.spi.CommandLine;
import org.refugia.internal.support.spi.ModelFiles;
import org.refugia.internal.support.spi.Streams;
import org.refugia.internal.support.text.Suggestions;

/** Finds the subcommand that a command line names, among those registered now, and runs it. */
@Component(service = CommandLine.class)
public final class Dispatcher implements CommandLine {
    private static final List<String> HELP = List.of("--help", "-h");
    private static final String VERSION = "--version";

    private final Services services;
    private final Refugia refugia;

    @Activate
    public Dispatcher(BundleContext context, @Reference Refugia refugia) {
        this.services = new Services(context);
        this.refugia = refugia;
    }

    @Override
    public int run(List<String> words, Streams streams) {
        int end = words.contains("--") ? words.indexOf("--") : words.size();
        List<String> plain = new ArrayList<>(words);
        boolean verbose = plain.subList(0, end).removeAll(List.of(PlatformOptions.VERBOSE.toString()));
        Failures failures = new Failures(streams.err(), verbose);
        Console console = new Console(streams);
        try {
            int status = dispatch(plain, console);
            return console.finish().map(failures::reportOutput).orElse(status);
        } catch (RuntimeException | Error failure) {
            Optional<IOException> cause = console.finish();
            return cause.isPresent() && !Thread.currentThread().isInterrupted()
                    ? failures.reportOutput(cause.get())
                    : failures.report(failure);
        }
    }

    @Override
    public List<Entry> commands() {
        return subcommands().entries();
    }

    @Override
    public List<Entry> complete(List<String> before, String partial) {
        return new Completer(
                        subcommands(), refugia, services.one(ModelFiles.class).endings())
                .complete(before, partial);
    }

    private int dispatch(List<String> words, Console console) {
        if (words.isEmpty()) {
            new Help(console.err()).overview(subcommands().all());
            return WRONG_INPUT;
        }
        String first = words.get(0);
        if (first.equals(VERSION)) {
            console.out().println("refugia " + services.version());
            return DONE;
        }
        if (Syntax.isOption(first) && !HELP.contains(first)) {
            throw new InputException(
                    Suggestions.nearest(first, List.of("--help", VERSION)).isEmpty()
                            ? "the command comes before its options, such as " + Suggestions.abridge(first)
                                    + "; 'refugia --help' lists the commands"
                            : Suggestions.message("option", first, List.of("--help", VERSION)));
        }
        Subcommand command = subcommands().get(HELP.contains(first) ? "help" : first);
        List<String> rest = words.subList(1, words.size());
        if (rest.stream().takeWhile(word -> !word.equals("--")).anyMatch(HELP::contains)) {
            new Help(console.out()).about(command);
            return DONE;
        }
        return command.run(new Syntax(command, rest).parse(), console);
    }

    private Subcommands subcommands() {
        List<Subcommand> builtIn = List.of(
                new ModelsCommand(refugia),
                new DescribeCommand(refugia),
                new CheckCommand(refugia, services),
                new PluginsCommand(refugia, services, this::subcommands),
                new ShellCommand(services),
                new CompletionCommand(this));
        return new Subcommands(builtIn, services.all(Command.class), refugia);
    }
}
