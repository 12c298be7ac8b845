package org.refugia.plugin.dynamics;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.refugia.Analysis;
import org.refugia.Analyzer;
import org.refugia.option.Option;
import org.refugia.plugin.dynamics.stability.StabilityReport;
import org.refugia.result.Result;

/** The command {@code stability}. */
@Component(service = Analyzer.class)
public final class StabilityAnalyzer implements Analyzer {
    private static final Option<Long> STARTS = Option.integer("starts", "sampled starts for the global questions")
            .within(0, 1e6)
            .withDefault("100");
    private static final Option<Double> SECONDS = Option.number("seconds", "time allowed for the sampled starts")
            .positive()
            .withDefault("20");

    @Override
    public String id() {
        return "stability";
    }

    @Override
    public String description() {
        return "Find where the initial state ends, and where other starts do";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(STARTS, SECONDS);
    }

    @Override
    public boolean acceptsDiscreteTime() {
        return true;
    }

    @Override
    public Result analyze(Analysis analysis) {
        return new StabilityReport(analysis).result(analysis.get(STARTS).intValue(), analysis.get(SECONDS));
    }
}
