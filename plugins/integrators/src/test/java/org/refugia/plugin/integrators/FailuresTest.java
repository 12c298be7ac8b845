package org.refugia.plugin.integrators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.refugia.plugin.integrators.Runs.every;
import static org.refugia.plugin.integrators.Runs.free;
import static org.refugia.plugin.integrators.Runs.model;
import static org.refugia.plugin.integrators.Runs.run;
import static org.refugia.plugin.integrators.Runs.stock;

import org.junit.jupiter.api.Test;
import org.refugia.fault.ComputationException;
import org.refugia.model.ModelDefinition;

class FailuresTest {
    private static void fails(String id, ModelDefinition.Builder model, double until, String... words) {
        assertThatThrownBy(() -> run(id, model, until))
                .isInstanceOf(ComputationException.class)
                .hasMessageContainingAll(words);
    }

    @EveryIntegrator
    void namesTheStateThatBlowsUp(String id) {
        fails(id, stock(1, "-x").state("y", 0.5, "y^2"), 5, "'y' grows without bound", "t = 2");
        fails(id, stock(1, "-x").state("y", 1, "y"), 1000, "'y' grows without bound", "t = 69");
    }

    @EveryIntegrator
    void namesTheRateThatIsUndefined(String id) {
        fails(id, stock(1, "-x").state("y", 1, "sqrt(3 - t)"), 5, "rate of 'y' is undefined", "t = 3");
        fails(id, stock(0, "x/(x + y)").state("y", 0, "0"), 5, "rate of 'x' is undefined", "t = 0");
    }

    @Test
    void namesTheStateThatMeetsAPole() {
        fails("auto", stock(2, "-1/(x - 1)"), 5, "'x'", "t = 0.5");
    }

    @Test
    void endsASpiralOfSwitches() {
        fails(
                "auto",
                model().state(free("x", 1, "-sign(x) + 2*sign(y)"))
                        .state(free("y", 0, "-sign(x)*(2 + sign(y)/2) - sign(y)")),
                5,
                "switches endlessly");
    }

    @Test
    void endsAtTheStepLimit() {
        fails("auto", stock(1, "x").discrete(), 1e9, "limit of 10000000 steps");
    }

    @Test
    void namesTheMapThatOverflows() {
        fails("auto", stock(2, "x^2").discrete(), 100, "'x' is infinite", "t = 10");
    }

    @Test
    void aVeryStiffTransientAfterALateEventIsNoFailure() {
        ModelDefinition.Builder model =
                stock(1, "1e13*(y - x)").state("y", 1, "1e13*(x - y)").event(every("1000", "1000", "x", "x + 2"));
        assertThat(run("auto", model, 3500).state()).containsExactly(new double[] {4, 4}, within(1e-6));
    }
}
