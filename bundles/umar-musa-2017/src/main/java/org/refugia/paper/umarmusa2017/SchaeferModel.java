package org.refugia.paper.umarmusa2017;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.refugia.Model;
import org.refugia.model.Effort;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Parameter;
import org.refugia.model.Preset;
import org.refugia.model.State;

/** Section 3.3 and Table 6: the Gordon-Schaefer fishery of one species, tilapia unless a preset says otherwise. */
@Component
public final class SchaeferModel implements Model {
    static final String ID = "umar-musa-2017-schaefer";

    @Override
    public ModelDefinition definition() {
        return ModelDefinition.builder(ID)
                .title("Gordon-Schaefer fishery of tilapia or Nile perch")
                .source(ReserveModel.SOURCE)
                .parameter(Parameter.of("gamma", 0.8)
                        .withMin(0)
                        .withAbout("intrinsic growth rate (the tables fix only gamma/q)"))
                .parameter(Parameter.of("k", 600000).withMin(1e-06).withAbout("carrying capacity (recovered)"))
                .parameter(Parameter.of("q", 5e-6).withMin(0).withAbout("catchability (the tables fix only gamma/q)"))
                .parameter(Parameter.of("p", 750).withMin(0).withAbout("price of fish (the tables fix only c/(p*q))"))
                .parameter(Parameter.of("c", 500)
                        .withMin(0)
                        .withAbout("cost of a unit of effort (the tables fix only c/(p*q))"))
                .parameter(Parameter.of("E", 50000).withMin(0).withAbout("fishing effort (assumed)"))
                .parameter(Parameter.of("delta", 0.05).withMin(0).withAbout("discount rate (assumed)"))
                .state(State.of("x", "k", "gamma*x*(1 - x/k) - harvest").withAbout("stock"))
                .quantity("harvest", "q*E*x")
                // The paper has no limit; this one is the effort that would empty the lake.
                .fishery(Fishery.of(Effort.of("E").withMax("gamma/q"))
                        .withYield("harvest")
                        .withRent("p*harvest - c*E")
                        .withBiomass("x")
                        .withDiscount("delta"))
                .preset(new Preset(
                        "tilapia",
                        "the first row of Table 6",
                        Map.of("gamma", 0.8, "k", 600000.0, "q", 5e-06, "p", 750.0, "c", 500.0),
                        Map.of()))
                .preset(new Preset(
                        "nile-perch",
                        "the second row of Table 6",
                        Map.of("gamma", 0.65, "k", 500000.0, "q", 1.2e-05, "p", 700.0, "c", 500.0, "E", 20000.0),
                        Map.of()))
                .build();
    }
}
