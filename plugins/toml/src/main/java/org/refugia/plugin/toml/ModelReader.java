package org.refugia.plugin.toml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.refugia.fault.Fault;
import org.refugia.fault.InputException;
import org.refugia.internal.support.spi.ModelFormat;
import org.refugia.internal.support.text.Numbers;
import org.refugia.model.Event;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Parameter;
import org.refugia.model.Preset;
import org.refugia.model.State;
import org.refugia.model.Timing;

/** Makes a definition of a model file. It checks the form; what the names and expressions mean is the engine's check. */
final class ModelReader {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final ModelDefinition.Builder model;
    private double start;

    private ModelReader(ModelDefinition.Builder model) {
        this.model = model;
    }

    static ModelDefinition read(String file, String text, Consumer<Fault> faults) {
        ModelDefinition.Builder model = ModelDefinition.builder(ModelFormat.defaultId(file));
        new ModelReader(model)
                .read(new Section(Syntax.parse(file, text), "", 0, new Section.Sink(file, faults, model::place)));
        return model.build();
    }

    private void read(Section top) {
        checkVersion(top);
        top.allowing(
                "id",
                "title",
                "source",
                "format",
                "parameters",
                "states",
                "quantities",
                "fishery",
                "events",
                "presets",
                "time");
        top.text("id").ifPresent(model::id);
        top.text("title").ifPresent(model::title);
        top.text("source").ifPresent(model::source);
        top.section("parameters").ifPresent(all -> all.keys().forEach(name -> model.parameter(parameter(all, name))));
        top.section("states").ifPresent(this::states);
        top.section("quantities").ifPresent(all -> formulas(all).forEach(model::quantity));
        top.section("fishery").map(FisheryReader::read).ifPresent(model::fishery);
        top.section("time").ifPresent(this::timing);
        top.sections("events").forEach(this::event);
        top.section("presets")
                .ifPresent(all -> all.keys().forEach(name -> all.section(name).ifPresent(one -> preset(name, one))));
    }

    /** A newer file may mean something else by any key, so nothing more is read from it. */
    private static void checkVersion(Section top) {
        double version = top.number("format").orElse(1);
        if (version != Math.rint(version) || version < 1) {
            top.fault("format", "format must be a whole number from 1, not " + Numbers.exact(version));
        } else if (version > TomlFormat.VERSION) {
            throw new InputException(
                    top.place("format"),
                    "this file is in format " + Numbers.exact(version) + ", and this Refugia reads up to format "
                            + TomlFormat.VERSION + "; use a newer release");
        }
    }

    private static Parameter parameter(Section all, String name) {
        if (!all.isSection(name)) {
            if (all.isText(name)) {
                all.fault(
                        name,
                        "the parameter " + name
                                + " must be a number, without quotes; an expression belongs under [quantities]");
                return Parameter.of(name, 1);
            }
            return Parameter.of(name, all.number(name).orElse(1));
        }
        Section one = all.section(name).orElseThrow().allowing("value", "min", "max", "unit", "about");
        if (!one.has("value")) {
            one.fault("value", "the parameter " + name + " has no 'value'");
        }
        double min = one.number("min").orElse(-NO_LIMIT);
        double max = one.number("max").orElse(NO_LIMIT);
        double value = one.number("value").orElse(Math.min(Math.max(1, min), max));
        return new Parameter(
                name,
                value,
                min,
                max,
                one.text("unit").orElse(""),
                one.text("about").orElse(""));
    }

    private void states(Section all) {
        String firstKey = "";
        for (String name : all.keys()) {
            if (!all.isSection(name)) {
                all.fault(name, "write the state " + name + " as " + name + " = { initial = 1, rate = \"...\" }");
                model.state(name, 1, "0");
                continue;
            }
            Section one =
                    all.section(name).orElseThrow().allowing("initial", "rate", "next", "min", "max", "unit", "about");
            String key = one.has("next") ? "next" : "rate";
            firstKey = firstKey.isEmpty() && one.has(key) ? key : firstKey;
            if (!one.has(key)) {
                one.fault(key, "the state " + name + " has no 'rate' (or, in discrete time, 'next')");
            } else if (!key.equals(firstKey) || (one.has("next") && one.has("rate"))) {
                one.fault(
                        key,
                        "the state " + name + " mixes time: either every state has 'rate', or every state has 'next'");
            }
            model.state(state(name, one, key));
        }
        if (firstKey.equals("next")) {
            model.discrete();
        }
    }

    private static State state(String name, Section one, String key) {
        if (!one.has("initial")) {
            one.fault("initial", "the state " + name + " has no 'initial' value");
        }
        double min = one.number("min").orElse(0);
        return new State(
                name,
                one.formula("initial").orElse(Double.isFinite(min) ? Double.toString(min) : "0"),
                one.formula(key).orElse("0"),
                min,
                one.number("max").orElse(NO_LIMIT),
                one.text("unit").orElse(""),
                one.text("about").orElse(""));
    }

    private void timing(Section time) {
        time.allowing("start", "from", "until", "step");
        start = time.number("start").orElse(0);
        model.timing(new Timing(start, time.number("from"), time.number("until"), time.number("step")));
    }

    private void event(Section one) {
        one.allowing("at", "every", "from", "when", "set");
        List<String> triggers =
                Stream.of("at", "every", "when").filter(one::has).toList();
        if (triggers.size() != 1) {
            one.fault(
                    triggers.isEmpty() ? "at" : triggers.get(1),
                    "an event needs exactly one of 'at', 'every' and 'when'");
        } else if (one.has("from") && !one.has("every")) {
            one.fault("from", "'from' goes only with 'every'");
        }
        Optional<Event.Trigger> every = one.formula("every")
                .map(period -> new Event.Every(
                        period,
                        one.formula("from")
                                .orElse(start == 0 ? period : Numbers.exact(start) + " + (" + period + ")")));
        Event.Trigger trigger = every.or(() -> one.formula("when").map(Event.When::new))
                .orElseGet(() -> new Event.At(one.formula("at").orElse("0")));
        model.event(
                new Event(trigger, one.section("set").map(ModelReader::formulas).orElse(Map.of())));
    }

    private void preset(String name, Section one) {
        one.allowing("about", "set", "initial");
        model.preset(new Preset(name, one.text("about").orElse(""), numbers(one, "set"), numbers(one, "initial")));
    }

    private static Map<String, String> formulas(Section all) {
        Map<String, String> formulas = new LinkedHashMap<>();
        all.keys().forEach(name -> formulas.put(name, all.formula(name).orElse("1")));
        return formulas;
    }

    private static Map<String, Double> numbers(Section outer, String key) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        outer.section(key).ifPresent(all -> {
            for (String name : all.keys()) {
                OptionalDouble number = all.number(name);
                number.ifPresent(value -> numbers.put(name, value));
            }
        });
        return numbers;
    }
}
