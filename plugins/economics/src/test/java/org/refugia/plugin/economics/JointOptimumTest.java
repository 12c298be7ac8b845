package org.refugia.plugin.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refugia.harness.TestPlatform.run;

import org.junit.jupiter.api.Test;
import org.refugia.Request;
import org.refugia.model.Effort;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.result.Result;

/** The optimum of several stocks and several efforts. */
class JointOptimumTest {
    @Test
    void mixesRegimesAmongFleets() {
        assertIndependentOptima(0.4, 1, 50, 120);
    }

    @Test
    void pivotsWhereThereAreTooManyFleetsToEnumerate() {
        assertIndependentOptima(0.4, 1, 50, 120, 70, 5, 200, 40);
    }

    private static void assertIndependentOptima(double limit, double... costs) {
        Expect optimum = Expect.that(run(Request.of("optimum", Fisheries.fleets(limit, costs))));
        for (int i = 0; i < costs.length; i++) {
            double effort = Math.max(0, Math.min(limit, 1 - Fisheries.goldenRule(1, 100, costs[i], 0.1) / 100));
            optimum.has("E" + i, effort).has("x" + i, 100 * (1 - effort)).isUndoubted();
        }
    }

    @Test
    void usesTheCheaperOfTwoFleetsFirst() {
        ModelDefinition model = ModelDefinition.builder("two-fleets")
                .parameter("cheap", 0)
                .parameter("dear", 0)
                .parameter("most", 1)
                .state("x", 50, "x*(1 - x/100) - (cheap + dear)*x")
                .fishery(Fishery.of(Effort.of("cheap").withMax("most"), Effort.of("dear"))
                        .withRent("cheap*(x - 10) + dear*(x - 20)"))
                .build();
        Expect.that(run(Request.of("optimum", model))).has("cheap", 0.45).has("dear", 0);
        Expect.that(run(Request.of("optimum", model).set("most", 0.1)))
                .has("cheap", 0.1)
                .has("dear", 0.3)
                .notes("no discount rate");
    }

    @Test
    void keepsARemnantOfAPredatorOnlyWhileDiscounting() {
        Request request = Request.of("optimum", Fisheries.preyAndPredator());
        Expect.that(run(request)).has("x", 0.3).has("z", (0.4 - 0.05) / (1 + 0.3 / 0.05));
        Expect.that(run(request.set("delta", 0))).has("z", 0).has("E", 0.7).lacks("shadow_z");
        Expect.that(run(request.set("d", 0.8))).has("z", 0).has("x", 0.475).notes("no z");
    }

    @Test
    void thePointWhereAPredatorVanishesIsNoOptimumIfMoreEffortPays() {
        // The predator is lost at E = 0.48, which sustains more rent than the golden rule's 0.6.
        Request request = Request.of("optimum", Fisheries.preyAndPredator());
        Expect.that(run(request.set("d", 0.52).set("delta", 0.2))).has("E", 0.6).isUndoubted();
    }

    @Test
    void findsAStructuredStockFarAboveItsInitialState() {
        ModelDefinition model = ModelDefinition.builder("stages")
                .parameter("E", 0)
                .state("young", 1, "4*adult/(1 + adult/1e9) - young")
                .state("adult", 0, "young - adult - E*adult")
                .fishery(Fishery.of(Effort.of("E")).withRent("E*adult"))
                .build();
        Expect.that(run(Request.of("optimum", model))).has("E", 1).has("adult", 1e9);
        Expect.that(run(Request.of("reference-points", model))).has("effort_critical", 3);
    }

    @Test
    void reproducesKarAndMatsuda() {
        Result result = run(Request.of("optimum", "kar-matsuda-2008"));
        Expect.that(result)
                .has("E", 0.17382285167090905)
                .has("rent", 0.0017266561261994645)
                .has("shadow_x1", 0.1139220710330818)
                .has("shadow_x2", 0.16962259110290684)
                .isUndoubted();
        assertThat(result.chart("rent").layers()).hasSize(2);
        Expect.that(run(Request.of("optimum", "kar-matsuda-2008").set("s", 0.6)))
                .has("E", 0)
                .has("x1", 0.6);
    }

    @Test
    void theCriticalEffortIsNoRivalWhenFishingCosts() {
        Request request =
                Request.of("optimum", "kar-matsuda-2008").set("delta", 0).set("E_max", 1e7);
        Expect.that(run(request.set("r", 1.926)
                        .set("s", 0.509)
                        .set("sigma", 1.746)
                        .set("c", 0.003845)))
                .has("local_optima", 1);
    }

    @Test
    void reproducesKarAndChakraborty() {
        Request request = Request.of("optimum", "kar-chakraborty-2009");
        Expect.that(run(request))
                .has("E", 0.36084723208813013)
                .has("z", 0.07988193255288822)
                .has("shadow_z", -31.348802209957967);
        Expect.that(run(request.set("E_max", 50))).has("E", 0.36084723208813013);
        Expect.that(run(request.set("alpha", 0.7).set("E_max", 15.57)))
                .has("E", 0.9529227918216163)
                .has("shadow_y", 13.650434562671876);
    }

    @Test
    void reproducesChristouAndIdels() {
        Expect.that(run(Request.of("optimum", "christou-idels-2012").set("delta", 0)))
                .has("E", 0.7384799573594027)
                .has("rent", 0.17088243151136276)
                .has("shadow_x", 1.4895583321925923);
    }
}
