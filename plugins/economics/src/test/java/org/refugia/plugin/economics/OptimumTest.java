package org.refugia.plugin.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.refugia.harness.TestPlatform.run;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.refugia.Request;
import org.refugia.fault.ComputationException;
import org.refugia.fault.InputException;
import org.refugia.model.Effort;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.model.State;
import org.refugia.result.Result;
import org.refugia.result.Value;

/** The optimum of one stock, against closed forms. */
class OptimumTest {
    private static Request optimum(ModelDefinition model) {
        return Request.of("optimum", model);
    }

    @Property(tries = 200, seed = "1")
    void followsTheGoldenRuleInAnyUnits(
            @ForAll @DoubleRange(min = 0.05, max = 3) double r,
            @ForAll @DoubleRange(min = 0.01, max = 0.98) double breakEven,
            @ForAll @DoubleRange(min = 0, max = 2) double delta,
            @ForAll @IntRange(min = -6, max = 12) int stockDecades,
            @ForAll @IntRange(min = -9, max = 6) int effortDecades,
            @ForAll @IntRange(min = -6, max = 9) int moneyDecades,
            @ForAll @IntRange(min = -4, max = 3) int timeDecades) {
        double capacity = Math.pow(10, stockDecades);
        double time = Math.pow(10, timeDecades);
        double q = Math.pow(10, effortDecades);
        double p = Math.pow(10, moneyDecades);
        double stock = Fisheries.goldenRule(r, capacity, breakEven * capacity, delta);
        Result result = run(optimum(Fisheries.schaefer())
                .set("r", r * time)
                .set("delta", delta * time)
                .set("K", capacity)
                .set("q", q)
                .set("p", p)
                .set("c", breakEven * capacity * p * q));
        Expect.that(result)
                .has("x", stock)
                .has("E", r * time / q * (1 - stock / capacity))
                .has("shadow_x", p * (1 - breakEven * capacity / stock))
                .has("regime_E", "singular")
                .isUndoubted();
    }

    @Test
    void presentValueIsRentOverDiscount() {
        Expect.that(run(optimum(Fisheries.limitedSchaefer())))
                .has("E", 28.15094450488009)
                .has("rent", 16.092419763692092)
                .has("present_value", 16.092419763692092 / 0.05);
    }

    @Test
    void hasNoPresentValueWithoutDiscounting() {
        Expect.that(run(optimum(Fisheries.schaefer()).set("delta", 0)))
                .has("x", (80.5 + 20) / 2)
                .lacks("present_value")
                .notes("discount rate of zero");
    }

    @Test
    void stopsAtEitherLimit() {
        Expect.that(run(optimum(Fisheries.limitedSchaefer()).set("E_max", 10)))
                .has("E", 10)
                .has("x", 69.16197183098592)
                .has("regime_E", "max");
        Expect.that(run(optimum(
                        Fisheries.schaefer("p*q*E*x - c*E", Effort.of("E").withMin("40")))))
                .has("E", 40)
                .has("x", 80.5 * (1 - 0.4 / 0.71))
                .has("regime_E", "min");
    }

    @Test
    void leavesAnUnprofitableStockAlive() {
        Expect.that(run(optimum(Fisheries.limitedSchaefer()).set("c", 2)))
                .has("E", 0)
                .has("x", 80.5)
                .has("rent", 0)
                .isUndoubted();
    }

    @Test
    void extinctionIsOptimalOnlyAboveTheGrowthRate() {
        Request costless = optimum(Fisheries.limitedSchaefer()).set("c", 0);
        Expect.that(run(costless.set("delta", 0.7))).has("x", 40.25 / 71).isUndoubted();
        Expect.that(run(costless.set("delta", 0.8))).has("x", 0).has("E", 100).warns("extinction");
        Expect.that(run(optimum(Fisheries.schaefer()).set("c", 0).set("delta", 0.8)))
                .has("x", 0)
                .has("E", 71)
                .has("rent", 0)
                .has("shadow_x", 2)
                .warns("extinction");
    }

    @Test
    void solvesARentThatIsCurvedInEffort() {
        Result result = run(
                optimum(Fisheries.schaefer("p*q*E*x - c*E^2", Effort.of("E"))).set("delta", 0));
        Expect.that(result)
                .has("E", 2 * 0.01 * 80.5 / (2 * (0.4 + 2 * 1e-4 * 80.5 / 0.71)))
                .has("regime_E", "interior");
    }

    @Test
    void utilityOfTheCatchGivesTheModifiedGoldenRule() {
        for (String utility : new String[] {"log(h)", "sqrt(h)", "-1/h", "3*h"}) {
            Expect.that(run(optimum(Fisheries.quota(utility))))
                    .has("x", 45)
                    .has("h", 0.5 * 45 * 0.55)
                    .isUndoubted();
        }
        Expect.that(run(optimum(Fisheries.schaefer("log(q*E*x)", Effort.of("E")))))
                .has("x", 40.25 * (1 - 0.05 / 0.71));
    }

    @Test
    void solvesACostThatIsSingularAtZeroStock() {
        Expect.that(run(optimum(Fisheries.quota("(2 - 50/x)*h")))).has("x", Fisheries.goldenRule(0.5, 100, 25, 0.05));
    }

    @Test
    void aQuotaMinesTheStockWhenDiscountingOutrunsGrowth() {
        Expect.that(run(optimum(Fisheries.quota("3*h")).set("delta", 0.6)))
                .has("x", 0)
                .has("h", 0)
                .warns("extinction");
    }

    @Test
    void depensationLeavesTheChoiceToTheInitialState() {
        Result result = run(optimum(Fisheries.allee()).set("c", 0));
        // F'(x) = δ is the quadratic 3x² - 2(A + K)x + AK(1 + δ/r) = 0.
        double root = Math.sqrt(90.5 * 90.5 - 3 * 805 * (1 + 0.05 / 0.71));
        Expect.that(result).has("x", (90.5 + root) / 3).warns("depends on the initial state");
    }

    @Test
    void rejectsTheLowerRootUnderWeakDepensation() {
        Result result = run(optimum(Fisheries.stock("r*x^2/A*(1 - x/K)")).set("c", 0));
        double root = Math.sqrt(1 - 3 * 0.05 * 10 / (0.71 * 80.5));
        Expect.that(result).has("x", 80.5 / 3 * (1 + root));
        assertThat(result.table("candidates").column("verdict")).contains(new Value.Text("not-a-maximum"));
    }

    @Test
    void findsAnOptimumOnAKink() {
        for (String hockeyStick : new String[] {"r*min(x, A) - 0.2*x", "if(x > A, r*A, r*x) - 0.2*x"}) {
            ModelDefinition model = Fisheries.stock(hockeyStick);
            Expect.that(run(optimum(model).set("c", 0)))
                    .has("x", 10)
                    .has("E", 51)
                    .notes("kink");
            Expect.that(run(Request.of("reference-points", model))).to(1e-7).has("effort_msy", 51);
        }
        ModelDefinition capped = Fisheries.schaefer("p*min(q*E*x, A) - c*E", Effort.of("E"));
        Expect.that(run(optimum(capped))).has("yield", 10).has("x", 40.25 + Math.sqrt(40.25 * 40.25 - 805 / 0.71));
        Expect.that(run(optimum(capped).set("A", 20)))
                .has("E", 28.15094450488009)
                .isUndoubted();
    }

    @Test
    void solvesRatesThatAreJavaCode() {
        ModelDefinition model = ModelDefinition.builder("coded")
                .parameter("E", 0)
                .state(State.coded("x", 1e5))
                .rateCode((time, x, p, rates) -> rates[0] = x[0] * (1 - x[0] / 1e6 - p[0]))
                .fishery(Fishery.of(Effort.of("E")).withRent("E*(x - 2e5)").withDiscount("0.1"))
                .build();
        Expect.that(run(optimum(model))).to(1e-6).has("x", Fisheries.goldenRule(1, 1e6, 2e5, 0.1));
        Expect.that(run(Request.of("reference-points", model)))
                .to(1e-6)
                .has("effort_mey", 0.4)
                .has("effort_critical", 1);
    }

    @Test
    void saysWhenPulsesBeatEverySteadyEffort() {
        Effort limited = Effort.of("E").withMax("E_max");
        Expect.that(run(optimum(Fisheries.schaefer("p*q*E*x - sqrt(E + 1)", limited))))
                .warns("pulses");
    }

    @Test
    void saysWhenEffortGrowsWithoutBound() {
        Request refuge = optimum(Fisheries.stock("r*(K - x)")).set("c", 0);
        assertThatThrownBy(() -> run(refuge))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("E grows without bound");
    }

    @Test
    void noEffortIsNoOptimumWhereTheFirstEffortCatchesMost() {
        ModelDefinition model = ModelDefinition.builder("root")
                .parameter("E", 0.1)
                .state("x", 0.5, "x*(1 - x) - sqrt(E)*x")
                .fishery(Fishery.of(Effort.of("E")).withRent("sqrt(E)*x - E"))
                .build();
        Expect.that(run(optimum(model))).has("E", 1 / 16.0).has("x", 0.75).isUndoubted();
    }

    @Test
    void drawsNoShadowPricesIfAllAreZero() {
        Result result = run(optimum(Fisheries.schaefer()).set("p", 0.1));
        assertThat(result.chartNames()).containsExactly("rent");
    }

    @Test
    void theLastFishHasNoPriceIfItsMarginalRentIsInfinite() {
        Result result = run(optimum(Fisheries.quota("sqrt(h)")).set("delta", 0.8));
        Expect.that(result).has("x", 0).has("rent", 0).lacks("shadow_x").warns("extinction");
    }

    @Test
    void namesWhatIsWrongWithTheProblem() {
        assertRefused(Request.of("optimum", "mondal-2014"), "no rent");
        assertRefused(optimum(Fisheries.schaefer()).set("delta", -0.1), "discount rate");
        assertRefused(optimum(Fisheries.limitedSchaefer()).set("E_max", -1), "limits of the effort E");
        assertRefused(optimum(Fisheries.stock("r*x*(1 + sin(t) - x/K)")), "depends on time");
    }

    private static void assertRefused(Request request, String words) {
        assertThatThrownBy(() -> run(request))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }
}
