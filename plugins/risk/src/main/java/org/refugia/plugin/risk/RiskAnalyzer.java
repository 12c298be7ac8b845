package org.refugia.plugin.risk;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.refugia.Analysis;
import org.refugia.Analyzer;
import org.refugia.internal.ensemble.EnsembleOptions;
import org.refugia.option.Assignment;
import org.refugia.option.Option;
import org.refugia.option.Variation;
import org.refugia.result.Result;

/** Monte Carlo over uncertain values and environmental noise. */
@Component(service = Analyzer.class)
public final class RiskAnalyzer implements Analyzer {
    static final Option<Double> UNTIL = Option.number("until", "the end of each run (default: the model's own)")
            .withLabel("TIME");

    static final Option<Long> RUNS = EnsembleOptions.RUNS.withDefault("10000");

    static final Option<Assignment> NOISE = Option.assignment(
                    "noise", "environmental noise on a state: dx = f dt + σ x dW, in Itô's sense")
            .withLabel("STATE=σ")
            .repeatable();

    static final Option<Double> COLLAPSE = Option.number(
                    "collapse", "a run collapses if its biomass ever falls below this")
            .withLabel("BIOMASS");

    static final Option<Variation> VARY = Option.variation(
                    "vary", "repeats the runs for these values, such as reserve sizes, on the same random numbers")
            .repeatable();

    static final Option<Double> STEP = Option.number(
                    "step", "the time step of the noise (default: from the model's rates and the noise)")
            .withLabel("TIME")
            .positive();

    @Override
    public String id() {
        return "risk";
    }

    @Override
    public String description() {
        return "Estimate the risk of collapse under noise and uncertain parameters";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                UNTIL,
                RUNS,
                EnsembleOptions.SEED,
                NOISE,
                EnsembleOptions.UNCERTAIN,
                COLLAPSE,
                VARY,
                STEP,
                EnsembleOptions.THREADS,
                EnsembleOptions.CLUSTER);
    }

    @Override
    public boolean acceptsDiscreteTime() {
        return true;
    }

    @Override
    public Result analyze(Analysis analysis) {
        return new Assessment(analysis).run();
    }
}
