package org.refugia.paper.karmatsuda2008;

import org.osgi.service.component.annotations.Component;
import org.refugia.Model;
import org.refugia.model.Effort;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Parameter;
import org.refugia.model.State;

/** Section 2.1: the same stock with its whole habitat fished. */
@Component
public final class NoReserveModel implements Model {
    static final String ID = "kar-matsuda-2008-no-reserve";

    @Override
    public ModelDefinition definition() {
        return ModelDefinition.builder(ID)
                .title("One stock without a reserve")
                .source(ReserveModel.SOURCE)
                .parameter(Parameter.of("r", 0.5).withMin(0).withAbout("intrinsic growth rate"))
                .parameter(Parameter.of("q", 0.1).withMin(0).withAbout("catchability"))
                .parameter(Parameter.of("E", 0.1738).withMin(0).withAbout("fishing effort"))
                .parameter(Parameter.of("E_max", 11.67).withMin(0).withAbout("upper limit of effort"))
                .parameter(Parameter.of("p", 7).withMin(0).withAbout("price of fish"))
                .parameter(Parameter.of("c", 0.4).withMin(0).withAbout("cost of a unit of effort"))
                .parameter(Parameter.of("delta", 0.005).withMin(0).withAbout("discount rate"))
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
