package org.refugia.plugin.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.refugia.plugin.policy.Models.ends;
import static org.refugia.plugin.policy.Models.kinds;
import static org.refugia.plugin.policy.Models.schaefer;
import static org.refugia.plugin.policy.Models.solve;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.refugia.model.Effort;
import org.refugia.model.State;
import org.refugia.result.Result;

/** One stock with a rent that is linear in effort, against Clark's closed forms. */
class SingleStockTest {
    @Property(tries = 25, seed = "1976", shrinking = ShrinkingMode.OFF)
    void followsTheMostRapidApproachToTheGoldenRule(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double r = Math.pow(10, random.nextDouble(-2, 1));
        double capacity = Math.pow(10, random.nextDouble(-3, 9));
        double q = Math.pow(10, random.nextDouble(-6, 1));
        double p = Math.pow(10, random.nextDouble(-1, 3));
        Clark clark = new Clark(
                r,
                capacity,
                q,
                p,
                random.nextDouble(0.02, 0.7) * p * q * capacity,
                r * Math.pow(10, random.nextDouble(-2.5, 0)),
                r / q * Math.pow(10, random.nextDouble(0.1, 2)),
                capacity * random.nextDouble(0.02, 1.3));

        Result result = solve(clark.applyTo(schaefer()));

        assertMatches(clark, result, 1e-8);
        assertThat(result.number("present_value_rule")).isCloseTo(clark.presentValue(), withinPercentage(1e-6));
        assertThat(result.number("present_value"))
                .isGreaterThanOrEqualTo(result.number("present_value_rule"))
                .isGreaterThanOrEqualTo(result.number("present_value_constant"));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void reportsShadowPricesSwitchingFunctionsAndApproachTimes() {
        Clark clark = Clark.standard(10);
        Result result = solve(schaefer());

        assertThat(ends(result)[0]).isCloseTo(3.3424370604367506, within(1e-8));
        double[] prices = result.table("path").numbers("shadow_x");
        assertThat(prices[prices.length - 1]).isCloseTo(2 - 0.4 / (0.01 * clark.stock()), within(1e-8));
        assertThat(result.table("path").numbers("switching_E")[0])
                .isNegative()
                .isCloseTo(0.01 * 10 * (2 - prices[0]) - 0.4, within(1e-12));
        assertThat(clark.stockAt(0, 10, result.number("approach_time"))).isCloseTo(0.99 * clark.stock(), within(1e-6));
        assertThat(clark.stockAt(clark.effort(), 10, result.number("approach_time_constant")))
                .isCloseTo(0.99 * clark.stock(), within(1e-6));
        assertThat(result.notes()).anyMatch(note -> note.contains("local"));
    }

    @Test
    void endsAFiniteHorizonAtFullEffort() {
        Clark clark = Clark.standard(10);
        Result result = solve(schaefer().option("horizon", 20));

        double leave = ends(result)[1];
        assertThat(kinds(result)).containsExactly("min", "singular", "max");
        assertThat(ends(result)[0]).isCloseTo(clark.arrival(), within(1e-7));
        assertThat(result.number("present_value")).isCloseTo(valueLeavingAt(clark, leave), withinPercentage(1e-6));
        assertThat(valueLeavingAt(clark, leave + 1e-2)).isLessThan(valueLeavingAt(clark, leave));
        assertThat(valueLeavingAt(clark, leave - 1e-2)).isLessThan(valueLeavingAt(clark, leave));
        assertThat(result.table("path").numbers("shadow_x")).endsWith(new double[] {0}, within(1e-9));
    }

    @Test
    void staysAtALimitThatBindsInTheSteadyState() {
        Result result = solve(schaefer().set("E_max", 10).initial("x", 70));

        assertThat(kinds(result)).containsExactly("max");
        assertThat(result.number("present_value"))
                .isCloseTo(Clark.standard(70).earned(10, 70, 500), withinPercentage(1e-4));
    }

    @Test
    void leavesAnUnprofitableOrEmptyStockAlone() {
        for (Result result :
                new Result[] {solve(schaefer().set("c", 5)), solve(schaefer().initial("x", 0))}) {
            assertThat(kinds(result)).containsExactly("min");
            assertThat(result.number("present_value")).isCloseTo(0, within(1e-9));
        }
    }

    @Test
    void warnsWhenExtinctionIsOptimal() {
        Result result = solve(schaefer().set("c", 0).set("delta", 0.9));

        assertThat(kinds(result)).containsExactly("max");
        assertThat(result.number("present_value"))
                .isCloseTo(new Clark(0.71, 80.5, 0.01, 2, 0, 0.9, 100, 10).earned(100, 10, 25), withinPercentage(1e-5));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("extinction"));
    }

    @Test
    void needsNoUpperLimitToRebuildAStock() {
        assertMatches(
                Clark.standard(10), solve(Models.stock(Models.LOGISTIC, Models.LINEAR_RENT, Effort.of("E"))), 1e-8);
    }

    @Test
    void givesTheOvertakingPolicyWithoutDiscounting() {
        Clark clark = new Clark(0.71, 80.5, 0.01, 2, 0.4, 0, 100, 10);
        Result result = solve(clark.applyTo(schaefer()));

        assertThat(ends(result)[0]).isCloseTo(clark.arrival(), within(1e-7));
        assertThat(result.number("present_value")).isNaN();
        assertThat(result.number("transient_value")).isCloseTo(-clark.rent() * clark.arrival(), withinPercentage(1e-5));
    }

    @Test
    void givesNoValueToAConstantCatchThatExhaustsTheStock() {
        Clark clark = new Clark(0.71, 80.5, 0.01, 2, 0, 0.05, 100, 10);

        Result result = solve(Models.stock("r*x*(1 - x/K) - E", "p*E", Models.BOUNDED));

        assertThat(kinds(result)).containsExactly("min", "singular");
        assertThat(result.number("present_value")).isCloseTo(clark.presentValue(), withinPercentage(1e-6));
        assertThat(result.number("present_value_constant")).isNaN();
        assertThat(result.notes()).anyMatch(note -> note.contains("it exhausts x at t = "));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void solvesRatesGivenAsCode() {
        Result result = solve(Models.policy(Models.parameters()
                .state(State.coded("x", 10))
                .rateCode((time, x, p, rates) -> rates[0] = p[0] * x[0] * (1 - x[0] / p[1]) - p[2] * p[3] * x[0])
                .fishery(Models.fishery(Models.LINEAR_RENT, Models.BOUNDED))));

        assertMatches(Clark.standard(10), result, 1e-6);
    }

    private static double valueLeavingAt(Clark clark, double leave) {
        double held = (Math.exp(-0.05 * clark.arrival()) - Math.exp(-0.05 * leave)) * clark.rent() / 0.05;
        return held + Math.exp(-0.05 * leave) * clark.earned(100, clark.stock(), 20 - leave);
    }

    private static void assertMatches(Clark clark, Result result, double tolerance) {
        assertThat(kinds(result)).containsExactly(clark.firstEffort() > 0 ? "max" : "min", "singular");
        assertThat(ends(result)[0]).isCloseTo(clark.arrival(), withinPercentage(1000 * tolerance));
        assertThat(result.number("present_value")).isCloseTo(clark.presentValue(), withinPercentage(100 * tolerance));
        assertThat(result.number("steady_x")).isCloseTo(clark.stock(), withinPercentage(100 * tolerance));
        double[] efforts = result.table("path").numbers("E");
        assertThat(efforts[efforts.length - 1]).isCloseTo(clark.effort(), withinPercentage(1e4 * tolerance));
        assertThat(result.number("maximum_principle_residual")).isLessThan(100 * tolerance);
        assertThat(result.value("legendre_clebsch").text()).isEqualTo("true");
    }
}
