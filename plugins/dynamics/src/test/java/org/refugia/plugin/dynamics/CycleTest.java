package org.refugia.plugin.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.refugia.plugin.dynamics.Models.ending;
import static org.refugia.plugin.dynamics.Models.flow;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refugia.internal.numerics.attractor.Attractor;
import org.refugia.internal.numerics.attractor.Ending;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.model.Event;
import org.refugia.model.ModelDefinition;

/** Trajectories that end on a periodic orbit. */
class CycleTest {
    /** A rotation round (2, 3) whose radius r grows at the relative rate {@code growth + terms}, with r2 = r². */
    static ModelDefinition hopf(double growth, String terms, double radius) {
        return Models.builder("x = " + (2 + radius) + ": g*(x - 2) - (y - 3)", "y = 3: g*(y - 3) + (x - 2)")
                .quantity("r2", "(x - 2)^2 + (y - 3)^2")
                .quantity("g", growth + " + " + terms)
                .build();
    }

    @ParameterizedTest
    @CsvSource({"0.25, 0.001", "0.01, 1", "1e-4, 0.5", "1e-4, 1e-4", "1e-5, 0.5"})
    void findsTheCycleNextToAHopfPoint(double growth, double radius) {
        Ending ending = ending(hopf(growth, "-r2", radius));
        Attractor.Cycle cycle = cycle(ending, 2 * Math.PI);
        assertThat(ending.extent().max()[0] - 2).isCloseTo(Math.sqrt(growth), withinPercentage(0.05));
        assertThat(ending.extent().mean()[2]).isCloseTo(growth, withinPercentage(0.1));
        assertThat(cycle.multipliers().get(0).getReal())
                .isCloseTo(Math.exp(-4 * Math.PI * growth), within(cycle.accuracy()));
        assertThat(cycle.stability()).isEqualTo(Stability.STABLE);
    }

    @Test
    void aStartOutsideAnUnstableCycleGoesToTheLargeOne() {
        Ending ending = ending(hopf(-1e-4, "0.01*r2 - 0.01*r2^2", 0.102));
        cycle(ending, 2 * Math.PI);
        assertThat(ending.extent().mean()[2]).isCloseTo((1 + Math.sqrt(0.96)) / 2, within(1e-7));
    }

    @Test
    void aNeutralCycleIsTheOneThroughTheStart() {
        Ending ending = ending(flow("x = 3: x - x*y", "y = 1: x*y - y"));
        assertThat(((Attractor.Cycle) ending.attractor()).stability()).isEqualTo(Stability.MARGINAL);
        assertThat(ending.extent().max()).containsExactly(new double[] {3, 3}, within(1e-5));
        assertThat(ending.extent().mean()).containsExactly(new double[] {1, 1}, within(1e-8));
    }

    @Test
    void aRelaxationOscillationHasItsKnownPeriod() {
        cycle(ending(flow("±x = 2: y", "±y = 0: 100*(1 - x^2)*y - x")), 162.837071);
    }

    /** The period and the low point come from SciPy, integrating the logarithms of the states. */
    @Test
    void followsAPreyThroughADeepCrash() {
        Ending ending = ending(flow("x = 1: x*(1 - x/30) - x*y/(1 + x)", "y = 1: y*(0.5*x/(1 + x) - 0.1)"));
        cycle(ending, 310.098318);
        assertThat(Math.log10(ending.extent().min()[0])).isCloseTo(-88.527158, within(1e-4));
    }

    @Test
    void aSpeciesThatDiesOutLeavesTheCycleOfTheOthers() {
        Ending ending = ending(hopf(0.25, "-r2", 0.1).toBuilder()
                .state("z", 1, "z*(x - 2.001)")
                .build());
        Attractor.Cycle cycle = cycle(ending, 2 * Math.PI);
        assertThat(ending.extent().max()[2]).isZero();
        assertThat(cycle.multipliers().get(0).getReal()).isCloseTo(Math.exp(-0.002 * Math.PI), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"2.5, 5.748991", "3.5, 11.545218", "4.1, 23.177"})
    void findsTheDoubledPeriodsOfRoesslersSystem(double c, double period) {
        Ending ending = ending(flow("±x = 1: -y - z", "±y = 1: x + 0.2*y", "z = 1: 0.2 + z*(x - " + c + ")"));
        assertThat(((Attractor.Cycle) ending.attractor()).period()).isCloseTo(period, withinPercentage(0.2));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-4})
    void aForcedStockHasThePeriodOfTheForcing(double rate) {
        Ending ending = ending(flow("x = 1: " + rate + "*(5 - x) + sin(2*t)"));
        Attractor.Cycle cycle = cycle(ending, Math.PI);
        assertThat(ending.extent().max()[0]).isCloseTo(5 + 1 / Math.hypot(rate, 2), within(1e-5));
        assertThat(cycle.multipliers().get(0).getReal()).isCloseTo(Math.exp(-rate * Math.PI), within(1e-6));
    }

    @Test
    void aForcedStockThatDiesOutIsAtRest() {
        Ending ending = ending(flow("x = 1: x*(1 - x) - if(mod(t, 1) < 0.5, 2.01, 0)*x"));
        assertThat(ending.attractor()).isInstanceOf(Attractor.Equilibrium.class);
        assertThat(ending.attractor().state()).containsExactly(0);
    }

    @Test
    void aHarvestRuleWithTwoStatesHasTheMultiplierOfItsMemory() {
        Event harvest = new Event(new Event.When("x > 2"), Map.of("x", "1", "y", "y + 1"));
        Attractor.Cycle cycle = cycle(
                ending(Models.builder("x = 0.1: 0.5", "y = 0: -0.1*y")
                        .event(harvest)
                        .build()),
                2);
        assertThat(cycle.multipliers().get(0).getReal()).isCloseTo(Math.exp(-0.2), within(1e-6));
    }

    @Test
    void aSeasonIsAveragedWhileTheStockRests() {
        Ending ending = ending(Models.builder("x = 1: -x - open*x")
                .quantity("open", "if(mod(t, 4) < 1, 1, 0)")
                .build());
        assertThat(ending.extent().mean()).containsExactly(new double[] {0, 0.25}, within(1e-9));
    }

    @Test
    void aMapWithAnEventEveryFewStepsHasThatPeriod() {
        Event harvest = new Event(new Event.Every("3", "3"), Map.of("x", "x/2"));
        Ending ending =
                ending(Models.builder("x = 1: x + 1").discrete().event(harvest).build());
        cycle(ending, 3);
        assertThat(ending.extent().mean()[0]).isCloseTo(4, within(1e-12));
    }

    @Test
    void aYearlyHarvestGivesASawtooth() {
        Event harvest = new Event(new Event.Every("0.1", "0.3"), Map.of("x", "x/2"));
        Ending ending = ending(Models.builder("x = 1: 10").event(harvest).build());
        cycle(ending, 0.1);
        assertThat(new double[] {
                    ending.extent().min()[0],
                    ending.extent().mean()[0],
                    ending.extent().max()[0]
                })
                .containsExactly(new double[] {1, 1.5, 2}, within(1e-9));
    }

    @Test
    void aHarvestAtAThresholdPreventsTheEquilibrium() {
        Event harvest = new Event(new Event.When("x > 0.999"), Map.of("x", "0.5"));
        cycle(ending(Models.builder("x = 0.1: x*(1 - x)").event(harvest).build()), Math.log(999));
    }

    @ParameterizedTest
    @CsvSource({"3.0001, 2", "3.2, 2", "3.5, 4", "3.566, 16", "3.83, 3"})
    void theLogisticMapHasItsKnownPeriods(double r, int period) {
        Attractor.Cycle cycle = cycle(ending(Models.map("x = 0.3: " + r + "*x*(1 - x)")), period);
        if (period == 2) {
            assertThat(cycle.multipliers().get(0).getReal()).isCloseTo(4 + 2 * r - r * r, within(1e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.99999, 1.00001, 2, 2.99999})
    void theLogisticMapRestsBeforeItsFirstDoubling(double r) {
        Ending ending = ending(Models.map("x = 0.3: " + r + "*x*(1 - x)"));
        assertThat(ending.attractor()).isInstanceOf(Attractor.Equilibrium.class);
        assertThat(ending.attractor().state()[0]).isCloseTo(Math.max(0, 1 - 1 / r), within(1e-10));
    }

    /** The references are from SciPy's DOP853 on the logarithms of the states. */
    @ParameterizedTest
    @CsvSource({"0.4, 4818.52326959, 21.41049383, 2376.08720096", "0.2, 3466.92191423, 30.39772863, 868.5138476"})
    void followsPreyThroughTroughsBelowFloatingPoint(double growth, double period, double least, double most) {
        Ending ending = ending(
                flow("x = 50: x*(" + growth + " - x/1000 - 0.04*z/(50 + x))", "z = 100: z*(0.06*x/(50 + x) - 0.001)"));
        assertThat(ending.attractor())
                .isInstanceOfSatisfying(
                        Attractor.Cycle.class,
                        cycle -> assertThat(cycle.period()).isCloseTo(period, within(1e-4)));
        assertThat(ending.extent().min()[1]).isCloseTo(least, withinPercentage(1e-5));
        assertThat(ending.extent().max()[1]).isCloseTo(most, withinPercentage(1e-5));
        assertThat(ending.warnings()).singleElement().asString().contains("'x' recovers");
    }

    private static Attractor.Cycle cycle(Ending ending, double period) {
        assertThat(ending.attractor()).isInstanceOf(Attractor.Cycle.class);
        Attractor.Cycle cycle = (Attractor.Cycle) ending.attractor();
        assertThat(cycle.period()).isCloseTo(period, within(1e-6 * period));
        assertThat(ending.warnings()).isEmpty();
        return cycle;
    }
}
