package org.refugia.plugin.policy;

import java.util.List;
import org.refugia.Request;
import org.refugia.harness.TestPlatform;
import org.refugia.model.Effort;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.result.Result;
import org.refugia.result.Value;

/** The models that the tests share. */
final class Models {
    static final String LOGISTIC = "r*x*(1 - x/K) - q*E*x";
    static final String LINEAR_RENT = "p*q*E*x - c*E";
    static final Effort BOUNDED = Effort.of("E").withMax("E_max");

    private Models() {}

    static ModelDefinition.Builder parameters() {
        return ModelDefinition.builder("stock")
                .parameter("r", 0.71)
                .parameter("K", 80.5)
                .parameter("q", 0.01)
                .parameter("E", 20)
                .parameter("E_max", 100)
                .parameter("p", 2)
                .parameter("c", 0.4)
                .parameter("delta", 0.05);
    }

    static Fishery fishery(String rent, Effort... efforts) {
        return Fishery.of(efforts).withRent(rent).withDiscount("delta");
    }

    static Request stock(String rate, String rent, Effort effort) {
        return policy(parameters().state("x", 10, rate).fishery(fishery(rent, effort)));
    }

    static Request schaefer() {
        return stock(LOGISTIC, LINEAR_RENT, BOUNDED);
    }

    /** A reserve x and a fishing ground y, with mixing at the rate s. */
    static Request patches() {
        return policy(ModelDefinition.builder("patches")
                .parameter("E", 0.1)
                .parameter("E_max", 3)
                .parameter("s", 0.2)
                .parameter("delta", 0.03)
                .state("x", 0.05, "x*(1 - x/0.3) - s*(x/0.3 - y/0.7)")
                .state("y", 0.6, "y*(1 - y/0.7) + s*(x/0.3 - y/0.7) - E*y")
                .fishery(fishery("(5*y - 0.4)*E", BOUNDED)));
    }

    static Request policy(ModelDefinition.Builder model) {
        return Request.of("policy", model.build());
    }

    /** Runs with one start, which is enough where the problem has one maximum. */
    static Result solve(Request request) {
        return TestPlatform.run(request.option("starts", "1"));
    }

    static List<String> kinds(Result result) {
        return result.table("arcs").column("kind").stream().map(Value::text).toList();
    }

    static double[] ends(Result result) {
        return result.table("arcs").numbers("end");
    }
}
