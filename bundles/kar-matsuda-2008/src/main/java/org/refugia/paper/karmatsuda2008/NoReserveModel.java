package org.refugia.paper.karmatsuda2008;

import org.osgi.service.component.annotations.Component;
import org.refugia.Model;
import org.refugia.model.Effort;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.model.State;

/** Section 2.1: the same stock with its whole habitat fished. */
@Component
public final class NoReserveModel implements Model {
    static final String ID = "kar-matsuda-2008-no-reserve";

    @Override
    public ModelDefinition definition() {
        return ReserveModel.variant(ID, "One stock without a reserve", "s", "sigma")
                .state(State.of("x", 0.5, "r*x*(1 - x) - harvest").withAbout("stock"))
                .quantity("harvest", "q*E*x")
                .fishery(Fishery.of(Effort.of("E").withMax("E_max"))
                        .withYield("harvest")
                        .withRent("p*harvest - c*E")
                        .withBiomass("x")
                        .withDiscount("delta"))
                .build();
    }
}
