package org.refugia.paper.umarmusa2017;

import org.osgi.service.component.annotations.Component;
import org.refugia.Model;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Parameter;
import org.refugia.model.State;

/**
 * Equations (1) to (6). The paper calls (5) and (6) rents, but its equilibrium (8) follows only if they are the
 * dynamics of the two efforts, as here. Its table of parameters is not at hand: each description says whether Tables 4
 * and 6 give the value back, fix only a combination with others, or leave it to be assumed. The start is assumed.
 */
@Component
public final class ReserveModel implements Model {
    static final String ID = "umar-musa-2017";
    static final String SOURCE = "Umar, A. and Musa, S. (2017). Modeling the impact of reserve zones on MSY and "
            + "coexistence equilibrium points for a bioeconomic model of tilapia and Nile perch. "
            + "Transactions of the Nigerian Association of Mathematical Physics 3, 271-278.";

    @Override
    public ModelDefinition definition() {
        return ModelDefinition.builder(ID)
                .title("Tilapia and Nile perch with reserves, pollution and open access")
                .source(SOURCE)
                .parameter(Parameter.of("gamma1", 0.8)
                        .withMin(0)
                        .withAbout("growth rate of tilapia in the fishing zone (the tables fix only gamma1/q1)"))
                .parameter(Parameter.of("k1", 600000)
                        .withMin(1e-06)
                        .withAbout("carrying capacity for tilapia in the fishing zone (recovered)"))
                .parameter(Parameter.of("q1", 5e-6)
                        .withMin(0)
                        .withAbout("catchability of tilapia (the tables fix only gamma1/q1)"))
                .parameter(Parameter.of("d1", 0.2)
                        .withMin(0)
                        .withAbout("death rate of tilapia from pollution (the tables fix only (d1 + sigma1)/gamma1)"))
                .parameter(Parameter.of("sigma1", 0.2)
                        .withMin(0)
                        .withAbout("natural death rate of fished tilapia (the tables fix only (d1 + sigma1)/gamma1)"))
                .parameter(Parameter.of("gamma3", 0.9)
                        .withMin(0)
                        .withAbout("growth rate of tilapia in the reserve (the tables fix only gamma3 - sigma3)"))
                .parameter(Parameter.of("k3", 600000)
                        .withMin(1e-06)
                        .withAbout("carrying capacity for tilapia in the reserve (the tables fix only k3/gamma3)"))
                .parameter(Parameter.of("sigma3", 0.1)
                        .withMin(0)
                        .withAbout(
                                "natural death rate of tilapia in the reserve (the tables fix only gamma3 - sigma3)"))
                .parameter(Parameter.of("phi1", 0.5)
                        .withMin(0)
                        .withAbout("rate at which tilapia leave the reserve (the first row of Table 4)"))
                .parameter(Parameter.of("p1", 750)
                        .withMin(0)
                        .withAbout("price of tilapia (the tables fix only c1/(p1*q1))"))
                .parameter(Parameter.of("c1", 500)
                        .withMin(0)
                        .withAbout("cost of effort on tilapia (the tables fix only c1/(p1*q1))"))
                .parameter(Parameter.of("mu1", 0.1)
                        .withMin(0)
                        .withAbout("speed at which effort follows the profit on tilapia (assumed)"))
                .parameter(Parameter.of("gamma2", 0.65)
                        .withMin(0)
                        .withAbout("growth rate of Nile perch in the fishing zone (the tables fix only gamma2/q2)"))
                .parameter(Parameter.of("k2", 500000)
                        .withMin(1e-06)
                        .withAbout("carrying capacity for Nile perch in the fishing zone (recovered)"))
                .parameter(Parameter.of("q2", 1.2e-5)
                        .withMin(0)
                        .withAbout("catchability of Nile perch (the tables fix only gamma2/q2)"))
                .parameter(Parameter.of("d2", 0.2)
                        .withMin(0)
                        .withAbout(
                                "death rate of Nile perch from pollution (the tables fix only (d2 + sigma2)/gamma2)"))
                .parameter(Parameter.of("sigma2", 0.2)
                        .withMin(0)
                        .withAbout(
                                "natural death rate of fished Nile perch (the tables fix only (d2 + sigma2)/gamma2)"))
                .parameter(Parameter.of("gamma4", 0.9)
                        .withMin(0)
                        .withAbout("growth rate of Nile perch in the reserve (the tables fix only gamma4 - sigma4)"))
                .parameter(Parameter.of("k4", 500000)
                        .withMin(1e-06)
                        .withAbout("carrying capacity for Nile perch in the reserve (the tables fix only k4/gamma4)"))
                .parameter(
                        Parameter.of("sigma4", 0.1)
                                .withMin(0)
                                .withAbout(
                                        "natural death rate of Nile perch in the reserve (the tables fix only gamma4 - sigma4)"))
                .parameter(Parameter.of("phi2", 0.5)
                        .withMin(0)
                        .withAbout("rate at which Nile perch leave the reserve (the first row of Table 4)"))
                .parameter(Parameter.of("p2", 700)
                        .withMin(0)
                        .withAbout("price of Nile perch (the tables fix only c2/(p2*q2))"))
                .parameter(Parameter.of("c2", 500)
                        .withMin(0)
                        .withAbout("cost of effort on Nile perch (the tables fix only c2/(p2*q2))"))
                .parameter(Parameter.of("mu2", 0.12)
                        .withMin(0)
                        .withAbout("speed at which effort follows the profit on Nile perch (assumed)"))
                .parameter(Parameter.of("A", 60000)
                        .withMin(1e-06)
                        .withAbout("half-saturation constant of predation (assumed)"))
                .parameter(Parameter.of("beta1", 0.005)
                        .withMin(0)
                        .withAbout("greatest rate at which a Nile perch eats tilapia (assumed)"))
                .parameter(Parameter.of("beta2", 0.003)
                        .withMin(0)
                        .withAbout("greatest growth rate of Nile perch from predation (assumed)"))
                .state(State.of(
                                "x",
                                200000,
                                "gamma1*x*(1 - x/k1) - tilapia_catch - beta1*x*y/(A + x) - (d1 + sigma1)*x + phi1*xR")
                        .withAbout("tilapia in the fishing zone"))
                .state(State.of(
                                "y",
                                100000,
                                "gamma2*y*(1 - y/k2) - perch_catch + beta2*x*y/(A + x) - (d2 + sigma2)*y + phi2*yR")
                        .withAbout("Nile perch in the fishing zone"))
                .state(State.of("xR", 100000, "gamma3*xR*(1 - xR/k3) - (phi1 + sigma3)*xR")
                        .withAbout("tilapia in the reserve"))
                .state(State.of("yR", 100000, "gamma4*yR*(1 - yR/k4) - (phi2 + sigma4)*yR")
                        .withAbout("Nile perch in the reserve"))
                .state(State.of("E1", 100000, "mu1*(p1*q1*x - c1)*E1").withAbout("effort on tilapia"))
                .state(State.of("E2", 100000, "mu2*(p2*q2*y - c2)*E2").withAbout("effort on Nile perch"))
                .quantity("tilapia_catch", "q1*E1*x")
                .quantity("perch_catch", "q2*E2*y")
                .quantity("tilapia_rent", "p1*tilapia_catch - c1*E1")
                .quantity("perch_rent", "p2*perch_catch - c2*E2")
                // Under open access no manager sets the efforts: they are states.
                .fishery(Fishery.of()
                        .withYield("tilapia_catch + perch_catch")
                        .withRent("tilapia_rent + perch_rent")
                        .withBiomass("x + y + xR + yR"))
                .build();
    }
}
