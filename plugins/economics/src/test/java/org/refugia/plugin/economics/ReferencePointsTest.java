package org.refugia.plugin.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.refugia.harness.TestPlatform.run;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.refugia.Request;
import org.refugia.fault.InputException;
import org.refugia.model.Effort;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.result.Result;
import org.refugia.result.Table;

/** Reference points against closed forms, and where they do not exist. */
class ReferencePointsTest {
    private static Request points(ModelDefinition model) {
        return Request.of("reference-points", model);
    }

    private static Request points(String model) {
        return Request.of("reference-points", model);
    }

    @Property(tries = 40, seed = "2")
    void matchesGordonAndSchaeferInAnyUnits(
            @ForAll @DoubleRange(min = 0.01, max = 30) double r,
            @ForAll @DoubleRange(min = 0.01, max = 0.99) double breakEven,
            @ForAll @IntRange(min = -6, max = 12) int stockDecades,
            @ForAll @IntRange(min = -9, max = 6) int effortDecades) {
        double capacity = Math.pow(10, stockDecades);
        double q = Math.pow(10, effortDecades);
        Request request = points(Fisheries.limitedSchaefer())
                .set("r", r)
                .set("K", capacity)
                .set("q", q)
                .set("c", breakEven * capacity * 2 * q);
        Expect.that(run(request))
                .has("effort_msy", r / q / 2)
                .has("msy", r * capacity / 4)
                .has("effort_mey", r / q / 2 * (1 - breakEven))
                .has("mey", r * capacity / 2 * (1 - breakEven) * (1 - breakEven))
                .has("effort_open_access", r / q * (1 - breakEven))
                .has("effort_critical", r / q)
                .has("first_lost", "x")
                .isUndoubted();
    }

    @Test
    void theCurveIsTheParabola() {
        Result result = run(points(Fisheries.schaefer()));
        Table curve = result.table("curve");
        double[] efforts = curve.numbers("E");
        double[] yields = curve.numbers("yield");
        assertThat(efforts).hasSizeBetween(40, 400).isSorted().startsWith(0);
        for (int k = 0; k < efforts.length; k++) {
            assertThat(yields[k]).isCloseTo(0.805 * efforts[k] * (1 - efforts[k] / 71), within(1e-8));
        }
        result.chartNames()
                .forEach(name -> assertThat(result.chart(name).layers()).isNotEmpty());
    }

    @Test
    void nobodyEntersAnUnprofitableFishery() {
        Expect.that(run(points(Fisheries.schaefer()).set("c", 2)))
                .has("effort_mey", 0)
                .has("mey", 0)
                .has("effort_open_access", 0)
                .notes("nobody fishes");
    }

    @Test
    void costlessOpenAccessEndsInExtinction() {
        Expect.that(run(points(Fisheries.schaefer()).set("c", 0)))
                .has("effort_open_access", 71)
                .notes("extinction");
    }

    @Test
    void depensationCollapsesAtAFold() {
        Expect.that(run(points(Fisheries.allee())))
                .has("effort_critical", 71 * 70.5 * 70.5 / (4 * 805))
                .has("effort_open_access", 71 * (20.0 / 10 - 1) * (1 - 20 / 80.5))
                .warns("open access is unstable")
                .notes("folds");
        Expect.that(run(points(Fisheries.stock("r*x*(0.2 + x/A)*(1 - x/K)"))))
                .has("effort_critical", 71 * 82.5 * 82.5 / (4 * 805));
    }

    @Test
    void aQuotaPeaksAtItsFold() {
        Expect.that(run(points(Fisheries.quota("(2 - 50/x)*h"))))
                .has("effort_msy", 12.5)
                .has("effort_critical", 12.5)
                .has("effort_open_access", 0.5 * 25 * 0.75);
    }

    @Test
    void aGompertzStockDwindlesWithoutCollapse() {
        Expect.that(run(points(Fisheries.stock("r*x*ln(K/x)"))))
                .has("effort_msy", 71)
                .has("msy", 0.71 * 80.5 / Math.E)
                .lacks("effort_critical")
                .isUndoubted();
    }

    @Test
    void skewedGrowthCollapsesAtItsGrowthRate() {
        for (String shape : new String[] {"0.2", "3"}) {
            Expect.that(run(points(Fisheries.stock("r*x*(1 - (x/K)^" + shape + ")"))))
                    .to(1e-6)
                    .has("effort_critical", 71);
        }
    }

    @Test
    void saysWhenYieldOnlyRises() {
        Expect.that(run(points(Fisheries.stock("r*(K - x)"))))
                .lacks("msy")
                .lacks("effort_critical")
                .has("effort_open_access", 71 * (80.5 / 20 - 1))
                .notes("has no maximum");
    }

    @Test
    void changesBranchWhereThePredatorIsLost() {
        Expect.that(run(points(Fisheries.preyAndPredator())))
                .has("first_lost", "z")
                .has("effort_first_loss", 0.7)
                .has("effort_msy", 0.7)
                .has("effort_critical", 1);
        Expect.that(run(points(Fisheries.preyAndPredator()).set("d", 0.8))).has("effort_msy", 0.5);
    }

    @Test
    void followsACompetitorThatFishingReleases() {
        ModelDefinition model = ModelDefinition.builder("rivals")
                .parameter("E", 0)
                .state("x", 0.5, "x*(1 - x - 0.5*y) - E*x")
                .state("y", 0.5, "y*(1 - y - 1.25*x)")
                .fishery(Fishery.of(Effort.of("E")).withYield("E*x"))
                .build();
        Expect.that(run(points(model)))
                .has("effort_msy", 0.25)
                .has("effort_critical", 0.5)
                .lacks("mey")
                .notes("no rent");
    }

    @Test
    void followsAFleetThatInvestmentBuildsFromNothing() {
        ModelDefinition model = ModelDefinition.builder("capital")
                .parameter("investment", 0)
                .state("x", 1e8, "0.5*x*(1 - x/1e9) - 1e-3*boats*x")
                .state("ordered", 0, "investment - ordered")
                .state("boats", 0, "ordered - 0.1*boats")
                .fishery(Fishery.of(Effort.of("investment")).withYield("1e-3*boats*x"))
                .build();
        Expect.that(run(points(model)))
                .has("effort_msy", 25)
                .has("effort_critical", 50)
                .has("first_lost", "x");
    }

    @Test
    void namesAStateThatOnlyAccumulates() {
        ModelDefinition model =
                Fisheries.schaefer().toBuilder().state("landed", 0, "q*E*x").build();
        assertThatThrownBy(() -> run(points(model)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the state landed");
    }

    @Test
    void choosesSeveralEffortsJointly() {
        Expect.that(run(points(Fisheries.fleets(0.1, 20, 60, 150))))
                .has("msy", 75)
                .has("effort_msy_E1", 0.5)
                .has("mey", 16 + 4)
                .has("effort_mey_E0", 0.4)
                .has("effort_mey_E2", 0)
                .has("effort_open_access_E0", 0.8)
                .has("effort_open_access_E1", 0.4)
                .has("effort_open_access_E2", 0)
                .has("effort_critical_E0", 1);
    }

    @Test
    void reproducesThePapers() {
        Expect.that(run(points("kar-matsuda-2008")))
                .has("effort_msy", 4.530481040989906)
                .has("mey", 0.0017266921409420605)
                .has("effort_open_access", 0.346803665960806)
                .has("effort_critical", 35.0 / 3);
        Expect.that(run(points("kar-chakraborty-2009"))).has("effort_critical", 1);
        Expect.that(run(points("kar-chakraborty-2009").set("alpha", 0.7)))
                .lacks("effort_critical")
                .notes("survives");
        Expect.that(run(points("christou-idels-2012"))).has("effort_critical", 29.0 / 3);
        Expect.that(run(points("mondal-2014"))).has("first_lost", "z").lacks("mey");
        Expect.that(run(points("umar-musa-2017-schaefer").preset("nile-perch")))
                .to(1e-4)
                .has("effort_mey", 23859)
                .has("effort_open_access", 47718);
    }

    @Test
    void preyThatOnlyThePredatorLimitsCollapsesWithIt() {
        ModelDefinition model = ModelDefinition.builder("volterra")
                .parameter("E", 0.1)
                .state("x", 1, "x - x*y - 0.4*E*x")
                .state("y", 0.5, "-y + x*y - 0.2*E*y")
                .fishery(Fishery.of(Effort.of("E")).withYield("0.4*E*x + 0.2*E*y"))
                .build();
        Expect.that(run(Request.of("reference-points", model)))
                .has("effort_critical", 2.5)
                .has("first_lost", "y");
    }

    @Test
    void needsAnEffort() {
        ModelDefinition model =
                ModelDefinition.builder("wild").state("x", 1, "1 - x").build();
        assertThatThrownBy(() -> run(points(model)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no effort");
    }
}
