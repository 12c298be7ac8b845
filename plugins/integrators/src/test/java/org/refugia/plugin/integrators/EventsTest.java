package org.refugia.plugin.integrators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.refugia.plugin.integrators.Runs.every;
import static org.refugia.plugin.integrators.Runs.free;
import static org.refugia.plugin.integrators.Runs.last;
import static org.refugia.plugin.integrators.Runs.model;
import static org.refugia.plugin.integrators.Runs.run;
import static org.refugia.plugin.integrators.Runs.stock;
import static org.refugia.plugin.integrators.Runs.when;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.refugia.fault.ComputationException;
import org.refugia.fault.InputException;
import org.refugia.model.Event;
import org.refugia.system.Arrival;
import org.refugia.system.CompiledSystem;

class EventsTest {
    @EveryIntegrator
    void anEventThatMissesTheEndByRoundingStillHappens(String id) {
        assertThat(last(id, stock(0, "0").event(every("0.1", "0", "x", "x + 1")), 0.3))
                .isEqualTo(4);
    }

    @Test
    void runsThatFollowEachOtherApplyEachEventOnce() {
        double count = Runs.analyze("auto", stock(0, "0").event(every("0.1", "0", "x", "x + 1")), analysis -> {
            CompiledSystem system = analysis.system();
            for (int k = 0; k < 100; k++) {
                system = analysis.simulator()
                        .run(system, k / 10.0, (k + 1) / 10.0)
                        .system();
            }
            return system.initialState()[0];
        });
        assertThat(count).isEqualTo(101);
    }

    @Test
    void simultaneousEventsFollowTheDefinition() {
        Event doubling = new Event(new Event.At("0.3"), Map.of("x", "2*x"));
        assertThat(last(
                        "auto",
                        stock(0, "0").event(every("0.1", "0.1", "x", "x + 1")).event(doubling),
                        0.35))
                .isEqualTo(6);
    }

    @EveryIntegrator
    void aConditionFiresEachTimeItTurnsTrue(String id) {
        for (String condition : new String[] {"x > 2", "x >= 2", "x == 2"}) {
            assertThat(last(id, stock(1, "x").event(when(condition, "x", "x/2")), 10))
                    .isCloseTo(Math.exp(10) / (1 << 14), within(1e-5));
        }
    }

    @Test
    void aConditionThatHoldsAtTheStartDoesNotFire() {
        assertThat(last("auto", stock(3, "1").event(when("x > 2", "x", "0")), 1))
                .isCloseTo(4, within(1e-9));
    }

    @Test
    void oneEventCanTriggerAnother() {
        assertThat(last("auto", stock(0, "0").event(when("x > 5", "x", "1")).event(every("9", "1", "x", "7")), 1))
                .isEqualTo(1);
    }

    @Test
    void aJumpStopsAtTheBound() {
        Arrival arrival = run("auto", stock(1, "0").event(every("1", "1", "x", "x - 0.4")), 5);
        assertThat(arrival.state()).containsExactly(0);
        assertThat(arrival.warnings()).singleElement().asString().contains("'x'", "t = 3", "event 1");
    }

    @EveryIntegrator
    void aBouncingBallComesToAnError(String id) {
        assertThatThrownBy(() -> run(
                        id,
                        model().state(free("h", 1, "v"))
                                .state(free("v", 0, "-2"))
                                .event(when("h < 0", "v", "-v/2")),
                        5))
                .isInstanceOf(ComputationException.class)
                .hasMessageContainingAll("'v'", "endlessly", "t = 3");
    }

    @Test
    void refusesAPeriodThatIsNotPositive() {
        assertThatThrownBy(() -> run("auto", stock(0, "0").parameter("p", 0).event(every("p", "0", "x", "1")), 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("above 0");
    }

    @Test
    void iteratesAMapWithItsEventsAndBounds() {
        assertThat(last("auto", stock(1, "2*x + t").discrete(), 3)).isEqualTo(12);
        assertThat(last("auto", stock(1, "2*x").discrete().event(when("x > 5", "x", "1")), 4))
                .isEqualTo(2);
        assertThat(run("auto", stock(5, "x - 2").discrete(), 9).warnings())
                .singleElement()
                .asString()
                .contains("t = 3");
    }
}
