package org.refugia.plugin.sweep;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.refugia.Analysis;
import org.refugia.Analyzer;
import org.refugia.internal.ensemble.EnsembleOptions;
import org.refugia.option.Option;
import org.refugia.option.Variation;
import org.refugia.result.Result;

/** Runs a model, or another analyzer, at every point of a grid. */
@Component(service = Analyzer.class)
public final class SweepAnalyzer implements Analyzer {
    static final Option<Variation> VARY = Option.variation(
                    "vary", "a parameter or an initial state, and its values; several make a grid")
            .required()
            .repeatable();

    static final Option<Double> UNTIL = Option.number(
                    "until", "gives the state at this time; without it, the attractor that the state approaches")
            .withLabel("TIME");

    static final Option<String> OF = Option.analyzer("of", "runs this analyzer at each point and tabulates its values");

    @Override
    public String id() {
        return "sweep";
    }

    @Override
    public String description() {
        return "Tabulate the state, the attractor or an analyzer's values over a grid";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(VARY, UNTIL, OF, EnsembleOptions.THREADS, EnsembleOptions.CLUSTER);
    }

    @Override
    public boolean acceptsDiscreteTime() {
        return true;
    }

    @Override
    public Result analyze(Analysis analysis) {
        Optional<String> inner = analysis.find(OF);
        if (inner.isPresent()) {
            return AnalyzerSweep.run(analysis, inner.get());
        }
        Optional<Double> until = analysis.find(UNTIL);
        return until.isPresent() ? TimeSweep.run(analysis, until.get()) : AttractorSweep.run(analysis);
    }
}
