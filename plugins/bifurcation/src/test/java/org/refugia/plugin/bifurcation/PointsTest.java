package org.refugia.plugin.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.refugia.plugin.bifurcation.Models.populations;
import static org.refugia.plugin.bifurcation.Models.signed;
import static org.refugia.plugin.bifurcation.Runs.assertNumbers;
import static org.refugia.plugin.bifurcation.Runs.assertPoints;
import static org.refugia.plugin.bifurcation.Runs.points;
import static org.refugia.plugin.bifurcation.Runs.request;
import static org.refugia.plugin.bifurcation.Runs.words;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refugia.harness.TestPlatform;
import org.refugia.model.ModelDefinition;
import org.refugia.model.State;
import org.refugia.result.Table;

class PointsTest {
    @ParameterizedTest
    @ValueSource(strings = {"p=0.5:2", "p=0:1e6", "p=1e-4:1e4"})
    void findsBothFoldsOfAQuotaInAnyRange(String range) {
        Table points = points(Models.quota(), range);
        assertPoints(points, "fold fold", 0.8936151000909557, 1.3021825853255766);
        assertNumbers(points.numbers("x"), 1.1378052016139042, 4.781283795978356);
    }

    @Test
    void listsEachPointOfTheHarvestedPreyOnce() {
        Table points = Runs.run(request(Models.harvestedPrey(), "p=0:1")).table("points");
        double invasion = 2 / (3 * (1 - Math.exp(-5.0 / 3)));
        double hopf = 1 / (3 - 8 * Math.exp(-5.0 / 3));
        assertPoints(points, "branch hopf branch fold", 0.6, hopf, invasion, 0.83292932);
    }

    @Test
    void aPitchforkIsABranchPointAndNoFold() {
        assertPoints(points(signed("p*x - x^3"), "p=-1:1"), "branch", 0);
        assertPoints(points(populations("(p - 2)*x - x^3"), "p=0:5"), "branch", 2);
    }

    @Test
    void aNeutralSaddleIsNoHopfPoint() {
        assertPoints(points(signed("p*x + 2*y", "2*x - y"), "p=0:2"), "");
    }

    @Test
    void aLineOfCentresHasNoHopfPoint() {
        assertPoints(points(populations("x - x*y - 0.4*p*x", "x*y - y - 0.2*p*y"), "p=0:2"), "");
    }

    @Test
    void separatesInvasionsThatAMillionthParts() {
        Table points = points(populations("x*(p - 1 - x)", "y*(p - 1.000001 - y)"), "p=0:2");
        assertPoints(points, "branch branch branch", 1, 1.000001, 1.000001);
    }

    @Test
    void findsEigenvaluesThatCrossTogetherEitherWay() {
        assertPoints(points(populations("x*(p - 1 - x)", "y*(p - 1 - y)"), "p=0:2"), "branch", 1);
        assertPoints(points(populations("x*(p - 1 - x)", "y*(1 - p - y)"), "p=0:2"), "branch", 1);
        Table points = points(signed("(p - 1)*x - y", "x + (p - 1)*y", "(1 - p)*z - 2*w", "2*z + (1 - p)*w"), "p=0:2");
        assertPoints(points, "hopf hopf", 1, 1);
        assertNumbers(Arrays.stream(points.numbers("period")).sorted().toArray(), Math.PI, 2 * Math.PI);
    }

    @Test
    void findsTwoHopfPointsWithinOneStep() {
        String growth = "(1e-8 - (p - 2)^2)";
        assertPoints(points(signed(growth + "*x - y", "x + " + growth + "*y"), "p=0:10"), "hopf hopf", 1.9999, 2.0001);
    }

    @Test
    void findsATinyIsola() {
        assertPoints(points(populations("x*(1e-6 - (x - 2)^2 - (p - 3.3)^2)"), "p=0:10"), "fold fold", 3.299, 3.301);
    }

    @Test
    void includesTheEndsOfTheRangeAndNothingBeyond() {
        ModelDefinition schaefer = populations("x*(1 - x) - p*x");
        assertPoints(points(schaefer, "p=0:1"), "branch", 1);
        assertPoints(points(schaefer, "p=1:2"), "branch", 1);
        assertPoints(points(schaefer, "p=0:0.999999"), "");
        assertPoints(points(populations("x*(1 - x) - p"), "p=0:0.25"), "fold", 0.25);
    }

    @Test
    void aRangeThatStartsWithoutMortalityHasNoPointThere() {
        Table points = points(request(Models.rosenzweigMacArthur(), "q=0:2").set("p", 3));
        assertPoints(points, "hopf branch", 1.25, 1.875);
    }

    @Test
    void leavesOutPointsBeyondTheStatesRanges() {
        ModelDefinition capped = Models.quota().toBuilder()
                .changeStates(state -> state.withMax(3).withInitial("1"))
                .build();
        assertPoints(points(capped, "p=0.5:2"), "fold", 0.8936151000909557);
        assertPoints(points(populations("-x*((x + 1)^2 + p - 3)"), "p=0:5"), "branch", 2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.5, 1.5, 2.5, 4})
    void aStockWithAFractionalPowerCollapsesOnce(double power) {
        assertPoints(points(populations("x*(1 - x^" + power + ") - p*x"), "p=0:2"), "branch", 1);
    }

    @Test
    void aGompertzStockNeverCollapses() {
        Table branches =
                Runs.run(request(populations("-x*ln(x) - p*x"), "p=0,25")).table("branches");
        assertNumbers(branches.numbers("x"), 1, Math.exp(-25));
    }

    @Test
    void followsAControlRuleAroundItsKink() {
        Table points = points(populations("x*(1 - x) - p*min(1, x/0.2)"), "p=0:0.4");
        assertPoints(points, "fold branch fold", 0.16, 0.2, 0.25);
    }

    /** The equilibrium has x = p - 1, and the trace jumps from -1 to 0.5 as that passes zero. */
    @Test
    void aFocusThatLosesStabilityAtAKinkIsABorderPoint() {
        assertPoints(points(signed("max(-x, 0.5*x) - y", "x - p + 1"), "p=0:3"), "border", 1);
    }

    @Test
    void findsASlowHopfPointOfAStiffModel() {
        Table points = points(signed("(p - 1)*x - 0.1*z", "0.1*x + (p - 1)*y", "1e7*(y - z)"), "p=0:2");
        assertThat(words(points, "type")).containsExactly("hopf");
        assertThat(points.numbers("p")[0]).isCloseTo(1, within(1e-7));
    }

    @Test
    void givesTheLyapunovCoefficientsOfKnownModels() {
        Table brusselator = points(populations("1 - (p + 1)*x + x^2*y", "p*x - x^2*y"), "p=0:5");
        assertPoints(brusselator, "hopf", 2);
        assertNumbers(brusselator.numbers("lyapunov_coefficient"), -0.5);
        assertNumbers(points(request(Models.bautin(), "p=-1:1").set("q", 3)).numbers("lyapunov_coefficient"), 6);
        assertThat(words(points(request(Models.bautin(), "p=-1:1").set("q", 0)), "criticality"))
                .containsExactly("degenerate");
        Table lorenz = points(Models.lorenz(), "p=0:30");
        assertPoints(lorenz, "branch hopf hopf", 1, 470.0 / 19, 470.0 / 19);
        assertThat(words(lorenz, "criticality")).containsExactly("", "subcritical", "subcritical");
    }

    @Test
    void followsRatesThatAreJavaCode() {
        ModelDefinition coded = ModelDefinition.builder("coded")
                .parameter("p", 1)
                .state(State.coded("x", 0.5))
                .state(State.coded("y", 0.5))
                .rateCode((time, x, p, rates) -> {
                    rates[0] = x[0] * (1 - x[0] / p[0]) - x[0] * x[1] / (1 + x[0]);
                    rates[1] = 0.5 * x[0] * x[1] / (1 + x[0]) - 0.2 * x[1];
                })
                .build();
        Table points = TestPlatform.run(request(coded, "p=0.1:4")).table("points");
        assertPoints(points, "branch hopf", 2.0 / 3, 7.0 / 3);
        assertThat(words(points, "criticality")).containsExactly("", "supercritical");
    }
}
