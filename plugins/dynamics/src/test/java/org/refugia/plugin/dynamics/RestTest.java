package org.refugia.plugin.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.refugia.plugin.dynamics.Models.ending;
import static org.refugia.plugin.dynamics.Models.flow;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refugia.internal.numerics.attractor.Attractor;
import org.refugia.internal.numerics.attractor.Ending;
import org.refugia.model.Event;

/** Trajectories that end at an equilibrium, or never. */
class RestTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0.2000001;  x*(x - 0.2)*(1 - x);                    1
            0.1999999;  x*(x - 0.2)*(1 - x);                    0
            1e-30;      x*(1 - x/1e9);                          1e9
            1e6;        3*x^2/(1 + x^2) - x;                    2.618033988749895
            1;          x*(1e-9 - x);                           1e-9
            1;          x*(-1e-9 - x);                          0
            1;          -x^2;                                   0
            1;          x*(1 - x) - 0.2499999999;               0.50001
            1;          x*(1 - x) - 0.2500000001;               0
            1;          x*(1 - x) - 0.4;                        0
            0;          1e-12*(5 - x);                          5
            3;          0;                                      3
            0.1;        x*ln(7/x);                              7
            0.1;        x*(1 - x) - if(x > 0.4, 0.9, 0)*x;      0.4
            0.1;        x*(1 - x) - if(t > 500, 0.25, 0)*x;     0.75
            0.1;        x*(2 + exp(-t) - x);                    2
            1;          -sqrt(x);                               0
            """)
    void oneStockEndsWhereItsOwnStartLeads(String start, String rate, double end) {
        Ending ending = ending(flow("x = " + start + ": " + rate));
        assertThat(ending.attractor()).isInstanceOf(Attractor.Equilibrium.class);
        assertThat(ending.extent().mean()[0]).isCloseTo(end, within(1e-9 * end));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e-2, -1e-4, -1e-7, 0})
    void aWeaklyDampedFocusIsNoCycle(double growth) {
        Ending ending = ending(CycleTest.hopf(growth, "-r2", 0.5));
        assertThat(ending.attractor()).isInstanceOf(Attractor.Equilibrium.class);
        assertThat(ending.attractor().state()).containsExactly(new double[] {2, 3}, within(1e-12));
        assertThat(ending.warnings()).isEmpty();
    }

    @Test
    void aStartInsideAnUnstableCycleSpiralsIn() {
        assertThat(ending(CycleTest.hopf(-1e-4, "0.01*r2 - 0.01*r2^2", 0.1)).attractor())
                .isInstanceOf(Attractor.Equilibrium.class);
    }

    @Test
    void anAbsentSpeciesStaysAbsentButARareOneInvades() {
        Ending absent = ending(flow("x = 0.1: x*(1 - x - y)", "y = 0: y*(x - 0.999)"));
        assertThat(absent.attractor().state()).containsExactly(1, 0);
        assertThat(absent.warnings()).singleElement().asString().contains("unstable");
        Ending rare = ending(flow("x = 0.1: x*(1 - x - y)", "y = 1e-40: y*(x - 0.999)"));
        assertThat(rare.attractor().state()).containsExactly(new double[] {0.999, 0.001}, within(1e-12));
    }

    @Test
    void aHeldStockLeavesTheOtherToItsOwnEquilibrium() {
        Ending ending = ending(flow("x = 1: x*(1 - x) - 0.5", "y = 0.1: y*(2 - x - y)"));
        assertThat(ending.attractor().state()).containsExactly(new double[] {0, 2}, within(1e-12));
        assertThat(ending.warnings()).singleElement().asString().contains("held");
    }

    @Test
    void anEpidemicEndsAtItsFinalSize() {
        double[] end = ending(flow("s = 0.99: -2*s*i", "i = 0.01: 2*s*i - i"))
                .attractor()
                .state();
        assertThat(end[0] - Math.log(end[0] / 0.99) / 2).isCloseTo(1, within(1e-7));
        assertThat(end[1]).isZero();
    }

    @Test
    void aCollapseEndsAtAnUndefinedOrigin() {
        Ending ending = ending(flow("x = 1: x*(-0.1 - x - y)", "y = 1: 0.3*y*(1 - y/x)"));
        assertThat(ending.attractor().state()).containsExactly(0, 0);
    }

    @Test
    void aRateThatDrownsInRoundingDoesNotStall() {
        Ending ending = ending(flow("x = 0.5: 3*x*(1 - x) - x*y - 2*(1 - exp(-5*x))", "y = 0.5: -0.1*y + 3*x*y"));
        assertThat(ending.attractor().state()).containsExactly(0, 0);
    }

    @Test
    void aSlowModeUnderFastMixingIsNoRest() {
        Ending ending = ending(flow("x = 1.4: x*(1 - x) + 1e9*(y - x)", "y = 1.41: y*(0.6 - y) - 1e9*(y - x)"));
        assertThat(ending.attractor().state()).containsExactly(new double[] {0.8, 0.8}, within(1e-6));
    }

    @Test
    void anImmortalPredatorOnASteadyInflowOfPreyIsUnbounded() {
        Ending ending = ending(flow(
                "x = 50: 0.4*x*(1 - x/400) - 0.03*x + 0.02*y - 0.04*x*z/(50 + x)",
                "y = 50: 0.7*y*(1 - y/150) + 0.03*x - 0.02*y",
                "z = 100: 0.06*x*z/(50 + x)"));
        assertThat(ending.attractor()).isInstanceOf(Attractor.Unbounded.class);
    }

    @Test
    void logarithmicGrowthIsUnbounded() {
        assertThat(ending(flow("x = 1: exp(-x)")).attractor()).isInstanceOf(Attractor.Unbounded.class);
    }

    @Test
    void aHeteroclinicCycleIsNoRest() {
        Ending ending = ending(flow(
                "x = 0.3: x*(1 - x - 0.8*y - 1.5*z)",
                "y = 0.2: y*(1 - y - 0.8*z - 1.5*x)",
                "z = 0.1: z*(1 - z - 0.8*x - 1.5*y)"));
        assertThat(ending.attractor()).isInstanceOf(Attractor.Irregular.class);
        assertThat(ending.extent().max()).containsExactly(new double[] {1, 1, 1}, within(1e-6));
        assertThat(ending.warnings()).anyMatch(warning -> warning.contains("heteroclinic"));
    }

    @Test
    void aStockSlidesAlongAThresholdUntilTheOtherRests() {
        Ending ending = ending(flow(
                "x = 0.1: x*(1 - x) + 0.1*(y - x) - if(x > 0.4, 2, 0)*x", "y = 0.1: 0.01*(x - y) + 0.01*y*(1 - y)"));
        assertThat(ending.attractor()).isInstanceOf(Attractor.Equilibrium.class);
        assertThat(ending.attractor().state()).containsExactly(new double[] {0.4, Math.sqrt(0.4)}, within(1e-7));
    }

    @Test
    void twoSpeciesDieOutSlowlyTogether() {
        Ending ending = ending(flow("x = 1: x*(-1e-6 - x)", "y = 1: y*(-2e-6 - y)", "z = 0.1: z*(1 + x - z)"));
        assertThat(ending.attractor().state()).containsExactly(new double[] {0, 0, 1}, within(1e-14));
        assertThat(ending.warnings()).isEmpty();
    }

    @Test
    void anExpressionOfTimeHasNoValueOnAnUnforcedAttractor() {
        Ending ending = ending(Models.builder("x = 1: 2 - x")
                .quantity("discounted", "x*exp(-t)")
                .build());
        assertThat(ending.extent().mean()[0]).isEqualTo(2);
        assertThat(ending.extent().mean()[1]).isNaN();
    }

    @Test
    void waitsForALateEvent() {
        Event crash = new Event(new Event.At("1000"), Map.of("x", "0.1"));
        assertThat(ending(Models.builder("x = 0.9: x*(x - 0.2)*(1 - x)")
                                .event(crash)
                                .build())
                        .attractor()
                        .state())
                .containsExactly(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x^2", "0.01*x", "1", "exp(x)", "1/(1 + x)", "x*(0.1 + sin(t))"})
    void growthWithoutLimitIsUnbounded(String rate) {
        Ending ending = ending(flow("y = 1: 2 - y", "x = 0.5: " + rate));
        assertThat(ending.attractor())
                .isInstanceOfSatisfying(
                        Attractor.Unbounded.class,
                        escape -> assertThat(escape.stateIndex()).isEqualTo(1));
        assertThat(ending.extent().max()[1]).isNaN();
    }
}
