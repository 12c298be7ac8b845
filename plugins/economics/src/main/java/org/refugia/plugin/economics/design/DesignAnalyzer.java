package org.refugia.plugin.economics.design;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.refugia.Analysis;
import org.refugia.Analyzer;
import org.refugia.option.Option;
import org.refugia.option.Variation;
import org.refugia.result.Result;

/** The size of a reserve, and the efforts, that maximise the sustained yield or rent. */
@Component(service = Analyzer.class)
public final class DesignAnalyzer implements Analyzer {
    static final Option<Variation> VARY =
            Option.variation("vary", "the size to choose, and its range (default: the reserve, over its valid range)");
    static final Option<String> OBJECTIVE = Option.choice(
            "objective", "what to maximise (default: the rent, or the yield if there is no rent)", "yield", "rent");
    static final Option<String> HOLD = Option.text("hold", "keeps an effort at its value instead of choosing it")
            .withLabel("EFFORT")
            .repeatable();
    static final Option<Double> MIN_BIOMASS =
            Option.number("min-biomass", "the least biomass that the steady state must keep");
    static final Option<Long> POINTS = Option.integer("points", "the number of points on the frontier")
            .within(2, 1000)
            .withDefault("12");

    @Override
    public String id() {
        return "design";
    }

    @Override
    public String description() {
        return "Find the reserve size and effort that sustain the most yield or rent, and the cost of more biomass";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(VARY, OBJECTIVE, HOLD, MIN_BIOMASS, POINTS);
    }

    @Override
    public Result analyze(Analysis analysis) {
        return DesignReport.of(analysis);
    }
}
