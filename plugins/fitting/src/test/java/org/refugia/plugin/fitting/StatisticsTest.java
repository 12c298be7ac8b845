package org.refugia.plugin.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.refugia.harness.TestPlatform.run;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.refugia.Request;
import org.refugia.model.Event;
import org.refugia.model.ModelDefinition;
import org.refugia.result.Result;
import org.refugia.result.Table;

/** A constant rate makes the fit a linear regression, whose every statistic has a closed form. */
class StatisticsTest extends FitFixture {
    /** The line 10 + 2t, plus errors that are orthogonal to it and whose squares add up to 1. */
    private static final double[] Y = {10.5, 11.5, 14, 15.5, 18.5};

    private static final double QUANTILE = 1.959963984540054;

    private static ModelDefinition.Builder line() {
        return model().parameter("a", 1).parameter(positive("q", 1)).state("x", 3, "a");
    }

    private Request regression(String observe, String estimate) {
        return fit(line(), data("year,y", 5, i -> (2000 + i) + "," + Y[i]), observe, estimate);
    }

    @Test
    void agreesWithLinearRegression() {
        Result result = run(regression("y=x", "a,x"));
        double likelihood = 2.5 * (Math.log(2 * Math.PI / 5) + 1);
        assertThat(result.number("a")).isCloseTo(2, within(1e-7));
        assertThat(result.number("x")).isCloseTo(10, within(1e-7));
        assertThat(result.number("rss")).isCloseTo(1, within(1e-10));
        assertThat(result.number("negative_log_likelihood")).isCloseTo(likelihood, within(1e-9));
        assertThat(result.number("aic")).isCloseTo(2 * likelihood + 6, within(1e-9));
        Table estimates = result.table("estimates");
        assertThat(estimates.numbers("standard_error"))
                .containsExactly(new double[] {Math.sqrt(1.0 / 30), Math.sqrt(0.2)}, within(1e-7));
        double half = Math.sqrt(Math.expm1(QUANTILE * QUANTILE / 5) / 10);
        assertThat(estimates.numbers("lower")[0]).isCloseTo(2 - half, within(1e-5));
        assertThat(estimates.numbers("upper")[0]).isCloseTo(2 + half, within(1e-5));
        assertThat(result.table("residuals").numbers("residual"))
                .containsExactly(new double[] {0.5, -0.5, 0, -0.5, 0.5}, within(1e-6));
        assertThat(result.warnings()).isEmpty();
        assertThat(result.chartNames())
                .containsExactly("fit", "residuals", "profile_a", "profile_x")
                .allMatch(name -> result.chart(name).layers().size() == 2);
    }

    @Test
    void warnsOfEstimatesThatTradeOffExactly() {
        Result result = run(regression("y=q*x", "a,x,q"));
        assertThat(result.number("rss")).isCloseTo(1, within(1e-8));
        assertThat(result.table("estimates").numbers("standard_error")).containsOnly(Double.NaN);
        assertThat(result.warnings()).singleElement().asString().contains("do not determine a, x, q");
    }

    @Test
    void aStockThatRestsAtItsCapacityDoesNotDetermineItsGrowthRate() {
        ModelDefinition.Builder logistic =
                model().parameter("r", 1).parameter("K", 1).state("x", 0.5, "r*x*(1 - x/K)");
        Result result = run(fit(logistic, data("t,y", 30, i -> i + ",5"), "y=x", "r,K,x"));
        assertThat(result.number("K")).isCloseTo(5, within(1e-6));
        assertThat(result.warnings()).singleElement().asString().contains("do not determine r:");
    }

    /** Under exponential growth, the loss may have struck at any time between two observations. */
    @Test
    void findsTheYearOfAnEventWhoseTimeHasNoSlope() {
        ModelDefinition.Builder model = model().parameter("r", 0.1)
                .parameter("h", 0.1)
                .parameter(positive("T", 10.5).withMax(30))
                .state("x", 1, "r*x")
                .event(new Event(new Event.At("T"), Map.of("x", "(1 - h)*x")));
        String data = data("t,y", 30, i -> i + "," + Math.exp(0.05 * i) * (i > 12 ? 0.6 : 1));
        Result result = run(fit(model, data, "y=x", "r,h,T"));
        assertThat(result.number("h")).isCloseTo(0.4, within(1e-6));
        assertThat(result.number("T")).isBetween(12.0, 13.0);
    }

    @Test
    void stopsAtABoundAndSaysSo() {
        Result result = run(regression("y=x", "a,x").option("bounds", "a=:1.5"));
        assertThat(result.number("a")).isEqualTo(1.5);
        assertThat(result.number("x")).isCloseTo(11, within(1e-5));
        assertThat(result.warnings()).singleElement().asString().contains("a is at its limit 1.5");
    }

    @Test
    void warnsOfAnIntervalThatDoesNotClose() {
        ModelDefinition.Builder logistic =
                model().parameter(positive("r", 1)).parameter(positive("K", 50)).state("x", 1, "r*x*(1 - x/K)");
        String data = data("t,y", 10, i -> i + "," + Math.exp(0.2 * i - 0.001 * i * i + 0.05 * Math.cos(Math.PI * i)));
        Result result = run(
                fit(logistic, data, "y=x", "r,K").option("error", "lognormal").option("starts", "6"));
        assertThat(result.table("estimates").numbers("upper")[1]).isNaN();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("do not determine K from above"));
    }

    /** At the best separate σ, the estimate is the mean of the columns' means weighted by 1/σ². */
    @Test
    void weighsColumnsByTheirOwnErrors() {
        String data = data("t,near,far", 8, i -> i + "," + (10 + (i % 2 - 0.5) / 5) + "," + (12 + (i % 2 - 0.5) * 6));
        Result result = run(fit(model().state("x", 3, "0"), data, "near=x", "x")
                .option("observe", "far=x")
                .option("sigma", "separate"));
        double x = result.number("x");
        double near = 0.01 + (x - 10) * (x - 10);
        double far = 9 + (x - 12) * (x - 12);
        assertThat(x).isCloseTo((10 / near + 12 / far) / (1 / near + 1 / far), within(1e-6));
        assertThat(result.number("negative_log_likelihood"))
                .isCloseTo(4 * Math.log(near * far) + 8 * (Math.log(2 * Math.PI) + 1), within(1e-8));
    }
}
