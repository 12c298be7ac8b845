package org.refugia.paper.karchakraborty2009;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.refugia.Model;
import org.refugia.model.Effort;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Preset;
import org.refugia.model.State;

/** The curves for no reserve in Figures 3 and 4: a fished logistic stock. */
@Component
public final class PreyAloneModel implements Model {
    static final String ID = "kar-chakraborty-2009-no-predator-no-reserve";

    @Override
    public ModelDefinition definition() {
        return ReserveModel.variant(
                        ID,
                        "Prey without predators or a reserve",
                        "sigma",
                        "alpha",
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
