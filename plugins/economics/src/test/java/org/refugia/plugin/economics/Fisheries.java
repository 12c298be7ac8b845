package org.refugia.plugin.economics;

import org.refugia.model.Effort;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;

/** Small fisheries whose economics have closed forms. */
final class Fisheries {
    private Fisheries() {}

    /** One stock with this growth, fished by {@code q*E*x} at price p and cost c. */
    static ModelDefinition.Builder stock(String growth, String rent, Effort effort) {
        return ModelDefinition.builder("stock")
                .parameter("r", 0.71)
                .parameter("K", 80.5)
                .parameter("A", 10)
                .parameter("q", 0.01)
                .parameter("E", 20)
                .parameter("E_max", 100)
                .parameter("p", 2)
                .parameter("c", 0.4)
                .parameter("delta", 0.05)
                .state("x", 10, growth + " - q*E*x")
                .fishery(Fishery.of(effort)
                        .withYield("q*E*x")
                        .withRent(rent)
                        .withBiomass("x")
                        .withDiscount("delta"));
    }

    static ModelDefinition stock(String growth) {
        return stock(growth, "p*q*E*x - c*E", Effort.of("E")).build();
    }

    static ModelDefinition schaefer() {
        return stock("r*x*(1 - x/K)");
    }

    static ModelDefinition schaefer(String rent, Effort effort) {
        return stock("r*x*(1 - x/K)", rent, effort).build();
    }

    static ModelDefinition limitedSchaefer() {
        return schaefer("p*q*E*x - c*E", Effort.of("E").withMax("E_max"));
    }

    /** Critical depensation: the stock declines by itself below A. */
    static ModelDefinition allee() {
        return stock("r*x*(x/A - 1)*(1 - x/K)");
    }

    /** The logistic stock with the catch h itself as the control. */
    static ModelDefinition quota(String rent) {
        return ModelDefinition.builder("quota")
                .parameter("r", 0.5)
                .parameter("K", 100)
                .parameter("h", 0)
                .parameter("delta", 0.05)
                .state("x", 60, "r*x*(1 - x/K) - h")
                .fishery(Fishery.of(Effort.of("h"))
                        .withYield("h")
                        .withRent(rent)
                        .withBiomass("x")
                        .withDiscount("delta"))
                .build();
    }

    /** Independent logistic stocks {@code x_i} of size 100 and growth rate 1, each with its own fleet and cost. */
    static ModelDefinition fleets(double limit, double... costs) {
        ModelDefinition.Builder model = ModelDefinition.builder("fleets").parameter("delta", 0.1);
        Effort[] efforts = new Effort[costs.length];
        StringBuilder catches = new StringBuilder("0");
        StringBuilder rent = new StringBuilder("0");
        StringBuilder biomass = new StringBuilder("0");
        for (int i = 0; i < costs.length; i++) {
            String own = Integer.toString(i);
            model.parameter("E" + i, 0.1).parameter("c" + i, costs[i]);
            model.state("x" + i, 50, "x#*(1 - x#/100) - E#*x#".replace("#", own));
            efforts[i] = Effort.of("E" + i).withMax(Double.toString(limit));
            catches.append(" + E#*x#".replace("#", own));
            rent.append(" + E#*(x# - c#)".replace("#", own));
            biomass.append(" + x").append(i);
        }
        return model.fishery(Fishery.of(efforts)
                        .withYield(catches.toString())
                        .withRent(rent.toString())
                        .withBiomass(biomass.toString())
                        .withDiscount("delta"))
                .build();
    }

    /** A fished prey of size 1 whose predator needs a prey stock of d. */
    static ModelDefinition preyAndPredator() {
        return ModelDefinition.builder("prey")
                .parameter("d", 0.3)
                .parameter("E", 0)
                .parameter("delta", 0.05)
                .state("x", 0.5, "x*(1 - x) - x*z - E*x")
                .state("z", 0.5, "z*(x - d)")
                .fishery(Fishery.of(Effort.of("E"))
                        .withYield("E*x")
                        .withRent("E*x")
                        .withBiomass("x + z")
                        .withDiscount("delta"))
                .build();
    }

    /** Clark's golden-rule stock of the Gordon-Schaefer fishery, where {@code breakEven} is c/(pq). */
    static double goldenRule(double r, double capacity, double breakEven, double delta) {
        double b = breakEven / capacity + 1 - delta / r;
        return capacity / 4 * (b + Math.sqrt(b * b + 8 * breakEven * delta / (capacity * r)));
    }
}
