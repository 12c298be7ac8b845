package org.refugia.paper.mondal2014;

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

/** System (2.1): prey in two zones, and a Holling type II predator that cannot enter the reserve. It has no prices. */
@Component
public final class ReserveModel implements Model {
    static final String ID = "mondal-2014";
    static final String SOURCE =
            "Mondal, B. (2014). Bio-mathematical prey-predator model with marine protect area (MPA) "
                    + "and harvesting. International Journal of Scientific & Engineering Research 5(9).";

    @Override
    public ModelDefinition definition() {
        return ModelDefinition.builder(ID)
                .title("Prey with a reserve and a Holling II predator, both harvested")
                .source(SOURCE)
                .parameter(Parameter.of("r", 0.4)
                        .withMin(0)
                        .withAbout("intrinsic growth rate of the prey in the fishing zone"))
                .parameter(
                        Parameter.of("s", 0.7).withMin(0).withAbout("intrinsic growth rate of the prey in the reserve"))
                .parameter(Parameter.of("K", 400).withMin(1e-06).withAbout("carrying capacity of the fishing zone"))
                .parameter(Parameter.of("L", 150).withMin(1e-06).withAbout("carrying capacity of the reserve"))
                .parameter(Parameter.of("sigma1", 0.03).withMin(0).withAbout("rate of migration into the reserve"))
                .parameter(Parameter.of("sigma2", 0.02).withMin(0).withAbout("rate of migration out of the reserve"))
                .parameter(Parameter.of("m", 0.04).withMin(0).withAbout("greatest rate at which a predator eats prey"))
                .parameter(Parameter.of("n", 0.06).withMin(0).withAbout("greatest growth rate of the predator"))
                .parameter(Parameter.of("a", 50).withMin(1e-06).withAbout("half-saturation constant of predation"))
                .parameter(Parameter.of("d", 0.001).withMin(0).withAbout("death rate of the predator"))
                .parameter(Parameter.of("q1", 0.01).withMin(0).withAbout("catchability of the prey"))
                .parameter(Parameter.of("q2", 0.001).withMin(0).withAbout("catchability of the predator"))
                .parameter(Parameter.of("E", 20).withMin(0).withAbout("fishing effort"))
                .state(State.of("x", 50, "r*x*(1 - x/K) - sigma1*x + sigma2*y - predation - prey_catch")
                        .withAbout("prey in the fishing zone"))
                .state(State.of("y", 50, "s*y*(1 - y/L) + sigma1*x - sigma2*y").withAbout("prey in the reserve"))
                .state(State.of("z", 100, "n*x*z/(a + x) - d*z - predator_catch")
                        .withAbout("predator"))
                .quantity("predation", "m*x*z/(a + x)")
                .quantity("prey_catch", "q1*E*x")
                .quantity("predator_catch", "q2*E*z")
                .fishery(Fishery.of(Effort.of("E"))
                        .withYield("prey_catch + predator_catch")
                        .withBiomass("x + y")
                        .withReserve("L")
                        .comparedWith(NoReserveModel.ID))
                .preset(new Preset("small-reserve", "the cycling case of Figures 1 and 2", Map.of("L", 20.0), Map.of()))
                .preset(new Preset(
                        "prey-only", "only the prey is harvested: system (2.1a)", Map.of("q2", 0.0), Map.of()))
                .preset(new Preset(
                        "predator-only", "only the predator is harvested: system (2.1b)", Map.of("q1", 0.0), Map.of()))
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
