package org.refugia.paper.karchakraborty2009;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.refugia.Model;
import org.refugia.model.Effort;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Preset;
import org.refugia.model.State;

/** Section 3.1: system (4) without the predator. */
@Component
public final class NoPredatorModel implements Model {
    static final String ID = "kar-chakraborty-2009-no-predator";

    @Override
    public ModelDefinition definition() {
        return ReserveModel.variant(
                        ID,
                        "Prey in a reserve and a fishing zone, without predators",
                        "m",
                        "n",
                        "s",
                        "gamma",
                        "p2",
                        "c2",
                        "E2",
                        "a",
                        "b",
                        "c_visits")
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
