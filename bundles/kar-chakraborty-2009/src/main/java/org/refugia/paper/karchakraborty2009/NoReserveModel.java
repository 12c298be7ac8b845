package org.refugia.paper.karchakraborty2009;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.refugia.Model;
import org.refugia.model.Effort;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Preset;
import org.refugia.model.State;

/** The open-access fishery of Figures 9 to 11: system (4) with the whole habitat fished. */
@Component
public final class NoReserveModel implements Model {
    static final String ID = "kar-chakraborty-2009-no-reserve";

    @Override
    public ModelDefinition definition() {
        return ReserveModel.variant(ID, "Prey and a predator without a reserve", "sigma", "alpha", "m")
                .state(State.of("y", 0.08, "r*y*(1 - y) - predation - catch").withAbout("prey"))
                .state(State.of("z", 0.12, "s*z*(1 - gamma*z/y)").withAbout("predator"))
                .quantity("prey", "y")
                .quantity("catch", "q*E*y")
                .quantity("predation", "n*y*z")
                .quantity("exploitation_rate", "q*E")
                .quantity("fishery_rent", "p1*catch - c1*E")
                .quantity("ecotourism_rent", "p2*a*z^b*E2^c_visits - c2*E2")
                .quantity("total_rent", "fishery_rent + ecotourism_rent")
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
