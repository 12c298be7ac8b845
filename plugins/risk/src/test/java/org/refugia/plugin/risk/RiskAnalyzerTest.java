package org.refugia.plugin.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refugia.Request;
import org.refugia.fault.InputException;
import org.refugia.harness.TestPlatform;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.result.Result;

class RiskAnalyzerTest {
    private static Request risk(String rate, double until, int runs) {
        ModelDefinition model = ModelDefinition.builder("test")
                .parameter("F", 0)
                .state("x", 1, rate)
                .fishery(Fishery.of().withBiomass("x"))
                .build();
        return Request.of("risk", model).option("until", until).option("runs", Integer.toString(runs));
    }

    @Test
    void anUncertainMortalityCollapsesTheStockAsOftenAsItIsTooHigh() {
        Result result = TestPlatform.run(risk("x*(1 - x) - F*x", 20, 100_000)
                .option("uncertain", "F=uniform(0,2)")
                .option("collapse", 0.1));

        double exact = 0.5411539411655885;
        assertThat(result.number("collapse_probability")).isCloseTo(exact, within(0.006));
        assertThat(result.number("collapse_probability_high") - result.number("collapse_probability_low"))
                .isCloseTo(2 * 1.96 * Math.sqrt(exact * (1 - exact) / 100_000), within(1e-5));
    }

    @Test
    void theTimeToCollapseOfAnUncertainStartIsKnown() {
        Result result = TestPlatform.run(
                risk("-x", 20, 10_000).option("uncertain", "x=lognormal(5,1)").option("collapse", Math.exp(-2)));

        assertThat(result.number("collapse_probability")).isEqualTo(1);
        assertThat(result.number("mean_time_to_collapse")).isCloseTo(7, within(0.04));
        assertThat(result.number("median_time_to_collapse")).isCloseTo(7, within(0.05));
        assertThat(result.table("collapse").numbers("probability")[20]).isCloseTo(0.8413, within(0.015));
    }

    @Test
    void aThresholdOfZeroMeansExtinction() {
        Result result = TestPlatform.run(
                risk("-F", 1, 2000).option("uncertain", "F=uniform(0,2)").option("collapse", 0));

        assertThat(result.number("collapse_probability")).isCloseTo(0.5, within(0.045));
    }

    @Test
    void theSeedFixesTheResultWhateverTheThreads() {
        Request request = risk("x*(1 - x) - F*x", 3, 700)
                .option("noise", "x=0.5")
                .option("uncertain", "F=normal(0.3,0.1)")
                .option("collapse", 0.4);
        Result one = TestPlatform.run(request.option("threads", "1"));
        Result three = TestPlatform.run(request.option("threads", "3"));

        assertThat(three.values()).isEqualTo(one.values());
        assertThat(three.table("quantiles").rows())
                .isEqualTo(one.table("quantiles").rows());
        assertThat(TestPlatform.run(request.option("seed", "2")).number("mean_x"))
                .isNotEqualTo(one.number("mean_x"));
    }

    @Test
    void commonRandomNumbersMakeTheRiskRiseWithEvenTinyStepsOfMortality() {
        Result result = TestPlatform.run(risk("x*(1 - x) - F*x", 5, 300)
                .option("noise", "x=0.5")
                .option("collapse", 0.4)
                .option("vary", "F=0:0.05:11"));
        double[] risks = result.table("risk").numbers("collapse_probability");

        assertThat(risks).isSorted();
        assertThat(risks[0]).isEqualTo(result.number("collapse_probability")).isLessThan(risks[10]);
        assertThat(result.chartNames())
                .startsWith("risk")
                .allSatisfy(name -> assertThat(result.chart(name).layers()).isNotEmpty());
    }

    @Test
    void failedRunsWidenTheInterval() {
        Result result = TestPlatform.run(
                risk("F*x^2", 1, 40).option("uncertain", "F=uniform(0,2)").option("collapse", 0.5));

        assertThat(result.number("collapse_probability")).isZero();
        assertThat(result.number("collapse_probability_high")).isGreaterThan(result.number("failed") / 40);
        assertThat(result.warnings().get(0)).contains("of 40 runs failed", "F = ");
    }

    @ParameterizedTest
    @CsvSource({
        "noise, y=1, unknown state",
        "noise, F=1, --uncertain",
        "noise, x=-1, at least 0",
        "noise, x=much, a number"
    })
    void refusesBadOptions(String option, String text, String message) {
        assertThatThrownBy(() -> TestPlatform.run(risk("-x", 1, 1).option(option, text)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
