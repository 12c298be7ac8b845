package org.refugia.paper.karchakraborty2009;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.refugia.Model;
import org.refugia.model.Effort;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Parameter;
import org.refugia.model.Preset;
import org.refugia.model.State;

/** The curves for no reserve in Figures 3 and 4: a fished logistic stock. */
@Component
public final class PreyAloneModel implements Model {
    static final String ID = "kar-chakraborty-2009-no-predator-no-reserve";

    @Override
    public ModelDefinition definition() {
        return ModelDefinition.builder(ID)
                .title("Prey without predators or a reserve")
                .source(ReserveModel.SOURCE)
                .parameter(Parameter.of("r", 0.3).withMin(0).withAbout("intrinsic growth rate of the prey"))
                .parameter(Parameter.of("q", 0.8).withMin(0).withAbout("catchability"))
                .parameter(Parameter.of("E", 0.360847).withMin(0).withAbout("fishing effort"))
                .parameter(Parameter.of("E_max", 0.995).withMin(0).withAbout("upper limit of effort"))
                .parameter(Parameter.of("p", 15).withMin(0).withAbout("price of fish in section 4"))
                .parameter(Parameter.of("c", 0.05).withMin(0).withAbout("cost of a unit of effort in section 4"))
                .parameter(Parameter.of("delta", 0.01).withMin(0).withAbout("discount rate"))
                .parameter(Parameter.of("p1", 10).withMin(0).withAbout("price of fish in section 3.3"))
                .parameter(Parameter.of("c1", 0.001).withMin(0).withAbout("cost of a unit of effort in section 3.3"))
                .state(State.of("y", 0.08, "r*y*(1 - y) - catch").withAbout("prey"))
                .quantity("prey", "y")
                .quantity("catch", "q*E*y")
                .quantity("exploitation_rate", "q*E")
                .quantity("fishery_rent", "p1*catch - c1*E")
                .fishery(Fishery.of(Effort.of("E").withMax("E_max"))
                        .withYield("catch")
                        .withRent("p*catch - c*E")
                        .withBiomass("prey")
                        .withDiscount("delta"))
                .preset(new Preset(
                        "section-3",
                        "the simulations of section 3; its effort limit is assumed",
                        Map.of("q", 0.0025, "E", 95.0, "E_max", 400.0),
                        Map.of()))
                .build();
    }
}
