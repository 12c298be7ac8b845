package org.refugia.engine.system;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.refugia.engine.syntax.Names;
import org.refugia.internal.support.text.Numbers;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Parameter;
import org.refugia.model.Preset;
import org.refugia.model.State;
import org.refugia.model.Timing;

/** Checks the parts of a definition that hold no expression: names, numbers and presets. */
final class Declarations {
    /** Jacobians are dense, so memory grows with the square of this. */
    static final int MOST_STATES = 3_000;

    static final int MOST_NAMES = 50_000;

    private final ModelDefinition model;
    private final Findings findings;
    private final Map<String, String> kinds = new HashMap<>();
    private final Map<String, Parameter> parameters = new LinkedHashMap<>();
    private final Map<String, State> states = new LinkedHashMap<>();

    private Declarations(ModelDefinition model, Findings findings) {
        this.model = model;
        this.findings = findings;
    }

    static void check(ModelDefinition model, Findings findings) {
        Declarations declarations = new Declarations(model, findings);
        declarations.checkSize();
        declarations.checkNames();
        declarations.checkPresets();
        declarations.checkTiming();
    }

    private void checkSize() {
        int names = model.parameters().size()
                + model.states().size()
                + model.quantities().size();
        if (model.states().size() > MOST_STATES) {
            findings.add("states", "the model has " + model.states().size() + " states; the limit is " + MOST_STATES);
        } else if (names > MOST_NAMES) {
            findings.add("", "the model has " + names + " names; the limit is " + MOST_NAMES);
        }
        findings.throwIfAny();
        if (model.states().isEmpty()) {
            findings.add("states", "the model has no state; it needs at least one");
        }
        if (model.id().isBlank() || hasControlCharacter(model.id())) {
            findings.add("id", "the id must be a name on one line");
        }
    }

    private static boolean hasControlCharacter(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isISOControl(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private void checkNames() {
        for (Parameter parameter : model.parameters()) {
            String path = "parameters." + parameter.name();
            declare(path, "parameter", parameter.name());
            parameters.put(parameter.name(), parameter);
            if (!(parameter.min() <= parameter.max())) {
                findings.add(path, "the min of " + parameter.name() + " must not be above its max");
            } else {
                Ranges.fault(parameter, parameter.value()).ifPresent(fault -> findings.add(path, fault));
            }
        }
        for (State state : model.states()) {
            String path = "states." + state.name();
            declare(path, "state", state.name());
            states.put(state.name(), state);
            if (!(state.min() < state.max())) {
                findings.add(
                        path,
                        "the min of " + state.name() + " (" + Numbers.exact(state.min()) + ") must be below its max");
            }
        }
        for (String quantity : model.quantities().keySet()) {
            declare("quantities." + quantity, "quantity", quantity);
        }
    }

    private void declare(String path, String kind, String name) {
        String earlier = kinds.putIfAbsent(name, kind);
        if (!Names.isValid(name)) {
            findings.add(
                    path,
                    "'" + Suggestions.abridge(name) + "' cannot name a " + kind
                            + ": a name is a letter or _, then letters, digits or _, and is none of and, or, not");
        } else if (earlier != null) {
            findings.add(path, "the " + kind + " " + name + " has the name of a " + earlier);
        }
    }

    private void checkPresets() {
        Set<String> names = new HashSet<>();
        for (Preset preset : model.presets()) {
            String path = "presets." + preset.name();
            String subject = "in the preset " + preset.name() + ": ";
            if (!names.add(preset.name())) {
                findings.add(path, "there are two presets called " + preset.name());
            }
            for (Map.Entry<String, Double> entry : preset.set().entrySet()) {
                String at = path + ".set." + entry.getKey();
                Parameter parameter = parameters.get(entry.getKey());
                if (parameter == null) {
                    findings.add(at, subject + Suggestions.message("parameter", entry.getKey(), parameters.keySet()));
                } else {
                    Ranges.fault(parameter, entry.getValue()).ifPresent(fault -> findings.add(at, subject + fault));
                }
            }
            for (Map.Entry<String, Double> entry : preset.initial().entrySet()) {
                String at = path + ".initial." + entry.getKey();
                State state = states.get(entry.getKey());
                if (state == null) {
                    findings.add(at, subject + Suggestions.message("state", entry.getKey(), states.keySet()));
                } else {
                    Ranges.initialFault(state.name(), state.min(), entry.getValue())
                            .ifPresent(fault -> findings.add(at, subject + fault));
                }
            }
        }
    }

    private void checkTiming() {
        Timing timing = model.timing();
        if (!Double.isFinite(timing.start())) {
            findings.add("time.start", "the start time must be a finite number");
        }
        requireAbove(timing.until(), timing.start(), "until", "after the start");
        requireAbove(timing.step(), 0, "step", "above 0");
        double from = timing.from().orElse(timing.start());
        if (timing.from().isPresent()
                && !(from >= timing.start() && from <= timing.until().orElse(Double.MAX_VALUE))) {
            findings.add("time.from", "'from' must lie between the start and the end");
        }
    }

    private void requireAbove(OptionalDouble value, double floor, String key, String words) {
        if (value.isPresent() && !(value.getAsDouble() > floor && Double.isFinite(value.getAsDouble()))) {
            findings.add(
                    "time." + key,
                    "'" + key + "' must be a finite number " + words + ", not " + Numbers.exact(value.getAsDouble()));
        }
    }
}
