package org.refugia.plugin.figures.report;

import java.util.ArrayList;
import java.util.List;
import org.refugia.Request;
import org.refugia.plugin.figures.markup.Tag;
import org.refugia.plugin.figures.page.Blocks;
import org.refugia.plugin.figures.page.ResultView;
import org.refugia.result.Result;

/** One analysis in a report: its result, and that result laid out under the command that gives it. */
record Chapter(Result result, List<Tag> blocks) {
    private static final int MOST_ROWS = 40;
    private static final int MOST_CHARTS = 6;

    /** The time series, over the model's own span or else one that is chosen for it. */
    static Chapter ofSimulation(Scenario scenario) {
        TimeSpan span = new TimeSpan(scenario);
        Request request = scenario.request("simulate");
        Chapter chapter = compute(
                scenario,
                scenario.model().timing().until().isPresent() ? request : request.option("until", span.until()));
        List<Tag> blocks = new ArrayList<>(chapter.blocks);
        span.breakdown().ifPresent(reason -> blocks.add(Blocks.remark("warning", "A longer run fails", reason)));
        blocks.addAll(Blocks.notes(List.of("the values above the figures are those at the end of the run")));
        if (scenario.system().dimension() == 1) {
            blocks.addAll(Blocks.notes(List.of("a model with one state has no phase portrait")));
        }
        return new Chapter(chapter.result, blocks);
    }

    /** Runs and draws, as making a chart can take as long as the analysis. */
    static Chapter compute(Scenario scenario, Request request) {
        Result result = scenario.run(request);
        ResultView view = new ResultView(result);
        List<String> charts = result.chartNames();
        List<Tag> blocks = new ArrayList<>();
        blocks.add(Tag.of("p").styled("command").add(Tag.of("code", scenario.commandLine(request))));
        blocks.addAll(Blocks.warnings(result.warnings()));
        blocks.addAll(view.values());
        blocks.addAll(view.charts(charts.stream().limit(MOST_CHARTS).toList()));
        blocks.addAll(view.tables(List.copyOf(result.tables().keySet()), MOST_ROWS));
        blocks.addAll(Blocks.notes(result.notes()));
        if (charts.size() > MOST_CHARTS) {
            String others = String.join(", ", charts.subList(MOST_CHARTS, charts.size()));
            blocks.add(Blocks.remark("note", "More charts, with --chart", others));
        }
        return new Chapter(result, blocks);
    }
}
