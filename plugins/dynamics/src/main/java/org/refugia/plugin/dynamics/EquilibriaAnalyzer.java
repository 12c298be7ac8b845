package org.refugia.plugin.dynamics;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.refugia.Analysis;
import org.refugia.Analyzer;
import org.refugia.option.Option;
import org.refugia.plugin.dynamics.equilibria.Census;
import org.refugia.plugin.dynamics.equilibria.EquilibriaReport;
import org.refugia.result.Result;

/** The command {@code equilibria}. */
@Component(service = Analyzer.class)
public final class EquilibriaAnalyzer implements Analyzer {
    private static final Option<Double> SECONDS = Option.number("seconds", "time allowed for the proof")
            .within(0, 1e6)
            .withDefault("10");
    private static final Option<Long> STARTS = Option.integer("starts", "starts of Newton's method for each state")
            .within(1, 1e6)
            .withDefault("60");

    @Override
    public String id() {
        return "equilibria";
    }

    @Override
    public String description() {
        return "Find every equilibrium and its stability, and prove that none is missed";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SECONDS, STARTS);
    }

    @Override
    public boolean acceptsDiscreteTime() {
        return true;
    }

    @Override
    public Result analyze(Analysis analysis) {
        Census census = Census.take(analysis, analysis.get(STARTS).intValue(), analysis.get(SECONDS));
        return new EquilibriaReport(analysis, census).result();
    }
}
