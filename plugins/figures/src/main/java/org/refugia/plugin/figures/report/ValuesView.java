package org.refugia.plugin.figures.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Parameter;
import org.refugia.model.Preset;
import org.refugia.model.State;
import org.refugia.plugin.figures.markup.Scripts;
import org.refugia.plugin.figures.markup.Tag;
import org.refugia.plugin.figures.math.MathNames;
import org.refugia.plugin.figures.page.Blocks;
import org.refugia.plugin.figures.page.TableView;
import org.refugia.result.Table;

/** The parameters and initial states in force, and the presets, as tables. */
record ValuesView(Scenario scenario) {
    private static final int DIGITS = 12;
    private static final List<String> DETAILS = List.of("value", "range", "unit", "meaning");

    private record Row(String name, List<String> details) {
        static Row of(String name, double value, double min, double max, String unit, String about) {
            return new Row(name, List.of(Scripts.number(value, DIGITS), range(min, max), unit, about));
        }
    }

    List<Tag> blocks() {
        ModelDefinition model = scenario.model();
        List<Row> parameters = new ArrayList<>();
        for (Parameter one : model.parameters()) {
            parameters.add(
                    Row.of(one.name(), scenario.valueOf(one.name()), one.min(), one.max(), one.unit(), one.about()));
        }
        List<Row> states = new ArrayList<>();
        double[] initial = scenario.system().initialState();
        for (State one : model.states()) {
            states.add(Row.of(
                    one.name(), initial[states.size()], one.min(), Double.POSITIVE_INFINITY, one.unit(), one.about()));
        }
        List<Tag> blocks = new ArrayList<>();
        if (!parameters.isEmpty()) {
            blocks.add(table("parameters", parameters));
        }
        blocks.add(table("initial state", states));
        if (!model.presets().isEmpty()) {
            blocks.add(Blocks.folded("presets", presets(model.presets())));
        }
        return blocks;
    }

    /** Leaves out the columns that the model says nothing in. */
    private static Tag table(String heading, List<Row> rows) {
        List<Integer> used = IntStream.range(0, DETAILS.size())
                .filter(i -> rows.stream().anyMatch(row -> !row.details.get(i).isEmpty()))
                .boxed()
                .toList();
        Tag head = Tag.of("tr").add(Tag.of("th", "symbol"), Tag.of("th", "name"));
        used.forEach(i -> head.add(cell("th", DETAILS.get(i), i)));
        Tag body = Tag.of("tbody");
        for (Row row : rows) {
            Tag line = Tag.of("tr")
                    .add(Tag.of("td").add(Tag.of("math").add(MathNames.symbol(row.name))))
                    .add(Tag.of("td").add(Tag.of("code", row.name)));
            used.forEach(i -> line.add(cell("td", row.details.get(i), i)));
            body.newLine().add(line);
        }
        Tag table = Tag.of("table").styled("symbols").add(Tag.of("thead").add(head), body);
        return Tag.of("div").add(Tag.of("h4", heading), TableView.scrolling(table));
    }

    private static Tag cell(String element, String text, int detail) {
        return Tag.of(element, text).styled(detail < 2 ? "number" : DETAILS.get(detail));
    }

    private static String range(double min, double max) {
        if (Double.isFinite(min)) {
            return Double.isFinite(max)
                    ? Scripts.number(min) + " to " + Scripts.number(max)
                    : "≥ " + Scripts.number(min);
        }
        return Double.isFinite(max) ? "≤ " + Scripts.number(max) : "";
    }

    private static Tag presets(List<Preset> presets) {
        Table.Builder table = Table.builder().columns("name", "values", "meaning");
        for (Preset preset : presets) {
            String values = Stream.concat(assignments(preset.set(), ""), assignments(preset.initial(), "initial "))
                    .collect(Collectors.joining(", "));
            table.row(preset.name(), values, preset.about());
        }
        return TableView.of(table.build(), presets.size());
    }

    private static Stream<String> assignments(Map<String, Double> values, String prefix) {
        return values.entrySet().stream()
                .map(one -> prefix + one.getKey() + " = " + Scripts.number(one.getValue(), DIGITS));
    }
}
