package org.refugia.plugin.figures.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.refugia.Refugia;
import org.refugia.Request;
import org.refugia.internal.support.text.Numbers;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Preset;
import org.refugia.option.Assignment;
import org.refugia.result.Result;
import org.refugia.system.CompiledSystem;

/** The model of a report, with the user's preset and values. Making one checks them all. */
final class Scenario {
    private final Refugia refugia;
    private final ModelDefinition model;
    private final Map<String, Double> parameters = new TreeMap<>();
    private final Map<String, Double> initials = new TreeMap<>();
    private final List<String> words = new ArrayList<>();
    private final CompiledSystem system;

    Scenario(
            Refugia refugia, String idOrPath, Optional<String> preset, List<Assignment> set, List<Assignment> initial) {
        this.refugia = refugia;
        model = refugia.model(idOrPath);
        words.add(idOrPath);
        preset.ifPresent(this::applyPreset);
        set.forEach(assignment -> apply("--set", assignment, parameters));
        initial.forEach(assignment -> apply("--initial", assignment, initials));
        CompiledSystem changed = refugia.compile(model);
        for (Map.Entry<String, Double> parameter : parameters.entrySet()) {
            changed = changed.withParameter(parameter.getKey(), parameter.getValue());
        }
        for (Map.Entry<String, Double> state : initials.entrySet()) {
            changed = changed.withInitial(state.getKey(), state.getValue());
        }
        system = changed;
    }

    private void applyPreset(String name) {
        Preset preset = model.presets().stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Suggestions.unknown(
                        "preset",
                        name,
                        model.presets().stream().map(Preset::name).toList()));
        parameters.putAll(preset.set());
        initials.putAll(preset.initial());
        words.addAll(List.of("--preset", name));
    }

    private void apply(String option, Assignment assignment, Map<String, Double> values) {
        values.put(assignment.name(), Numbers.parse(assignment.text(), option + " " + assignment.name()));
        words.addAll(List.of(option, assignment.name() + "=" + assignment.text()));
    }

    ModelDefinition model() {
        return model;
    }

    CompiledSystem system() {
        return system;
    }

    double valueOf(String parameter) {
        return system.parameterValues()[system.parameterIndex(parameter)];
    }

    /** The value, at the start, of an expression of the model's names. */
    double evaluate(String expression) {
        return system.evaluate(system.expression(expression), model.timing().start(), system.initialState());
    }

    Request request(String analyzer) {
        Request request = Request.of(analyzer, model);
        for (Map.Entry<String, Double> parameter : parameters.entrySet()) {
            request = request.set(parameter.getKey(), parameter.getValue());
        }
        for (Map.Entry<String, Double> state : initials.entrySet()) {
            request = request.initial(state.getKey(), state.getValue());
        }
        return request;
    }

    Result run(Request request) {
        return refugia.run(request);
    }

    /** The command that gives the same result, quoted for a POSIX shell. */
    String commandLine(Request request) {
        List<String> line = new ArrayList<>(List.of("refugia", request.analyzer()));
        line.addAll(words);
        request.options().forEach((name, texts) -> texts.forEach(text -> line.addAll(List.of("--" + name, text))));
        return line.stream().map(Scenario::quoted).collect(Collectors.joining(" "));
    }

    private static String quoted(String word) {
        return word.matches("[\\p{L}\\p{N}_./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
