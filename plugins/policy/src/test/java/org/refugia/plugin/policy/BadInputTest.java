package org.refugia.plugin.policy;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.refugia.plugin.policy.Models.BOUNDED;
import static org.refugia.plugin.policy.Models.LINEAR_RENT;
import static org.refugia.plugin.policy.Models.LOGISTIC;
import static org.refugia.plugin.policy.Models.schaefer;
import static org.refugia.plugin.policy.Models.stock;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.refugia.Request;
import org.refugia.fault.InputException;
import org.refugia.model.Effort;
import org.refugia.model.Event;

class BadInputTest {
    @Test
    void aModelWithoutARent() {
        assertRefused(Request.of("policy", "mondal-2014"), "no rent");
    }

    @Test
    void anImpulseWithoutAnUpperLimit() {
        assertRefused(stock(LOGISTIC, LINEAR_RENT, Effort.of("E")).initial("x", 80), "E needs an upper limit");
        assertRefused(stock(LOGISTIC, LINEAR_RENT + " + 0.001*E^2", Effort.of("E")), "convex");
    }

    @Test
    void limitsThatLeaveNoChoice() {
        assertRefused(schaefer().set("E_max", 0), "no policy to choose");
    }

    @Test
    void timeDependenceWithoutAHorizon() {
        assertRefused(stock(LOGISTIC + " + sin(t)", LINEAR_RENT, BOUNDED), "give --horizon");
    }

    @Test
    void events() {
        assertRefused(
                Models.policy(Models.parameters()
                        .state("x", 10, LOGISTIC)
                        .event(new Event(new Event.At("1"), Map.of("x", "x/2")))
                        .fishery(Models.fishery(LINEAR_RENT, BOUNDED))),
                "has events");
    }

    @Test
    void timesThatMakeNoSense() {
        assertRefused(schaefer().option("horizon", 0), "horizon");
        assertRefused(schaefer().option("until", -1), "--until");
    }

    private static void assertRefused(Request request, String words) {
        assertThatThrownBy(() -> Models.solve(request))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }
}
