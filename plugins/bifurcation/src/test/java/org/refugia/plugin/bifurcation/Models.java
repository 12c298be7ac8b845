package org.refugia.plugin.bifurcation;

import org.refugia.model.ModelDefinition;
import org.refugia.model.State;

/** Models whose bifurcations are known in closed form or from the literature. */
final class Models {
    private Models() {}

    /** Populations x, y, z with these rates, a parameter p to vary and a parameter q that is 1. */
    static ModelDefinition populations(String... rates) {
        return model(0, rates);
    }

    /** Likewise for states x, y, z, w of either sign. */
    static ModelDefinition signed(String... rates) {
        return model(Double.NEGATIVE_INFINITY, rates);
    }

    private static ModelDefinition model(double min, String... rates) {
        ModelDefinition.Builder model =
                ModelDefinition.builder("test").parameter("p", 1).parameter("q", 1);
        for (int i = 0; i < rates.length; i++) {
            model.state(State.of("xyzw".substring(i, i + 1), 0.7 - 0.1 * i, rates[i])
                    .withMin(min));
        }
        return model.build();
    }

    /** Capacity p and mortality 0.2 q: the predator invades at p = 2/3, and cycles begin at p = 7/3. */
    static ModelDefinition rosenzweigMacArthur() {
        return populations("x*(1 - x/p) - x*y/(1 + x)", "0.5*x*y/(1 + x) - 0.2*q*y");
    }

    /** In polar form r' = r(p + q r² - r⁴), with period 2π. */
    static ModelDefinition bautin() {
        String growth = "(p + q*(x^2 + y^2) - (x^2 + y^2)^2)";
        return signed("x*" + growth + " - y", "y*" + growth + " + x");
    }

    static ModelDefinition lorenz() {
        return signed("10*(y - x)", "p*x - y - x*z", "x*y - 8/3*z");
    }

    /** A stock of capacity 10 q under a saturating quota p. */
    static ModelDefinition quota() {
        return populations("0.5*x*(1 - x/(10*q)) - p*x^2/(1 + x^2)");
    }

    static ModelDefinition harvestedPrey() {
        return populations("3*x*(1 - x) - x*y - p*(1 - exp(-5*x))", "-y + 3*x*y");
    }

    /** Two like patches with an Allee effect, harvest p and dispersal q. */
    static ModelDefinition patches() {
        return populations("x*(x - 0.2)*(1 - x) - p*x + q*(y - x)", "y*(y - 0.2)*(1 - y) - p*y + q*(x - y)");
    }
}
