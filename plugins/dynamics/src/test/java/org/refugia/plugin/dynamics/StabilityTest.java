package org.refugia.plugin.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.refugia.plugin.dynamics.Models.flow;
import static org.refugia.plugin.dynamics.Models.stability;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refugia.Request;
import org.refugia.harness.TestPlatform;
import org.refugia.result.Result;

class StabilityTest {
    @Test
    void aCycleRefutesGlobalStability() {
        Result result = TestPlatform.run(mondal(20));
        assertThat(result.value("attractor").text()).isEqualTo("cycle");
        assertThat(result.number("period")).isCloseTo(146.25695048706143, within(1e-5));
        assertThat(result.number("min_x")).isCloseTo(4.882223484132567, within(1e-4));
        assertThat(result.number("max_x")).isCloseTo(82.0299441389961, within(1e-4));
        assertThat(result.value("global_stability").text()).isEqualTo("refuted");
        assertThat(result.table("attractors").numbers("share")).containsExactly(1);
        assertThat(result.table("multipliers").size()).isEqualTo(3);
        assertThat(result.number("bound_x")).isCloseTo(82.02994, within(1e-4));
        assertCharts(result);
    }

    @Test
    void aLargeReserveIsStableFromEverySampledStart() {
        Result result = TestPlatform.run(mondal(150));
        assertThat(result.value("attractor").text()).isEqualTo("equilibrium");
        assertThat(result.value("global_stability").text()).isEqualTo("supported");
        assertThat(result.notes()).anyMatch(note -> note.contains("sampled"));
    }

    @Test
    void provesThatTwoZonesOfOneStockCannotCycle() {
        Result result =
                TestPlatform.run(Request.of("stability", "kar-matsuda-2008").option("starts", "5"));
        assertThat(result.value("dulac_function").text()).isEqualTo("1/(x1*x2)");
        assertThat(result.notes()).anyMatch(note -> note.endsWith("0 < x1 < inf, 0 < x2 < inf"));
        assertCharts(result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x*(1 - x - 2*y);                 y*(1 - y - 2*x);           true
            x*(1 - x/1e6) - 1e-3*x*y;        y*(1e-6*x - 0.2);          true
            x*(1 - x/1.5) - x*y/(1 + x);     y*(x/(1 + x) - 0.4);       true
            x*(1 - x/5) - x*y/(1 + x);       y*(x/(1 + x) - 0.4);       false
            x*(1 - y);                       y*(x - 1);                 false
            """)
    void excludesCyclesOnlyWhereThereAreNone(String prey, String other, String excluded) {
        // With the second species absent, no simulation gives the answer away.
        Result result = stability(flow("x = 1: " + prey, "y = 0: " + other), 0);
        assertThat(result.value("cycles_excluded").text()).isEqualTo(excluded);
    }

    @Test
    void sharesAreTheLengthsOfTheBasins() {
        Result result = stability(
                Models.builder("x = 0.9: x*(x - 0.5)*(1 - x)")
                        .changeStates(state -> state.withMax(2))
                        .build(),
                100);
        assertThat(result.table("attractors").numbers("x")).containsExactly(1, 0);
        assertThat(result.table("attractors").numbers("share"))
                .containsExactly(new double[] {0.75, 0.25}, within(0.021));
        assertThat(result.value("global_stability").text()).isEqualTo("refuted");
        assertCharts(result);
    }

    @Test
    void theLorenzAttractorHasItsKnownExponent() {
        Result result = stability(flow("±x = 1: 10*(y - x)", "±y = 1: x*(28 - z) - y", "±z = 1: x*y - 8/3*z"), 2);
        assertThat(result.value("attractor").text()).isEqualTo("irregular");
        assertThat(result.number("lyapunov_exponent")).isCloseTo(0.9056, within(0.02));
        assertThat(result.number("sampled_attractors")).isEqualTo(1);
        assertCharts(result);
    }

    @Test
    void aCycleThroughDeepTroughsDrawsEveryStart() {
        Result result = TestPlatform.run(Request.of("stability", "mondal-2014-no-reserve")
                .preset("prey-only")
                .option("starts", 3));
        assertThat(result.number("period")).isCloseTo(3466.921914, within(1e-4));
        assertThat(result.table("attractors").numbers("share")).containsExactly(1);
        assertCharts(result);
    }

    @Test
    void startsThatNeverSettleAreNotCountedAsAttractorsOfTheirOwn() {
        Result result = stability(
                flow(
                        "x = 0.3: x*(1 - x - 0.8*y - 1.5*z)",
                        "y = 0.2: y*(1 - y - 0.8*z - 1.5*x)",
                        "z = 0.1: z*(1 - z - 0.8*x - 1.5*y)"),
                4);
        assertThat(result.number("sampled_attractors")).isEqualTo(1);
    }

    @Test
    void theHenonMapHasItsKnownExponent() {
        Result result = stability(Models.map("±x = 0.1: 1 - 1.4*x^2 + y", "±y = 0.1: 0.3*x"), 0);
        assertThat(result.number("lyapunov_exponent")).isCloseTo(0.4192, within(0.005));
        assertCharts(result);
    }

    @Test
    void twoUnrelatedSeasonsAreIrregularButNotChaotic() {
        Result result = stability(flow("x = 1: 5 - x + sin(t) + sin(sqrt(2)*t)"), 0);
        assertThat(result.value("attractor").text()).isEqualTo("irregular");
        assertThat(result.number("lyapunov_exponent")).isCloseTo(-1, within(0.01));
        assertThat(result.number("mean_x")).isCloseTo(5, within(1e-3));
    }

    @Test
    void anExplosionHasNoRange() {
        Result result = stability(flow("x = 0.5: x^2"), 3);
        assertThat(result.value("attractor").text()).isEqualTo("unbounded");
        assertThat(result.number("max_x")).isNaN();
        assertThat(result.number("bound_x")).isNaN();
        assertCharts(result);
    }

    private static Request mondal(double reserve) {
        return Request.of("stability", "mondal-2014")
                .set("L", reserve)
                .initial("x", 50)
                .initial("y", 50)
                .initial("z", 100)
                .option("starts", "10");
    }

    private static void assertCharts(Result result) {
        result.chartNames()
                .forEach(name -> assertThat(result.chart(name).layers()).isNotEmpty());
    }
}
