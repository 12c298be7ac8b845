package org.refugia.dropins.slow;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.refugia.Analysis;
import org.refugia.Analyzer;
import org.refugia.option.Option;
import org.refugia.result.Result;

/** Reports progress, which a test's monitor may hold up, and then ends; on request with a class not yet loaded. */
@Component
public final class SlowAnalyzer implements Analyzer {
    private static final Option<Boolean> LATE_CLASS = Option.flag("late-class", "load another class before the end");

    private static final class Late {
        static Result result() {
            return Result.builder().value("done", true).build();
        }
    }

    @Override
    public String id() {
        return "slow";
    }

    @Override
    public String description() {
        return "Waits for its monitor";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(LATE_CLASS);
    }

    @Override
    public Result analyze(Analysis analysis) {
        boolean late = analysis.get(LATE_CLASS);
        Result.Builder result = Result.builder().value("done", true);
        analysis.progress(0.5);
        return late ? Late.result() : result.build();
    }
}
