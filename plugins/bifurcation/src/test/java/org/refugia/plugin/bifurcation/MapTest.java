package org.refugia.plugin.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.refugia.plugin.bifurcation.Models.signed;
import static org.refugia.plugin.bifurcation.Runs.assertNumbers;
import static org.refugia.plugin.bifurcation.Runs.request;
import static org.refugia.plugin.bifurcation.Runs.run;
import static org.refugia.plugin.bifurcation.Runs.where;
import static org.refugia.plugin.bifurcation.Runs.words;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.refugia.chart.Layer;
import org.refugia.result.Result;
import org.refugia.result.Table;

class MapTest {
    /** Asserts that the first parameter is this function of the second on all curves of a type. */
    private static void assertCurve(Result result, String type, DoubleUnaryOperator first) {
        Table curves = result.table("curves");
        double[] firsts = where(curves, "type", type, curves.columns().get(2));
        double[] seconds = where(curves, "type", type, curves.columns().get(3));
        assertThat(firsts).hasSizeGreaterThan(10);
        for (int i = 0; i < firsts.length; i++) {
            assertThat(firsts[i]).isCloseTo(first.applyAsDouble(seconds[i]), within(1e-8));
        }
    }

    @Test
    void mapsWhereAPredatorIsAbsentSteadyOrCycling() {
        Result result = run(request(Models.rosenzweigMacArthur(), "p=0.2:5:5", "q=1:1.5:2"));
        assertThat(result.table("curves").numbers("curve")).containsOnly(1, 2);
        assertCurve(result, "branch", q -> q / (2.5 - q));
        assertCurve(result, "hopf", q -> 1 + 2 * q / (2.5 - q));
        assertThat(words(result.table("regions"), "regime"))
                .containsExactly(
                        "steady without y",
                        "steady",
                        "cycles",
                        "cycles",
                        "cycles",
                        "steady without y",
                        "steady without y",
                        "steady",
                        "steady",
                        "cycles");
        assertThat(result.chart("map").layers().get(0)).isInstanceOf(Layer.Regions.class);
    }

    @Test
    void foldsMeetInACuspAroundTwoSteadyStates() {
        Result result = run(request(Models.quota(), "p=0.4:1.6:3", "q=0.3:1:2"));
        assertThat(words(result.table("points"), "type")).containsExactly("cusp");
        assertNumbers(result.table("points").numbers("q"), Math.sqrt(27) / 10);
        assertThat(words(result.table("regions"), "regime"))
                .containsExactly("steady", "steady", "steady", "steady", "2 steady states", "steady");
    }

    @Test
    void aHopfCurveEndsOnTheFoldsAtABogdanovTakensPoint() {
        Result result = run(request(signed("y", "p + q*x + x^2 - x*y"), "p=-0.2:0.3:2", "q=-1:0.5:3"));
        assertCurve(result, "fold", q -> q * q / 4);
        assertCurve(result, "hopf", q -> 0);
        assertThat(words(result.table("points"), "type")).containsExactly("bogdanov-takens");
        assertThat(result.table("points").numbers("q")[0]).isCloseTo(0, within(1e-8));
    }

    @Test
    void findsWhereHopfPointsTurnSubcritical() {
        Table points = run(request(Models.bautin(), "p=-1:1:2", "q=-1:0.7:2")).table("points");
        assertThat(words(points, "type")).containsExactly("bautin");
        assertThat(points.numbers("q")[0]).isCloseTo(0, within(1e-8));
    }

    @Test
    void followsAPitchforkThatLiesOnNoBound() {
        assertCurve(run(request(signed("(p - q^2)*x - x^3"), "p=-1:1:2", "q=-0.5:0.9:2")), "branch", q -> q * q);
    }

    @Test
    void aConstantQuotaCollapsesTheStockBeyondItsFold() {
        Result result = run(request(Models.populations("q*x*(1 - x) - p"), "p=0.1:0.4:2", "q=1:2:2"));
        assertCurve(result, "fold", q -> q / 4);
        assertThat(words(result.table("regions"), "regime"))
                .containsExactly("steady or collapses", "collapses", "steady or collapses", "steady or collapses");
    }

    /** The prey's growth at the origin vanishes where qE = r - b + ab/(a - r), with a = σ/α and b = σ/(1 - α). */
    @Test
    void followsACollapseIntoZeroOverZero() {
        Result result = run(request("kar-chakraborty-2009", "E=0.1:4:2", "alpha=0.1:0.9:3"));
        assertCurve(result, "branch", alpha -> {
            double out = 0.2 / alpha;
            double in = 0.2 / (1 - alpha);
            return (0.3 - in + out * in / (out - 0.3)) / 0.8;
        });
        assertThat(words(result.table("regions"), "regime"))
                .containsExactly("steady", "collapses", "steady", "collapses", "steady", "steady");
    }

    @Test
    void aSlowCollapseIntoZeroOverZeroIsStillACollapse() {
        Result result = run(request("kar-chakraborty-2009", "E=3.3333333333,3.8888888889", "alpha=0.5,0.55"));
        assertThat(words(result.table("regions"), "regime")).containsOnly("collapses");
    }
}
