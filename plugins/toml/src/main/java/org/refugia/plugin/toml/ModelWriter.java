package org.refugia.plugin.toml;

import java.util.Objects;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Numbers;
import org.refugia.model.Effort;
import org.refugia.model.Event;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Parameter;
import org.refugia.model.Preset;
import org.refugia.model.State;
import org.refugia.model.Timing;

/** Writes a definition as a person would lay it out. Reading the text gives an equal definition. */
final class ModelWriter {
    private final StringBuilder text = new StringBuilder();

    private ModelWriter() {}

    static String write(ModelDefinition model) {
        if (model.rateCode().isPresent()) {
            throw new InputException("the rates of " + model.id() + " are Java code, which a model file cannot hold");
        }
        ModelWriter writer = new ModelWriter();
        writer.section(
                "",
                new Pairs()
                        .raw("format", Integer.toString(TomlFormat.VERSION))
                        .text("id", model.id())
                        .text("title", model.title())
                        .text("source", model.source()));
        Pairs parameters = new Pairs();
        model.parameters().forEach(parameter -> parameters.raw(parameter.name(), parameter(parameter)));
        writer.section("[parameters]", parameters);
        Pairs states = new Pairs();
        model.states().forEach(state -> states.raw(state.name(), state(state, model.discrete())));
        writer.section("[states]", states);
        writer.section("[quantities]", Pairs.of(model.quantities(), Pairs::formula));
        writer.section("[fishery]", fishery(model.fishery()));
        writer.section("[time]", timing(model.timing()));
        model.events().forEach(event -> writer.section("[[events]]", event(event)));
        model.presets().forEach(preset -> writer.section("[presets." + Pairs.key(preset.name()) + "]", preset(preset)));
        return writer.text.toString();
    }

    private void section(String header, Pairs pairs) {
        if (!pairs.lines.isEmpty()) {
            text.append(header.isEmpty() ? "" : "\n" + header + "\n");
            pairs.lines.forEach(line -> text.append(line).append('\n'));
        }
    }

    private static String parameter(Parameter parameter) {
        Pairs pairs = new Pairs()
                .raw("value", Numbers.exact(parameter.value()))
                .number("min", parameter.min(), Double.NEGATIVE_INFINITY)
                .number("max", parameter.max(), Double.POSITIVE_INFINITY)
                .text("unit", parameter.unit())
                .text("about", parameter.about());
        return pairs.lines.size() == 1 ? Numbers.exact(parameter.value()) : pairs.inline();
    }

    private static String state(State state, boolean discrete) {
        return new Pairs()
                .formula("initial", state.initial())
                .formula(discrete ? "next" : "rate", state.equation())
                .number("min", state.min(), 0)
                .number("max", state.max(), Double.POSITIVE_INFINITY)
                .text("unit", state.unit())
                .text("about", state.about())
                .inline();
    }

    private static Pairs fishery(Fishery fishery) {
        Pairs efforts = new Pairs();
        for (Effort effort : fishery.efforts()) {
            String min = effort.min().equals(Effort.of("").min()) ? null : effort.min();
            efforts.raw(
                    effort.parameter(),
                    new Pairs().formula("min", min).formula("max", effort.max()).inline());
        }
        return new Pairs()
                .table("effort", efforts)
                .formula("yield", fishery.yield())
                .formula("rent", fishery.rent())
                .formula("biomass", fishery.biomass())
                .formula("discount", fishery.discount())
                .text("reserve", Objects.toString(fishery.reserve(), ""))
                .text("without_reserve", Objects.toString(fishery.withoutReserve(), ""));
    }

    private static Pairs timing(Timing timing) {
        return new Pairs()
                .number("start", timing.start(), 0)
                .number("from", timing.from())
                .number("until", timing.until())
                .number("step", timing.step());
    }

    private static Pairs event(Event event) {
        Pairs pairs = new Pairs();
        if (event.trigger() instanceof Event.At at) {
            pairs.formula("at", at.time());
        } else if (event.trigger() instanceof Event.Every every) {
            pairs.formula("every", every.period()).formula("from", every.from());
        } else if (event.trigger() instanceof Event.When when) {
            pairs.formula("when", when.condition());
        }
        return pairs.table("set", Pairs.of(event.set(), Pairs::formula));
    }

    private static Pairs preset(Preset preset) {
        return new Pairs()
                .raw("about", Pairs.quoted(preset.about()))
                .table("set", Pairs.of(preset.set(), Numbers::exact))
                .table("initial", Pairs.of(preset.initial(), Numbers::exact));
    }
}
