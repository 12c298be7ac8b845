package org.refugia.plugin.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refugia.Request;
import org.refugia.harness.TestPlatform;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.result.Result;
import org.refugia.result.Table;

/** Environmental noise, against what is known in closed form. Tolerances are about four standard errors. */
class NoiseTest {
    private static Request risk(String rate, double until, int runs) {
        ModelDefinition model = ModelDefinition.builder("test")
                .state("x", 1, rate)
                .fishery(Fishery.of().withYield("0.1*x").withRent("2*x").withDiscount("0.3"))
                .build();
        return Request.of("risk", model).option("until", until).option("runs", Integer.toString(runs));
    }

    private static double normalBelow(double z) {
        return Erf.erfc(-z / Math.sqrt(2)) / 2;
    }

    @Test
    void theLogisticStockLosesHalfTheVarianceAsItoSays() {
        Result result = TestPlatform.run(risk("x*(1 - x)", 15, 12_000).option("noise", "x=0.5"));

        assertThat(result.number("mean_x")).isCloseTo(1 - 0.25 / 2, within(0.012));
    }

    @Test
    void geometricBrownianMotionHasItsMeansAndQuantiles() {
        Result result = TestPlatform.run(risk("0.1*x", 2, 10_000).option("noise", "x=0.3"));
        Table quantiles = result.table("quantiles");
        int last = (int) quantiles.size() - 1;

        assertThat(result.number("mean_x")).isCloseTo(Math.exp(0.2), within(0.022));
        assertThat(result.number("mean_yield")).isCloseTo(Math.expm1(0.2) / 2, within(0.0012));
        assertThat(result.number("mean_present_value")).isCloseTo(-10 * Math.expm1(-0.4), within(0.03));
        assertThat(Math.log(quantiles.numbers("q05")[last]))
                .isCloseTo(0.11 - 1.6448536 * 0.3 * Math.sqrt(2), within(0.036));
    }

    @Test
    void theChanceOfEverFallingBelowALevelHasNoBiasFromLongSteps() {
        double drift = 0.1 - 0.5 * 0.5 / 2;
        double barrier = Math.log(0.6);
        double spread = 0.5 * Math.sqrt(4);
        double exact = normalBelow((barrier - 4 * drift) / spread)
                + Math.exp(2 * drift * barrier / 0.25) * normalBelow((barrier + 4 * drift) / spread);

        Result result = TestPlatform.run(risk("0.1*x", 4, 60_000)
                .option("noise", "x=0.5")
                .option("collapse", 0.6)
                .option("step", 0.25));

        assertThat(result.number("collapse_probability")).isCloseTo(exact, within(0.008));
    }

    @Test
    void aShortSeasonIsNotSteppedOver() {
        Result result = TestPlatform.run(risk("-if(mod(t, 1) >= 0.5 and mod(t, 1) < 0.501, 100, 0)*x", 10, 20)
                .option("noise", "x=1e-9"));

        assertThat(result.number("mean_x")).isCloseTo(Math.exp(-1), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x*(1 - x) - 0.15", "x*(1 - x) - if(x > 0.5, 0.4, 0)"})
    void theSimulatorMeetsTheSameNoiseAsTheLanes(String rate) {
        Request request = risk(rate, 10, 20).option("noise", "x=0.4").option("collapse", 0.3);
        Result lanes = TestPlatform.run(request);
        Result simulator = TestPlatform.run(request.integrator("dop853"));

        assertThat(lanes.number("collapse_probability")).isStrictlyBetween(0.0, 1.0);
        for (String name : new String[] {"mean_x", "collapse_probability", "mean_time_to_collapse", "mean_yield"}) {
            assertThat(lanes.number(name)).as(name).isCloseTo(simulator.number(name), within(1e-6));
        }
    }

    @Test
    void aMapGetsAFactorOfMeanOneEachStep() {
        ModelDefinition map = ModelDefinition.builder("map")
                .discrete()
                .state("B", 1, "1.1*B")
                .fishery(Fishery.of().withYield("B"))
                .build();
        Request request = Request.of("risk", map).option("noise", "B=0.2").option("runs", "40000");
        Result oneStep = TestPlatform.run(request.option("until", 1).option("collapse", 0.9));

        assertThat(TestPlatform.run(request.option("until", 5)).number("mean_B"))
                .isCloseTo(Math.pow(1.1, 5), within(0.015));
        assertThat(oneStep.number("mean_yield")).isEqualTo(1);
        assertThat(oneStep.number("collapse_probability"))
                .isCloseTo(normalBelow((Math.log(0.9 / 1.1) + 0.02) / 0.2), within(0.008));
    }
}
