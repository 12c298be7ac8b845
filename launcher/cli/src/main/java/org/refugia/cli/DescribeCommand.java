package org.refugia.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.refugia.Refugia;
import org.refugia.internal.support.spi.Command.Argument;
import org.refugia.internal.support.text.Numbers;
import org.refugia.model.Effort;
import org.refugia.model.Event;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Parameter;
import org.refugia.model.Preset;
import org.refugia.model.State;
import org.refugia.result.Result;
import org.refugia.result.Table;

/** {@code describe MODEL}: all that a definition says. Parts that it lacks are left out. */
record DescribeCommand(@Override Refugia refugia) implements Listing {
    @Override
    public String id() {
        return "describe";
    }

    @Override
    public String description() {
        return "Show a model's equations, parameters, fishery and presets";
    }

    @Override
    public List<Argument> arguments() {
        return List.of(AnalyzerCommand.MODEL);
    }

    @Override
    public Result list(List<String> arguments) {
        ModelDefinition model = refugia.model(arguments.get(0));
        Result.Builder result = Result.builder().value("id", model.id());
        addText(result, "title", model.title());
        addText(result, "source", model.source());
        result.value("time", model.discrete() ? "discrete" : "continuous");
        addFishery(result, model.fishery());
        addTable(result, "parameters", parameters(model));
        addTable(result, "states", states(model));
        addTable(result, "equations", equations(model));
        addTable(result, "quantities", quantities(model));
        addTable(result, "efforts", efforts(model));
        addTable(result, "events", events(model));
        addTable(result, "presets", presets(model));
        return result.build();
    }

    private static void addFishery(Result.Builder result, Fishery fishery) {
        addText(result, "yield", fishery.yield());
        addText(result, "rent", fishery.rent());
        addText(result, "biomass", fishery.biomass());
        addText(result, "discount", fishery.discount());
        addText(result, "reserve", fishery.reserve());
        addText(result, "without_reserve", fishery.withoutReserve());
    }

    private static Table parameters(ModelDefinition model) {
        Table.Builder table = Table.builder().columns("name", "value", "min", "max", "unit", "about");
        for (Parameter p : model.parameters()) {
            table.row(p.name(), p.value(), limit(p.min()), limit(p.max()), p.unit(), p.about());
        }
        return table.build();
    }

    private static Table states(ModelDefinition model) {
        Table.Builder table = Table.builder().columns("name", "initial", "min", "max", "unit", "about");
        for (State s : model.states()) {
            table.row(s.name(), tidy(s.initial()), limit(s.min()), limit(s.max()), s.unit(), s.about());
        }
        return table.build();
    }

    private static Table equations(ModelDefinition model) {
        Table.Builder table = Table.builder().columns("state", model.discrete() ? "next" : "rate");
        for (State state : model.states()) {
            table.row(state.name(), Objects.toString(state.equation(), "(Java code)"));
        }
        return table.build();
    }

    private static Table quantities(ModelDefinition model) {
        Table.Builder table = Table.builder().columns("name", "expression");
        model.quantities().forEach((name, expression) -> table.row(name, expression));
        return table.build();
    }

    private static Table efforts(ModelDefinition model) {
        Table.Builder table = Table.builder().columns("name", "min", "max");
        for (Effort effort : model.fishery().efforts()) {
            table.row(effort.parameter(), tidy(effort.min()), effort.max() == null ? null : tidy(effort.max()));
        }
        return table.build();
    }

    private static Table events(ModelDefinition model) {
        Table.Builder table = Table.builder().columns("trigger", "set");
        for (Event event : model.events()) {
            table.row(
                    trigger(event.trigger()),
                    event.set().entrySet().stream()
                            .map(jump -> jump.getKey() + " = " + tidy(jump.getValue()))
                            .collect(Collectors.joining("; ")));
        }
        return table.build();
    }

    private static String trigger(Event.Trigger trigger) {
        if (trigger instanceof Event.At at) {
            return "at " + tidy(at.time());
        } else if (trigger instanceof Event.Every every) {
            return "every " + tidy(every.period()) + " from " + tidy(every.from());
        }
        return trigger instanceof Event.When when ? "when " + when.condition() : trigger.toString();
    }

    private static Table presets(ModelDefinition model) {
        Table.Builder table = Table.builder().columns("name", "about", "set", "initial");
        for (Preset preset : model.presets()) {
            table.row(preset.name(), preset.about(), assignments(preset.set()), assignments(preset.initial()));
        }
        return table.build();
    }

    private static String assignments(Map<String, Double> values) {
        List<String> parts = new ArrayList<>();
        values.forEach((name, value) -> parts.add(name + "=" + Numbers.exact(value)));
        return String.join(" ", parts);
    }

    /** An expression that is just a number, as a person would write it: 10 and not 10.0. */
    private static String tidy(String expression) {
        return Numbers.tryParse(expression).stream()
                .mapToObj(Numbers::exact)
                .findAny()
                .orElse(expression);
    }

    private static @Nullable Double limit(double bound) {
        return Double.isFinite(bound) ? bound : null;
    }

    private static void addText(Result.Builder result, String name, @Nullable String text) {
        if (text != null && !text.isEmpty()) {
            result.value(name, text);
        }
    }

    private static void addTable(Result.Builder result, String name, Table table) {
        if (table.size() > 0) {
            result.table(name, table);
        }
    }
}
