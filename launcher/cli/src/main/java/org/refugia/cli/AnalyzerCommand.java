package org.refugia.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.refugia.Analyzer;
import org.refugia.Refugia;
import org.refugia.Request;
import org.refugia.internal.support.spi.Command.Argument;
import org.refugia.internal.support.spi.Command.Subject;
import org.refugia.internal.support.spi.CommandLine;
import org.refugia.internal.support.text.Numbers;
import org.refugia.internal.support.text.OptionValues;
import org.refugia.option.Assignment;
import org.refugia.option.Option;
import org.refugia.result.Result;
import org.refugia.system.Tolerances;

/** An analyzer as a subcommand. Its own options pass to the facade as text, and are checked there. */
record AnalyzerCommand(Refugia refugia, Analyzer analyzer) implements Subcommand {
    static final Argument MODEL =
            Argument.of("MODEL", "a model's id (see 'models') or the path of a model file", Subject.MODEL);

    @Override
    public String id() {
        return analyzer.id();
    }

    @Override
    public String description() {
        return analyzer.description();
    }

    @Override
    public List<Argument> arguments() {
        return List.of(MODEL);
    }

    @Override
    public List<Option<?>> options() {
        return analyzer.options();
    }

    @Override
    public List<Option<?>> platformOptions() {
        return PlatformOptions.ANALYSIS;
    }

    /** The options of the analyzer that this one is told to run, bare and with the naming option as a prefix. */
    @Override
    public List<Option<?>> impliedOptions(List<String> words) {
        List<Option<?>> implied = new ArrayList<>();
        for (Option<?> naming : analyzer.options()) {
            Optional<String> inner = naming.kind() == Option.Kind.ANALYZER ? valueIn(words, naming) : Optional.empty();
            if (inner.isPresent()) {
                for (Option<?> option : refugia.analyzer(inner.get()).options()) {
                    implied.add(option);
                    implied.add(renamed(option, naming.name() + "-" + option.name()));
                }
            }
        }
        return implied;
    }

    @Override
    public int run(Call call, Console console) {
        Request request = request(call);
        Destination destination = new Destination(refugia, call, console);
        destination.protect(request.model());
        for (Option<?> option : analyzer.options()) {
            if (option.kind() == Option.Kind.FILE) {
                call.options()
                        .getOrDefault(option.name(), List.of())
                        .forEach(name -> destination.protect(option, name));
            }
        }
        Result result;
        try (Progress progress = new Progress(id(), console)) {
            result = refugia.run(request, progress);
        }
        destination.write(result);
        return CommandLine.DONE;
    }

    private Request request(Call call) {
        OptionValues platform = call.values(PlatformOptions.ANALYSIS);
        Request request = Request.of(id(), call.arguments().get(0))
                .tolerances(new Tolerances(platform.get(PlatformOptions.RTOL), platform.get(PlatformOptions.ATOL)));
        request = platform.find(PlatformOptions.PRESET).map(request::preset).orElse(request);
        request = platform.find(PlatformOptions.INTEGRATOR)
                .map(request::integrator)
                .orElse(request);
        for (Assignment set : platform.all(PlatformOptions.SET)) {
            request = request.set(set.name(), Numbers.parse(set.text(), "--set " + set.name()));
        }
        for (Assignment initial : platform.all(PlatformOptions.INITIAL)) {
            request = request.initial(initial.name(), Numbers.parse(initial.text(), "--initial " + initial.name()));
        }
        for (Map.Entry<String, List<String>> option : call.options().entrySet()) {
            if (!platform.texts().containsKey(option.getKey())) {
                for (String text : option.getValue()) {
                    request = request.option(option.getKey(), text);
                }
            }
        }
        return request;
    }

    private static Optional<String> valueIn(List<String> words, Option<?> option) {
        String name = option.toString();
        for (int i = 0; i < words.size(); i++) {
            if (words.get(i).startsWith(name + "=")) {
                return Optional.of(words.get(i).substring(name.length() + 1));
            } else if (words.get(i).equals(name) && i + 1 < words.size() && !Syntax.isOption(words.get(i + 1))) {
                return Optional.of(words.get(i + 1));
            }
        }
        return option.defaultText();
    }

    /** Only as much of the option as splitting and completing words needs. */
    private static Option<?> renamed(Option<?> option, String name) {
        return switch (option.kind()) {
            case FLAG -> Option.flag(name, option.about());
            case FILE -> Option.file(name, option.about());
            case VARIATION -> Option.variation(name, option.about());
            case CHOICE -> Option.choice(name, option.about(), option.choices().toArray(String[]::new));
            default -> Option.text(name, option.about()).withLabel(option.label());
        };
    }
}
