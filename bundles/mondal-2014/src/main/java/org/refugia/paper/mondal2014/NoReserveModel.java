package org.refugia.paper.mondal2014;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.refugia.Model;
import org.refugia.model.Effort;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Preset;
import org.refugia.model.State;

/** Figures 6, 8 and 10: system (2.1) without the reserve and the migration to it. */
@Component
public final class NoReserveModel implements Model {
    static final String ID = "mondal-2014-no-reserve";

    @Override
    public ModelDefinition definition() {
        return ReserveModel.variant(
                        ID, "Prey and a Holling II predator without a reserve", "s", "L", "sigma1", "sigma2")
                .state(State.of("x", 50, "r*x*(1 - x/K) - predation - prey_catch")
                        .withAbout("prey"))
                .state(State.of("z", 100, "n*x*z/(a + x) - d*z - predator_catch")
                        .withAbout("predator"))
                .quantity("predation", "m*x*z/(a + x)")
                .quantity("prey_catch", "q1*E*x")
                .quantity("predator_catch", "q2*E*z")
                .fishery(Fishery.of(Effort.of("E"))
                        .withYield("prey_catch + predator_catch")
                        .withBiomass("x"))
                .preset(new Preset(
                        "prey-only", "only the prey is harvested: system (2.1a)", Map.of("q2", 0.0), Map.of()))
                .preset(new Preset(
                        "predator-only", "only the predator is harvested: system (2.1b)", Map.of("q1", 0.0), Map.of()))
                .build();
    }
}
