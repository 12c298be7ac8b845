package org.refugia.plugin.integrators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.refugia.plugin.integrators.Runs.free;
import static org.refugia.plugin.integrators.Runs.last;
import static org.refugia.plugin.integrators.Runs.model;
import static org.refugia.plugin.integrators.Runs.run;
import static org.refugia.plugin.integrators.Runs.stock;

import org.refugia.model.ModelDefinition;
import org.refugia.model.State;
import org.refugia.system.Arrival;
import org.refugia.system.Tolerances;

class BoundsTest {
    @EveryIntegrator
    void holdsAnEmptiedStockAndSaysWhen(String id) {
        Arrival arrival = run(id, stock(3, "-2"), 10);
        assertThat(arrival.state()).containsExactly(0);
        assertThat(arrival.warnings()).singleElement().asString().contains("'x'", "held", "t = 1.5,");
    }

    @EveryIntegrator
    void letsGoWhenTheRateTurns(String id) {
        assertThat(last(id, stock(12, "t - 5"), 105)).isCloseTo(5000, within(1e-5));
        assertThat(last(id, model().state(State.of("x", 2, "cos(t) - 0.99").withMin(2)), 20 * Math.PI))
                .isCloseTo(2 + Math.sqrt(1 - 0.99 * 0.99) - 0.99 * Math.acos(0.99), within(1e-7));
    }

    @EveryIntegrator
    void findsABriefTouchOfTheBoundInALongStep(String id) {
        Arrival arrival = run(id, stock(24.9999, "2*(t - 5)"), 10);
        assertThat(arrival.state()[0]).isCloseTo(25, within(1e-7));
        assertThat(arrival.warnings()).singleElement().asString().contains("t = 4.99,");
        assertThat(run(id, stock(0, "0.01 - (t - 70)^2").state("area", 0, "x"), 100)
                        .state()[1])
                .isCloseTo(2.25e-4, within(1e-8));
    }

    @EveryIntegrator
    void aRootReachesZeroAndStays(String id) {
        Arrival arrival = run(id, stock(1, "-sqrt(x)").state("drained", 0, "sqrt(x)"), 5);
        assertThat(arrival.state()).containsExactly(new double[] {0, 1}, within(1e-7));
        assertThat(arrival.warnings()).isEmpty();
        assertThat(last(id, stock(0, "1 - sqrt(x)"), 2 * Math.log(2) - 1)).isCloseTo(0.25, within(1e-6));
    }

    @EveryIntegrator
    void aStockRecoversFromFarBelowTheAbsoluteTolerance(String id) {
        Arrival arrival = run(id, stock(1, "x*(t - 20)"), 40);
        assertThat(arrival.state()[0]).isCloseTo(1, within(1e-4));
        assertThat(arrival.warnings()).isEmpty();
    }

    @EveryIntegrator
    void looseTolerancesExtinguishNothing(String id) {
        double last = Runs.analyze(
                id,
                stock(1, "-30*x*(1 + x)"),
                analysis -> analysis.simulator()
                        .withTolerances(new Tolerances(0.01, 0.01))
                        .run(analysis.system(), 0, 3)
                        .state()[0]);
        assertThat(last).isPositive().isLessThan(1e-20);
    }

    @EveryIntegrator
    void warnsOfARecoveryThatCannotBeFollowed(String id) {
        assertThat(run(id, stock(1, "x*(t - 40)"), 80).warnings())
                .singleElement()
                .asString()
                .contains("'x' fell below", "not reliable");
    }

    @EveryIntegrator
    void anExtinctionIsNoCauseForWarning(String id) {
        for (String rate : new String[] {"-x", "x - 2*(1 - exp(-x))"}) {
            Arrival arrival = run(id, stock(1, rate), 1000);
            assertThat(arrival.state()[0]).isLessThan(1e-12);
            assertThat(arrival.warnings()).isEmpty();
        }
    }

    @EveryIntegrator
    void aRateThatIsUndefinedAtZeroTakesItsLimit(String id) {
        assertThat(last(id, stock(1, "-x*ln(x/2) - 0.9"), 50)).isZero();
        ModelDefinition.Builder ratio =
                stock(0.5, "x*(1 - x) - 2*x*y/(x + y)").state("y", 0.5, "0.8*x*y/(x + y) - 0.3*y");
        assertThat(run(id, ratio, 3000).state()).containsExactly(0, 0);
    }

    @EveryIntegrator
    void anAbsentSpeciesStaysAbsent(String id) {
        ModelDefinition.Builder model =
                stock(0, "x*y").state("y", 0.1, "y*(1 - y) - 37*x*y + z").state("z", 1, "x - 0.3*z");
        assertThat(last(id, model, 300)).isZero();
    }

    @EveryIntegrator
    void isIndifferentToUnits(String id) {
        for (double size : new double[] {1e-15, 1e-6, 1, 1e9}) {
            assertThat(last(id, stock(size / 10, "x*(1 - x/K)").parameter("K", size), 3))
                    .isCloseTo(size / (1 + 9 * Math.exp(-3)), withinPercentage(1e-5));
            assertThat(last(id, model().state(free("x", 0, "y")).state(free("y", size, "-x")), 8))
                    .isCloseTo(size * Math.sin(8), withinPercentage(1e-4));
        }
    }
}
