package org.refugia.plugin.economics.reference;

import org.osgi.service.component.annotations.Component;
import org.refugia.Analysis;
import org.refugia.Analyzer;
import org.refugia.result.Result;

/** The classical reference points of any model that has an effort, and a yield or a rent. */
@Component(service = Analyzer.class)
public final class ReferencePointsAnalyzer implements Analyzer {
    @Override
    public String id() {
        return "reference-points";
    }

    @Override
    public String description() {
        return "Find MSY, MEY, the open-access equilibrium and the critical effort, with the yield curve";
    }

    @Override
    public Result analyze(Analysis analysis) {
        return ReferenceReport.of(analysis);
    }
}
