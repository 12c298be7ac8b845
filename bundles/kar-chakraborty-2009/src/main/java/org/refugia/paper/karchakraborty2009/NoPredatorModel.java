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

/** Section 3.1: system (4) without the predator. */
@Component
public final class NoPredatorModel implements Model {
    static final String ID = "kar-chakraborty-2009-no-predator";

    @Override
    public ModelDefinition definition() {
        return ModelDefinition.builder(ID)
                .title("Prey in a reserve and a fishing zone, without predators")
                .source(ReserveModel.SOURCE)
                .parameter(Parameter.of("r", 0.3).withMin(0).withAbout("intrinsic growth rate of the prey"))
                .parameter(Parameter.of("sigma", 0.2).withMin(0).withAbout("mobility of the prey"))
                // The densities divide by alpha and by 1 - alpha.
                .parameter(Parameter.of("alpha", 0.4)
                        .withMin(0.001)
                        .withMax(0.999)
                        .withAbout("share of the habitat in the reserve"))
                .parameter(Parameter.of("q", 0.8).withMin(0).withAbout("catchability"))
                .parameter(Parameter.of("E", 0.360847).withMin(0).withAbout("fishing effort"))
                .parameter(Parameter.of("E_max", 0.995).withMin(0).withAbout("upper limit of effort"))
                .parameter(Parameter.of("p", 15).withMin(0).withAbout("price of fish in section 4"))
                .parameter(Parameter.of("c", 0.05).withMin(0).withAbout("cost of a unit of effort in section 4"))
                .parameter(Parameter.of("delta", 0.01).withMin(0).withAbout("discount rate"))
                .parameter(Parameter.of("p1", 10).withMin(0).withAbout("price of fish in section 3.3"))
                .parameter(Parameter.of("c1", 0.001).withMin(0).withAbout("cost of a unit of effort in section 3.3"))
                .state(State.of("x", 0.02, "r*x*(1 - x - y) - transfer").withAbout("prey in the reserve"))
                .state(State.of("y", 0.06, "r*y*(1 - x - y) + transfer - catch").withAbout("prey in the fishing zone"))
                .quantity("prey", "x + y")
                .quantity("catch", "q*E*y")
                .quantity("transfer", "sigma*(x/alpha - y/(1 - alpha))")
                .quantity("exploitation_rate", "catch/prey")
                .quantity("fishery_rent", "p1*catch - c1*E")
                .fishery(Fishery.of(Effort.of("E").withMax("E_max"))
                        .withYield("catch")
                        .withRent("p*catch - c*E")
                        .withBiomass("prey")
                        .withDiscount("delta")
                        .withReserve("alpha")
                        .comparedWith(PreyAloneModel.ID))
                .preset(new Preset(
                        "section-3",
                        "the simulations of section 3; its effort limit is assumed",
                        Map.of("q", 0.0025, "E", 95.0, "E_max", 400.0, "alpha", 0.3),
                        Map.of()))
                .build();
    }
}
