package org.refugia.plugin.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.refugia.plugin.policy.Models.BOUNDED;
import static org.refugia.plugin.policy.Models.LINEAR_RENT;
import static org.refugia.plugin.policy.Models.LOGISTIC;
import static org.refugia.plugin.policy.Models.ends;
import static org.refugia.plugin.policy.Models.fishery;
import static org.refugia.plugin.policy.Models.kinds;
import static org.refugia.plugin.policy.Models.policy;
import static org.refugia.plugin.policy.Models.solve;
import static org.refugia.plugin.policy.Models.stock;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.refugia.Request;
import org.refugia.harness.TestPlatform;
import org.refugia.model.Effort;
import org.refugia.model.ModelDefinition;
import org.refugia.model.State;
import org.refugia.result.Result;
import org.refugia.result.Value;

/** Problems unlike the papers', each with an answer that is known from elsewhere. */
class OtherProblemsTest {
    /** With x' = x + u the value is -Px², where P' = P² - 2P - 1; left to its efforts, the path diverges. */
    @Test
    void solvesAnUnstableLinearQuadraticProblem() {
        Request request = policy(ModelDefinition.builder("regulator")
                .parameter("u", 0)
                .parameter("delta", 0)
                .state(State.of("x", 1, "x + u").withMin(Double.NEGATIVE_INFINITY))
                .fishery(fishery("-x^2 - u^2", Effort.of("u").withMin("-50").withMax("50"))));
        double root = Math.sqrt(2);

        Result brief = solve(request.option("horizon", 1));
        Result lengthy = solve(request.option("horizon", 40));

        assertThat(kinds(brief)).containsExactly("interior");
        assertThat(brief.number("present_value")).isCloseTo(-Math.tanh(root) / (root - Math.tanh(root)), within(1e-8));
        assertThat(lengthy.number("present_value")).isCloseTo(-1 - root, within(1e-8));
        assertThat(lengthy.notes()).anyMatch(note -> note.contains("feedback"));
    }

    @Test
    void joinsALimitToAnInteriorArcWithoutAJump() {
        Result result = solve(stock(LOGISTIC, LINEAR_RENT + " - 0.005*E^2", BOUNDED));

        assertThat(kinds(result)).containsExactly("min", "interior");
        double[] efforts = result.table("path").numbers("E");
        double[] stocks = result.table("path").numbers("x");
        double[] prices = result.table("path").numbers("shadow_x");
        for (int k = 0; k < efforts.length; k++) {
            double margin = (2 - prices[k]) * 0.01 * stocks[k] - 0.4;
            assertThat(efforts[k]).isCloseTo(Math.max(0, margin / 0.01), within(1e-5));
        }
        assertThat(result.number("present_value")).isGreaterThan(result.number("present_value_rule") + 1);
    }

    @Test
    void treatsSeparateStocksAsSeparateProblems() {
        Result result = solve(policy(Models.parameters()
                .parameter("F", 0)
                .state("x", 10, LOGISTIC)
                .state("y", 75, "r*y*(1 - y/K) - q*F*y")
                .fishery(fishery(
                        LINEAR_RENT + " + p*q*F*y - c*F",
                        BOUNDED,
                        Effort.of("F").withMax("E_max")))));
        Clark low = Clark.standard(10);
        Clark high = Clark.standard(75);

        assertThat(result.table("arcs").column("effort"))
                .extracting(Value::text)
                .containsExactly("E", "E", "F", "F");
        assertThat(kinds(result)).containsExactly("min", "singular", "max", "singular");
        assertThat(ends(result)[0]).isCloseTo(low.arrival(), within(1e-7));
        assertThat(ends(result)[2]).isCloseTo(high.arrival(), within(1e-7));
        assertThat(result.number("present_value"))
                .isCloseTo(low.presentValue() + high.presentValue(), withinPercentage(1e-6));
    }

    /** Mixing this fast makes one stock of the two patches. */
    @Test
    void survivesStiffMixingAndAHugeLimit() {
        Clark pooled = new Clark(1, 1, 0.7, 5, 0.4, 0.03, 50, 0.2);

        Result stiff = solve(Models.patches().set("s", 1e4).initial("x", 0.06).initial("y", 0.14));
        Result huge = solve(Models.schaefer().set("E_max", 1e6).initial("x", 80));

        assertThat(stiff.number("present_value")).isCloseTo(pooled.presentValue(), withinPercentage(1e-2));
        assertThat(stiff.value("refined").text()).isEqualTo("true");
        assertThat(ends(huge)[0])
                .isCloseTo(new Clark(0.71, 80.5, 0.01, 2, 0.4, 0.05, 1e6, 80).arrival(), withinPercentage(1e-5));
    }

    /** A rent that grows at 2% is one that is discounted 2% less. */
    @Test
    void followsARentThatDependsOnTime() {
        Result growing = solve(
                stock(LOGISTIC, "exp(0.02*t)*(" + LINEAR_RENT + ")", BOUNDED).option("horizon", 15));
        Result patient = solve(Models.schaefer().set("delta", 0.03).option("horizon", 15));

        assertThat(ends(growing)).containsExactly(ends(patient), within(1e-7));
        assertThat(growing.number("present_value")).isCloseTo(patient.number("present_value"), withinPercentage(1e-6));
        assertThat(growing.number("present_value_constant")).isNaN();
    }

    /** A fishery that closes for good at time 8 has that horizon. The jump leaves the policy unrefined. */
    @Test
    void saysSoWhenThePolicyIsUnrefined() {
        Result closing =
                solve(stock(LOGISTIC, "if(t < 8, p, 0)*q*E*x - c*E", BOUNDED).option("horizon", 11));
        double exact = solve(Models.schaefer().option("horizon", 8)).number("present_value");

        assertThat(closing.number("present_value")).isBetween(exact * (1 - 1e-6), exact * (1 + 1e-8));
        assertThat(closing.value("refined").text()).isEqualTo("false");
        assertThat(closing.warnings()).anyMatch(warning -> warning.contains("unrefined"));
    }

    /** Pulses at E_max = 100 earn the chord of the rent, which is that of a cost lower by 0.1. */
    @Test
    void findsPulsesWhereTheRentIsConvex() {
        Clark chord = new Clark(0.71, 80.5, 0.01, 2, 0.3, 0.05, 100, 10);

        Result result = solve(stock(LOGISTIC, LINEAR_RENT + " + 0.001*E^2", BOUNDED));

        assertThat(kinds(result)).containsExactly("min", "pulse");
        assertThat(result.number("present_value")).isCloseTo(chord.presentValue(), withinPercentage(1e-6));
        assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("pulse fishing is better"));
    }

    @Test
    void findsPulsesWhereTheGearTakesTheYoungToo() {
        Result result = solve(policy(Models.parameters()
                        .state("x", 1, "1 - 0.5*x - E*x")
                        .state("y", 1, "0.4*x - 0.4*y - E*y")
                        .state("z", 1, "0.3*y - 0.1*z - E*z")
                        .fishery(fishery("(0.05*x + y + 4*z - 0.05)*E", BOUNDED)))
                .set("E_max", 5)
                .option("horizon", 40));

        assertThat(kinds(result)).containsOnly("min", "max").hasSizeGreaterThan(7);
        assertThat(result.value("pulse_fishing").text()).isEqualTo("true");
        assertThat(result.number("present_value")).isGreaterThan(1.15 * result.number("present_value_constant"));
    }

    /** Below its threshold the stock is doomed, so it is fished down to where the catch no longer covers the cost. */
    @Test
    void headsForTheSteadyStateThatCanBeReached() {
        Result result = TestPlatform.run(
                stock("r*x*(x/15 - 1)*(1 - x/K) - q*E*x", LINEAR_RENT, BOUNDED).set("c", 0.05));

        assertThat(kinds(result)).containsExactly("max", "min");
        assertThat(result.number("steady_x")).isCloseTo(0, within(1e-9));
        double[] times = result.table("path").numbers("t");
        int atSwitch = Arrays.binarySearch(times, ends(result)[0]);
        assertThat(result.table("path").numbers("x")[atSwitch]).isCloseTo(0.05 / 0.02, within(1e-7));
    }

    @Test
    void timesASwitchThatDiscountingHides() {
        Clark clark = new Clark(0.02, 80.5, 0.01, 2, 0.4, 0.3, 100, 1);

        assertThat(ends(solve(clark.applyTo(Models.schaefer())))[0]).isCloseTo(clark.arrival(), withinPercentage(1e-5));
    }

    /** Hotelling's rule: the marginal rent 2 - 2E rises at the discount rate, until the stock is gone at time T. */
    @Test
    void usesUpAStockThatDoesNotGrow() {
        Result result = solve(stock("-E", "2*E - E^2", BOUNDED).set("E_max", 5).option("horizon", 40));

        double end = ends(result)[0];
        assertThat(kinds(result)).containsExactly("interior", "min");
        assertThat(end + Math.expm1(-0.05 * end) / 0.05).isCloseTo(10, within(1e-6));
        assertThat(result.number("present_value"))
                .isCloseTo(Math.pow(Math.expm1(-0.05 * end), 2) / 0.05, withinPercentage(1e-6));
    }

    /** The second arc at the upper limit earns too little for a transcription to show it. */
    @Test
    void addsASlightArcWhereTheSingularEffortWouldExceedItsLimit() {
        Result result = solve(policy(Models.parameters()
                        .state("x", 1, "x*(1 - x/3) - x*y/(1 + x)")
                        .state("y", 0.6, "x*y/(1 + x) - 0.2*y - E*y")
                        .fishery(fishery("(5*y - 0.4)*E", BOUNDED)))
                .set("E_max", 2)
                .set("delta", 0.03));

        assertThat(kinds(result)).containsExactly("max", "min", "max", "singular");
        assertThat(result.number("maximum_principle_residual")).isLessThan(1e-7);
    }
}
