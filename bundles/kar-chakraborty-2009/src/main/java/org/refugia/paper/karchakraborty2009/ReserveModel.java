package org.refugia.paper.karchakraborty2009;

import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.refugia.Model;
import org.refugia.model.Effort;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Parameter;
import org.refugia.model.Preset;
import org.refugia.model.State;

/** System (4): prey in two zones that share one carrying capacity, and a Leslie-Gower predator that feeds in both. */
@Component
public final class ReserveModel implements Model {
    static final String ID = "kar-chakraborty-2009";
    static final String SOURCE = "Kar, T. K. and Chakraborty, K. (2009). Marine reserves and its consequences as a "
            + "fisheries management tool. World Journal of Modelling and Simulation 5(2), 83-95.";

    @Override
    public ModelDefinition definition() {
        return ModelDefinition.builder(ID)
                .title("Prey in a reserve and a fishing zone, a predator, and ecotourism")
                .source(SOURCE)
                .parameter(Parameter.of("r", 0.3).withMin(0).withAbout("intrinsic growth rate of the prey"))
                .parameter(Parameter.of("sigma", 0.2).withMin(0).withAbout("mobility of the prey"))
                // The densities divide by alpha and by 1 - alpha.
                .parameter(Parameter.of("alpha", 0.4)
                        .withMin(0.001)
                        .withMax(0.999)
                        .withAbout("share of the habitat in the reserve"))
                .parameter(Parameter.of("m", 1).withMin(0).withAbout("predation coefficient in the reserve"))
                .parameter(Parameter.of("n", 1).withMin(0).withAbout("predation coefficient in the fishing zone"))
                .parameter(Parameter.of("s", 0.1).withMin(0).withAbout("intrinsic growth rate of the predator"))
                .parameter(Parameter.of("gamma", 3).withMin(0).withAbout("ratio of prey to predators at equilibrium"))
                .parameter(Parameter.of("q", 0.8).withMin(0).withAbout("catchability"))
                .parameter(Parameter.of("E", 0.360847).withMin(0).withAbout("fishing effort"))
                .parameter(Parameter.of("E_max", 0.995).withMin(0).withAbout("upper limit of effort"))
                .parameter(Parameter.of("p", 15).withMin(0).withAbout("price of fish in section 4"))
                .parameter(Parameter.of("c", 0.05).withMin(0).withAbout("cost of a unit of effort in section 4"))
                .parameter(Parameter.of("delta", 0.01).withMin(0).withAbout("discount rate"))
                .parameter(Parameter.of("p1", 10).withMin(0).withAbout("price of fish in section 3.3"))
                .parameter(Parameter.of("c1", 0.001).withMin(0).withAbout("cost of a unit of effort in section 3.3"))
                .parameter(Parameter.of("p2", 5.5).withMin(0).withAbout("price of an ecotourism visit"))
                .parameter(Parameter.of("c2", 40).withMin(0).withAbout("cost of a unit of ecotourism effort"))
                .parameter(Parameter.of("E2", 0.01)
                        .withMin(0)
                        .withAbout("ecotourism effort; a reading, as 3.3 prints this value for E1 and none for E2"))
                .parameter(Parameter.of("a", 1).withMin(0).withAbout("scale of ecotourism visits"))
                .parameter(Parameter.of("b", 0.8)
                        .withMin(0)
                        .withMax(1)
                        .withAbout("elasticity of visits to predator abundance"))
                .parameter(Parameter.of("c_visits", 0.2)
                        .withMin(0)
                        .withMax(1)
                        .withAbout("elasticity of visits to ecotourism effort; c in section 3.3"))
                .state(State.of("x", 0.02, "r*x*(1 - x - y) - transfer - m*x*z").withAbout("prey in the reserve"))
                .state(State.of("y", 0.06, "r*y*(1 - x - y) + transfer - n*y*z - catch")
                        .withAbout("prey in the fishing zone"))
                .state(State.of("z", 0.12, "s*z*(1 - gamma*z/(x + y))").withAbout("predator"))
                .quantity("prey", "x + y")
                .quantity("catch", "q*E*y")
                .quantity("predation", "m*x*z + n*y*z")
                .quantity("transfer", "sigma*(x/alpha - y/(1 - alpha))")
                .quantity("exploitation_rate", "catch/prey")
                .quantity("fishery_rent", "p1*catch - c1*E")
                .quantity("ecotourism_rent", "p2*a*z^b*E2^c_visits - c2*E2")
                .quantity("total_rent", "fishery_rent + ecotourism_rent")
                .fishery(Fishery.of(Effort.of("E").withMax("E_max"))
                        .withYield("catch")
                        .withRent("p*catch - c*E")
                        .withBiomass("prey")
                        .withDiscount("delta")
                        .withReserve("alpha")
                        .comparedWith(NoReserveModel.ID))
                .preset(new Preset(
                        "reserve-70",
                        "the 70% reserve of section 4.1",
                        Map.of("alpha", 0.7, "E", 0.952923, "E_max", 15.57),
                        Map.of("x", 0.15, "y", 0.01, "z", 0.15)))
                .preset(new Preset(
                        "section-3",
                        "the simulations of section 3; its effort limit is assumed",
                        Map.of("q", 0.0025, "E", 95.0, "E_max", 400.0, "alpha", 0.3),
                        Map.of()))
                .build();
    }

    /** The start of a simpler model of the same paper: it has these parameters, less the ones named. */
    static ModelDefinition.Builder variant(String id, String title, String... without) {
        ModelDefinition.Builder model = ModelDefinition.builder(id).title(title).source(SOURCE);
        for (Parameter parameter : new ReserveModel().definition().parameters()) {
            if (!List.of(without).contains(parameter.name())) {
                model.parameter(parameter);
            }
        }
        return model;
    }
}
