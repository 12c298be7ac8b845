package org.refugia.paper.karmatsuda2008;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.refugia.Model;
import org.refugia.model.Effort;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Parameter;
import org.refugia.model.State;

/** Equation (3): a logistic stock, as a share of the whole carrying capacity, that moves toward the lower density. */
@Component
public final class ReserveModel implements Model {
    static final String ID = "kar-matsuda-2008";
    static final String SOURCE = "Kar, T. K. and Matsuda, H. (2008). A bioeconomic model of a single-species "
            + "fishery with a marine reserve. Journal of Environmental Management 86, 171-180.";

    @Override
    public ModelDefinition definition() {
        return ModelDefinition.builder(ID)
                .title("One stock in a reserve and a fishing zone")
                .source(SOURCE)
                .parameter(Parameter.of("r", 0.5).withMin(0).withAbout("intrinsic growth rate"))
                // The densities divide by s and by 1 - s.
                .parameter(Parameter.of("s", 0.4)
                        .withMin(0.001)
                        .withMax(0.999)
                        .withAbout("share of the habitat in the reserve"))
                .parameter(Parameter.of("sigma", 0.4).withMin(0).withAbout("migration coefficient"))
                .parameter(Parameter.of("q", 0.1).withMin(0).withAbout("catchability"))
                .parameter(Parameter.of("E", 0.1738).withMin(0).withAbout("fishing effort"))
                .parameter(Parameter.of("E_max", 11.67).withMin(0).withAbout("upper limit of effort"))
                .parameter(Parameter.of("p", 7).withMin(0).withAbout("price of fish"))
                .parameter(Parameter.of("c", 0.4).withMin(0).withAbout("cost of a unit of effort"))
                .parameter(Parameter.of("delta", 0.005).withMin(0).withAbout("discount rate"))
                .state(State.of("x1", 0.2, "r*x1*(1 - x1/s) - migration").withAbout("stock in the reserve"))
                .state(State.of("x2", 0.3, "r*x2*(1 - x2/(1 - s)) + migration - harvest")
                        .withAbout("stock in the fishing zone"))
                .quantity("migration", "sigma*(x1/s - x2/(1 - s))")
                .quantity("harvest", "q*E*x2")
                .quantity("total", "x1 + x2")
                .fishery(Fishery.of(Effort.of("E").withMax("E_max"))
                        .withYield("harvest")
                        .withRent("p*harvest - c*E")
                        .withBiomass("total")
                        .withDiscount("delta")
                        .withReserve("s")
                        .comparedWith(NoReserveModel.ID))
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
