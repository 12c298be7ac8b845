package org.refugia.plugin.sensitivity;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.refugia.Analysis;
import org.refugia.Analyzer;
import org.refugia.fault.InputException;
import org.refugia.internal.ensemble.EnsembleOptions;
import org.refugia.option.Option;
import org.refugia.result.Result;

/** Which parameters matter: exact elasticities at their values, or Sobol indices over their uncertainty. */
@Component(service = Analyzer.class)
public final class SensitivityAnalyzer implements Analyzer {
    static final Option<String> OUTPUT = Option.text(
                    "output", "an expression to study (default: the states, quantities, yield, rent and biomass)")
            .withLabel("EXPRESSION")
            .repeatable();
    static final Option<Double> UNTIL = Option.number(
                    "until", "takes Sobol indices of the outputs at this time (default: of their long-run means)")
            .withLabel("TIME");
    static final Option<String> OF = Option.analyzer("of", "takes Sobol indices of this analyzer's values instead");

    @Override
    public String id() {
        return "sensitivity";
    }

    @Override
    public String description() {
        return "Give elasticities of the equilibrium and the optimum, or with --uncertain, Sobol indices";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                OUTPUT,
                EnsembleOptions.UNCERTAIN,
                UNTIL,
                OF,
                EnsembleOptions.RUNS,
                EnsembleOptions.SEED,
                EnsembleOptions.THREADS,
                EnsembleOptions.CLUSTER);
    }

    @Override
    public boolean acceptsDiscreteTime() {
        return true;
    }

    @Override
    public Result analyze(Analysis analysis) {
        if (!analysis.all(EnsembleOptions.UNCERTAIN).isEmpty()) {
            return SobolReport.of(analysis);
        }
        for (Option<?> option : List.<Option<?>>of(UNTIL, OF, EnsembleOptions.RUNS, EnsembleOptions.CLUSTER)) {
            if (analysis.find(option).isPresent()) {
                throw new InputException(option + " is for Sobol indices, which need to know what is uncertain; add"
                        + " --uncertain name=uniform(low,high) for each such parameter");
            }
        }
        return ElasticityReport.of(analysis);
    }
}
