package org.refugia;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refugia.model.ModelDefinition;
import org.refugia.system.Tolerances;

/** What to run: a command line as an immutable value. Each method that adds to it returns a new request. */
public final class Request {
    private final String analyzer;
    private final String model;
    private final @Nullable ModelDefinition definition;
    private final Map<String, Double> parameters = new LinkedHashMap<>();
    private final Map<String, Double> initials = new LinkedHashMap<>();
    private final Map<String, List<String>> options = new LinkedHashMap<>();
    private @Nullable String preset;
    private @Nullable String integrator;
    private Tolerances tolerances = Tolerances.DEFAULT;

    private Request(String analyzer, String model, @Nullable ModelDefinition definition) {
        this.analyzer = analyzer;
        this.model = model;
        this.definition = definition;
    }

    /** Runs an analyzer on a model given by its id, or by the path of its file. */
    public static Request of(String analyzer, String model) {
        return new Request(analyzer, model, null);
    }

    /** Runs an analyzer on a model that need not be registered. */
    public static Request of(String analyzer, ModelDefinition model) {
        return new Request(analyzer, model.id(), model);
    }

    private Request copy() {
        Request copy = new Request(analyzer, model, definition);
        copy.parameters.putAll(parameters);
        copy.initials.putAll(initials);
        copy.options.putAll(options);
        copy.preset = preset;
        copy.integrator = integrator;
        copy.tolerances = tolerances;
        return copy;
    }

    /** Starts from a preset; single values override it. */
    public Request preset(String name) {
        Request copy = copy();
        copy.preset = name;
        return copy;
    }

    public Optional<String> preset() {
        return Optional.ofNullable(preset);
    }

    public Request set(String parameter, double value) {
        Request copy = copy();
        copy.parameters.put(parameter, value);
        return copy;
    }

    public Request initial(String state, double value) {
        Request copy = copy();
        copy.initials.put(state, value);
        return copy;
    }

    /** Adds a value, as a user writes it, to an option named without its dashes. A flag takes {@code "true"}. */
    public Request option(String name, String text) {
        Request copy = copy();
        List<String> texts = new ArrayList<>(options.getOrDefault(name, List.of()));
        texts.add(text);
        copy.options.put(name, List.copyOf(texts));
        return copy;
    }

    public Request option(String name, double number) {
        return option(name, Double.toString(number));
    }

    public Request integrator(String id) {
        Request copy = copy();
        copy.integrator = id;
        return copy;
    }

    /** The integrator's id; empty for the default. */
    public Optional<String> integrator() {
        return Optional.ofNullable(integrator);
    }

    public Request tolerances(Tolerances tolerances) {
        Request copy = copy();
        copy.tolerances = tolerances;
        return copy;
    }

    public Tolerances tolerances() {
        return tolerances;
    }

    public String analyzer() {
        return analyzer;
    }

    /** The model's id or path. */
    public String model() {
        return model;
    }

    /** The definition, if the request was made with one. */
    public Optional<ModelDefinition> definition() {
        return Optional.ofNullable(definition);
    }

    public Map<String, Double> parameters() {
        return Collections.unmodifiableMap(parameters);
    }

    public Map<String, Double> initials() {
        return Collections.unmodifiableMap(initials);
    }

    public Map<String, List<String>> options() {
        return Collections.unmodifiableMap(options);
    }
}
