package org.refugia.plugin.simulation;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.refugia.Analysis;
import org.refugia.Analyzer;
import org.refugia.option.Option;
import org.refugia.result.Result;

/** The {@code simulate} command. */
@Component(service = Analyzer.class)
public final class SimulateAnalyzer implements Analyzer {
    static final Option<Double> UNTIL = Option.number(
                    "until", "the time of the last row (default: the model's own, or 100 after its start)")
            .withLabel("TIME");
    static final Option<Double> STEP = Option.number(
                    "step", "the time between rows, which does not affect accuracy (default: about 100 rows)")
            .positive()
            .withLabel("TIME");
    static final Option<Double> FROM = Option.number(
                    "from", "the time of the first row, to leave out a transient (default: the model's start)")
            .withLabel("TIME");

    @Override
    public String id() {
        return "simulate";
    }

    @Override
    public String description() {
        return "Follow the states and quantities through time";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(UNTIL, STEP, FROM);
    }

    @Override
    public boolean acceptsDiscreteTime() {
        return true;
    }

    @Override
    public Result analyze(Analysis analysis) {
        return new Simulation(analysis, RowTimes.of(analysis)).run();
    }
}
