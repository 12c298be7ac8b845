package org.refugia.plugin.economics.optimum;

import org.osgi.service.component.annotations.Component;
import org.refugia.Analysis;
import org.refugia.Analyzer;
import org.refugia.result.Result;

/** The optimal steady state of any model that has a rent and an effort. */
@Component(service = Analyzer.class)
public final class OptimumAnalyzer implements Analyzer {
    @Override
    public String id() {
        return "optimum";
    }

    @Override
    public String description() {
        return "Find the optimal steady state, with its efforts, stocks and shadow prices";
    }

    @Override
    public Result analyze(Analysis analysis) {
        return OptimumReport.of(analysis);
    }
}
