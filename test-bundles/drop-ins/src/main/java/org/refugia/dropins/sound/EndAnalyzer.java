package org.refugia.dropins.sound;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.refugia.Analysis;
import org.refugia.Analyzer;
import org.refugia.option.Option;
import org.refugia.result.Result;

/** The first state at a given time. */
@Component
public final class EndAnalyzer implements Analyzer {
    private static final Option<Double> UNTIL =
            Option.number("until", "the time").withDefault("1");

    @Override
    public String id() {
        return "end";
    }

    @Override
    public String description() {
        return "The first state at a given time";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(UNTIL);
    }

    @Override
    public Result analyze(Analysis analysis) {
        double[] state = analysis.simulator()
                .run(analysis.system(), 0, analysis.get(UNTIL))
                .state();
        return Result.builder().value("end", state[0]).build();
    }
}
