package org.refugia.plugin.policy;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.refugia.Analysis;
import org.refugia.Analyzer;
import org.refugia.option.Option;
import org.refugia.result.Result;

/** The effort path that maximises present value from the initial state. */
@Component(service = Analyzer.class)
public final class PolicyAnalyzer implements Analyzer {
    static final Option<Double> HORIZON = Option.number("horizon", "how long the fishery lasts (default: for ever)")
            .withLabel("TIME")
            .positive();
    static final Option<Double> TOLERANCE = Option.number(
                    "tolerance", "the relative distance from the steady state that counts as having arrived")
            .withDefault("0.01")
            .within(1e-4, 1);
    static final Option<Long> STARTS = Option.integer("starts", "how many first guesses to improve")
            .withDefault("4")
            .within(1, 1000);
    static final Option<Double> UNTIL = Option.number(
                    "until", "the last time in the tables of paths (default: the horizon, or past the approach)")
            .withLabel("TIME");
    static final Option<Long> POINTS = Option.integer("points", "evenly spaced rows in the tables of paths")
            .withDefault("201")
            .within(2, 100_000);

    @Override
    public String id() {
        return "policy";
    }

    @Override
    public String description() {
        return "Find the effort path that maximises present value";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(HORIZON, TOLERANCE, STARTS, UNTIL, POINTS);
    }

    @Override
    public Result analyze(Analysis analysis) {
        return PolicyReport.of(analysis);
    }
}
