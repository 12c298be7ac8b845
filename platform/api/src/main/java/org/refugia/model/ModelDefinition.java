package org.refugia.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.refugia.fault.InputException;
import org.refugia.fault.Place;

/** All that a model file can say. Two definitions are equal if they say the same, wherever they were read from. */
public final class ModelDefinition {
    private final String id;
    private final String title;
    private final String source;
    private final boolean discrete;
    private final List<Parameter> parameters;
    private final List<State> states;
    private final Map<String, String> quantities;
    private final Fishery fishery;
    private final List<Event> events;
    private final List<Preset> presets;
    private final Timing timing;
    private final Optional<RateCode> rateCode;
    private final Map<String, Place> places;

    private ModelDefinition(Builder builder) {
        id = builder.id;
        title = builder.title;
        source = builder.source;
        discrete = builder.discrete;
        parameters = List.copyOf(builder.parameters);
        states = List.copyOf(builder.states);
        quantities = Collections.unmodifiableMap(new LinkedHashMap<>(builder.quantities));
        fishery = builder.fishery;
        events = List.copyOf(builder.events);
        presets = List.copyOf(builder.presets);
        timing = builder.timing;
        rateCode = Optional.ofNullable(builder.rateCode);
        places = Map.copyOf(builder.places);
    }

    public static Builder builder(String id) {
        return new Builder(id);
    }

    /** A builder that starts with all of this definition. */
    public Builder toBuilder() {
        Builder builder = new Builder(id).title(title).source(source).fishery(fishery);
        builder.discrete = discrete;
        builder.parameters.addAll(parameters);
        builder.states.addAll(states);
        builder.quantities.putAll(quantities);
        builder.events.addAll(events);
        builder.presets.addAll(presets);
        builder.timing = timing;
        builder.rateCode = rateCode.orElse(null);
        builder.places.putAll(places);
        return builder;
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    /** Where the equations were published. */
    public String source() {
        return source;
    }

    /** Whether each state's equation gives its value one unit of time later, rather than its rate. */
    public boolean discrete() {
        return discrete;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    public List<State> states() {
        return states;
    }

    /** Named expressions, in the order given. They may use each other. */
    public Map<String, String> quantities() {
        return quantities;
    }

    public Fishery fishery() {
        return fishery;
    }

    public List<Event> events() {
        return events;
    }

    public List<Preset> presets() {
        return presets;
    }

    public Timing timing() {
        return timing;
    }

    public Optional<RateCode> rateCode() {
        return rateCode;
    }

    /**
     * Where a part was read from, or else the nearest part that holds it.
     *
     * @param path the keys of the model file, joined by dots, such as {@code states.x.rate} or {@code events.0.set.x};
     *     empty for the file itself
     */
    public Optional<Place> place(String path) {
        String key = path;
        while (!key.isEmpty() && !places.containsKey(key)) {
            key = key.substring(0, Math.max(0, key.lastIndexOf('.')));
        }
        return Optional.ofNullable(places.get(key));
    }

    private List<Object> content() {
        List<Object> equations = List.of(discrete, parameters, states, List.copyOf(quantities.entrySet()), rateCode);
        return List.of(id, title, source, equations, fishery, events, presets, timing);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof ModelDefinition that && content().equals(that.content()));
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return "ModelDefinition" + content();
    }

    /** Collects the parts of a definition. Not safe to share between threads. */
    public static final class Builder {
        private String id;
        private String title = "";
        private String source = "";
        private boolean discrete;
        private final List<Parameter> parameters = new ArrayList<>();
        private final List<State> states = new ArrayList<>();
        private final Map<String, String> quantities = new LinkedHashMap<>();
        private Fishery fishery = Fishery.of();
        private final List<Event> events = new ArrayList<>();
        private final List<Preset> presets = new ArrayList<>();
        private Timing timing = Timing.DEFAULT;
        private @Nullable RateCode rateCode;
        private final Map<String, Place> places = new HashMap<>();

        private Builder(String id) {
            this.id = id;
        }

        public Builder id(String id) {
            this.id = id;
            return this;
        }

        public Builder title(String title) {
            this.title = title;
            return this;
        }

        public Builder source(String source) {
            this.source = source;
            return this;
        }

        /** Makes each state's equation its next value. */
        public Builder discrete() {
            discrete = true;
            return this;
        }

        public Builder parameter(Parameter parameter) {
            parameters.add(parameter);
            return this;
        }

        /** Adds a parameter that may take any finite value. */
        public Builder parameter(String name, double value) {
            return parameter(Parameter.of(name, value));
        }

        /** Replaces each parameter added so far by what {@code change} makes of it. */
        public Builder changeParameters(UnaryOperator<Parameter> change) {
            parameters.replaceAll(change);
            return this;
        }

        public Builder state(State state) {
            states.add(state);
            return this;
        }

        /** Adds a state that stays at or above zero. */
        public Builder state(String name, double initial, String equation) {
            return state(State.of(name, initial, equation));
        }

        /** Replaces each state added so far by what {@code change} makes of it. */
        public Builder changeStates(UnaryOperator<State> change) {
            states.replaceAll(change);
            return this;
        }

        public Builder quantity(String name, String expression) {
            if (quantities.putIfAbsent(name, expression) != null) {
                throw new InputException("model " + id + " defines the quantity '" + name + "' twice");
            }
            return this;
        }

        public Builder fishery(Fishery fishery) {
            this.fishery = fishery;
            return this;
        }

        public Builder event(Event event) {
            events.add(event);
            return this;
        }

        public Builder preset(Preset preset) {
            presets.add(preset);
            return this;
        }

        public Builder timing(Timing timing) {
            this.timing = timing;
            return this;
        }

        /** Gives all rates as code; the states are then made with {@link State#coded}. */
        public Builder rateCode(RateCode code) {
            rateCode = code;
            return this;
        }

        /** Records where a part was read from, so that errors can name it. See {@link ModelDefinition#place}. */
        public Builder place(String path, Place place) {
            places.put(path, place);
            return this;
        }

        public ModelDefinition build() {
            return new ModelDefinition(this);
        }
    }
}
