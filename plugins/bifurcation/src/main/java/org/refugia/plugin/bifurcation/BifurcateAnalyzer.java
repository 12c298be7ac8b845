package org.refugia.plugin.bifurcation;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.refugia.Analysis;
import org.refugia.Analyzer;
import org.refugia.option.Option;
import org.refugia.option.Variation;
import org.refugia.result.Result;

/** The {@code bifurcate} command. */
@Component(service = Analyzer.class)
public final class BifurcateAnalyzer implements Analyzer {
    static final Option<Variation> VARY = Option.variation(
                    "vary", "a parameter and its range; give two for the map of their plane")
            .required()
            .repeatable();
    static final Option<Long> STARTS = Option.integer(
                    "starts", "how many starts each search for equilibria takes per state")
            .within(2, 10_000)
            .withDefault("12");
    static final Option<Long> DOUBLINGS = Option.integer("doublings", "how many period doublings in a row to follow")
            .within(0, 5)
            .withDefault("1");
    static final Option<Boolean> NO_CYCLES = Option.flag("no-cycles", "with one parameter, follow only the equilibria");

    @Override
    public String id() {
        return "bifurcate";
    }

    @Override
    public String description() {
        return "Follow equilibria and cycles as parameters change, and locate their bifurcations";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(VARY, STARTS, DOUBLINGS, NO_CYCLES);
    }

    @Override
    public Result analyze(Analysis analysis) {
        return new BifurcationRun(analysis).result();
    }
}
