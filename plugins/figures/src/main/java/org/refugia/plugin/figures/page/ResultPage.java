package org.refugia.plugin.figures.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.refugia.Selection;
import org.refugia.internal.support.text.Numbers;
import org.refugia.plugin.figures.markup.Tag;
import org.refugia.result.Provenance;
import org.refugia.result.Result;

/** The page of one result. */
public final class ResultPage {
    private static final int MOST_ROWS = 1000;

    private ResultPage() {}

    public static String of(Result result, Selection selection) {
        Optional<Provenance> origin = result.provenance();
        Page page = new Page(
                Tag.of(
                        "p",
                        origin.map(from -> "refugia " + from.analyzer() + " " + from.model())
                                .orElse("")),
                origin.map(from -> from.modelTitle().isBlank() ? from.model() : from.modelTitle())
                        .orElse("Result"));
        Blocks.warnings(result.warnings()).forEach(page::introduce);
        ResultView view = new ResultView(result);
        List<String> tables = result.tables().keySet().stream()
                .filter(name -> selection.table().map(name::equals).orElse(true))
                .toList();
        page.section("values", "Values", view.values());
        page.section(
                "charts", "Charts", view.charts(selection.chart().map(List::of).orElse(result.chartNames())));
        page.section("tables", "Tables", view.tables(tables, MOST_ROWS));
        page.section("notes", "Notes", Blocks.notes(result.notes()));
        page.section("inputs", "Inputs", origin.map(ResultPage::inputs).orElse(List.of()));
        return page.html();
    }

    private static List<Tag> inputs(Provenance origin) {
        Provenance.Inputs inputs = origin.inputs();
        Map<String, String> options = new LinkedHashMap<>();
        inputs.options().forEach((name, texts) -> options.put("--" + name, String.join(" ", texts)));
        options.put("--integrator", inputs.integrator());
        options.put("--rtol", Numbers.exact(inputs.tolerances().relative()));
        options.put("--atol", Numbers.exact(inputs.tolerances().absolute()));
        return List.of(
                Tag.of("h4", "parameters"),
                TableView.ofValues(exact(inputs.parameters())),
                Tag.of("h4", "initial state"),
                TableView.ofValues(exact(inputs.initial())),
                Tag.of("h4", "options"),
                TableView.ofValues(options),
                Blocks.folded("software", TableView.ofValues(origin.software())),
                Blocks.remark("note", "SHA-256 of the model", origin.modelHash()));
    }

    private static Map<String, String> exact(Map<String, Double> numbers) {
        Map<String, String> texts = new LinkedHashMap<>();
        numbers.forEach((name, number) -> texts.put(name, Numbers.exact(number)));
        return texts;
    }
}
