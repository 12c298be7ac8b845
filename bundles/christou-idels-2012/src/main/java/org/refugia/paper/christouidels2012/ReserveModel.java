package org.refugia.paper.christouidels2012;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.refugia.Model;
import org.refugia.model.Effort;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Parameter;
import org.refugia.model.Preset;
import org.refugia.model.State;

/** System (1.2): Ricker births in each zone, and migration toward the lower density. The total area is 1. */
@Component
public final class ReserveModel implements Model {
    static final String ID = "christou-idels-2012";
    static final String SOURCE = "Christou, C. N. and Idels, L. V. (2012). Bioeconomical Ricker's model of marine "
            + "protected areas. Electronic Journal of Differential Equations.";

    @Override
    public ModelDefinition definition() {
        return ModelDefinition.builder(ID)
                .title("Ricker growth in a reserve and a fishing zone")
                .source(SOURCE)
                .parameter(Parameter.of("m1", 0.5).withMin(0).withAbout("natural mortality in the reserve"))
                .parameter(Parameter.of("m2", 0.2).withMin(0).withAbout("natural mortality in the fishing zone"))
                .parameter(Parameter.of("sigma", 0.4).withMin(0).withAbout("migration coefficient"))
                // The densities divide by A1 and by 1 - A1.
                .parameter(Parameter.of("A1", 0.2).withMin(0.001).withMax(0.999).withAbout("area of the reserve"))
                .parameter(Parameter.of("p1", 1).withMin(0).withAbout("greatest birth rate in the reserve"))
                .parameter(Parameter.of("p2", 1).withMin(0).withAbout("greatest birth rate in the fishing zone"))
                .parameter(Parameter.of("q", 0.1).withMin(0).withAbout("catchability"))
                .parameter(Parameter.of("E", 0.73).withMin(0).withAbout("fishing effort"))
                .parameter(Parameter.of("E_max", 7).withMin(0).withAbout("upper limit of effort"))
                .parameter(Parameter.of("p", 7).withMin(0).withAbout("price of fish"))
                .parameter(Parameter.of("c0", 0.4).withMin(0).withAbout("cost of a unit of effort where fish abound"))
                .parameter(
                        Parameter.of("c1", 1).withMin(0).withAbout("added cost of a unit of effort on an empty ground"))
                .parameter(Parameter.of("delta", 0.005)
                        .withMin(0)
                        .withAbout("discount rate; assumed, as the paper prints none"))
                .state(State.of("x", 0, "p1*x*exp(-x) - m1*x - migration").withAbout("biomass in the reserve"))
                .state(State.of("y", 2, "p2*y*exp(-y) - m2*y + migration - harvest")
                        .withAbout("biomass in the fishing zone"))
                .quantity("A2", "1 - A1")
                .quantity("migration", "sigma*(x/A1 - y/A2)")
                .quantity("harvest", "q*E*y")
                .quantity("cost", "c0 + c1/(1 + y)")
                .fishery(Fishery.of(Effort.of("E").withMax("E_max"))
                        .withYield("harvest")
                        .withRent("p*harvest - cost*E")
                        .withBiomass("x + y")
                        .withDiscount("delta")
                        .withReserve("A1"))
                .preset(new Preset(
                        "example-5.1",
                        "the greatest sustained profit, which is the optimum without discounting",
                        Map.of("delta", 0.0),
                        Map.of()))
                .preset(new Preset(
                        "example-5.2", "the start of the second example", Map.of(), Map.of("x", 2.0, "y", 1.2)))
                .build();
    }
}
