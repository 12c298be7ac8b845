package org.refugia.plugin.figures.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refugia.math.Algebra;
import org.refugia.model.Effort;
import org.refugia.model.Event;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.model.State;
import org.refugia.plugin.figures.markup.Tag;
import org.refugia.plugin.figures.math.MathNames;
import org.refugia.plugin.figures.math.Typesetter;

/** A model's equations, quantities, fishery and events, typeset as they were written. */
final class EquationsView {
    private final ModelDefinition model;
    private final Typesetter typesetter;
    private final List<Tag> blocks = new ArrayList<>();

    EquationsView(ModelDefinition model, Algebra algebra) {
        this.model = model;
        this.typesetter = new Typesetter(algebra);
        model.states().forEach(this::addState);
        addGroup(
                "quantities",
                model.quantities().entrySet().stream()
                        .map(quantity ->
                                typesetter.equation(MathNames.symbol(quantity.getKey()), "=", quantity.getValue()))
                        .toList());
        addGroup("fishery", fishery(model.fishery()));
        addGroup(
                "events",
                model.events().stream().flatMap(event -> event(event).stream()).toList());
    }

    List<Tag> blocks() {
        return blocks;
    }

    private void addState(State state) {
        Tag name = MathNames.symbol(state.name());
        Tag left = model.discrete()
                ? Tag.of("mrow")
                        .add(
                                name,
                                Tag.of("mo", "("),
                                Tag.of("mi", "t"),
                                Tag.of("mo", "+"),
                                Tag.of("mn", "1"),
                                Tag.of("mo", ")"))
                : Tag.of("mfrac").add(differential(name), differential(Tag.of("mi", "t")));
        String equation = state.equation();
        blocks.add(
                equation == null
                        ? Tag.of("p", "The equation of " + state.name() + " is given as Java code.")
                        : typesetter.equation(left, "=", equation));
    }

    private static Tag differential(Tag variable) {
        return Tag.of("mrow").add(MathNames.upright("d"), Tag.of("mspace").with("width", "0.12em"), variable);
    }

    private List<Tag> fishery(Fishery fishery) {
        List<Tag> lines = new ArrayList<>();
        for (Effort effort : fishery.efforts()) {
            String max = effort.max();
            lines.add(typesetter.bounds(MathNames.symbol(effort.parameter()), effort.min(), max));
        }
        define("yield", fishery.yield(), lines);
        define("rent", fishery.rent(), lines);
        define("biomass", fishery.biomass(), lines);
        define("discount rate", fishery.discount(), lines);
        define("reserve size", fishery.reserve(), lines);
        return lines;
    }

    private void define(String name, @Nullable String expression, List<Tag> lines) {
        if (expression != null && !expression.strip().equals(name)) {
            lines.add(typesetter.equation(MathNames.upright(name), "=", expression));
        }
    }

    private List<Tag> event(Event event) {
        Tag when = Tag.of("p");
        if (event.trigger() instanceof Event.At at) {
            when.text("At time ").add(typesetter.inline(at.time()));
        } else if (event.trigger() instanceof Event.Every every) {
            when.text("At time ").add(typesetter.inline(every.from()));
            when.text(", and then at intervals of ").add(typesetter.inline(every.period()));
        } else if (event.trigger() instanceof Event.When condition) {
            when.text("Each time that ")
                    .add(typesetter.inline(condition.condition()))
                    .text(" becomes true");
        }
        List<Tag> lines = new ArrayList<>(List.of(when.text(":")));
        for (Map.Entry<String, String> jump : event.set().entrySet()) {
            lines.add(typesetter.equation(MathNames.symbol(jump.getKey()), "←", jump.getValue()));
        }
        return lines;
    }

    private void addGroup(String heading, List<Tag> lines) {
        if (!lines.isEmpty()) {
            blocks.add(Tag.of("h4", heading));
            blocks.addAll(lines);
        }
    }
}
