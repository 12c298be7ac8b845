package org.refugia.plugin.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.refugia.harness.TestPlatform.run;

import org.junit.jupiter.api.Test;
import org.refugia.Request;
import org.refugia.fault.InputException;
import org.refugia.model.Effort;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Parameter;
import org.refugia.result.Result;
import org.refugia.result.Table;

/** Reserve design against closed forms. */
class DesignTest {
    /** A closed share s of a logistic ground of size 1, with no exchange. Visitors pay {@code v*sqrt(s)}. */
    private static Request closure() {
        ModelDefinition model = ModelDefinition.builder("closure")
                .parameter(Parameter.of("s", 0.5).withMin(0).withMax(1))
                .parameter("E", 0.2)
                .parameter("v", 0.3)
                .state("inside", 0.1, "inside*(1 - inside/s)")
                .state("outside", 0.1, "outside*(1 - outside/(1 - s)) - E*outside")
                .fishery(Fishery.of(Effort.of("E"))
                        .withYield("E*outside")
                        .withRent("E*outside + v*sqrt(inside)")
                        .withBiomass("inside + outside")
                        .withReserve("s"))
                .build();
        return Request.of("design", model).option("points", "3");
    }

    private static Request heldEffort() {
        return Request.of("design", "kar-chakraborty-2009")
                .set("q", 0.0025)
                .set("E", 95)
                .option("vary", "alpha=0.05:0.9")
                .option("objective", "yield")
                .option("hold", "E")
                .option("points", "3");
    }

    @Test
    void findsAnInteriorSizeWithItsEffort() {
        Result result = run(closure());
        Expect.that(result).to(1e-6).has("s", 0.36).has("E", 0.5).has("rent", 0.16 + 0.18);
        result.chartNames()
                .forEach(name -> assertThat(result.chart(name).layers()).isNotEmpty());
    }

    @Test
    void saysWhenNoReservePays() {
        Result result = run(closure().option("objective", "yield"));
        Expect.that(result).has("yield", 0.25).notes("lower edge").notes("undefined at an end");
        assertThat(result.number("s")).isLessThan(1e-8);
    }

    @Test
    void theFrontierWithoutExchangeIsTheParabola() {
        Table frontier = run(closure().option("objective", "yield")).table("frontier");
        double[] floors = frontier.numbers("min_biomass");
        assertThat(floors).hasSize(3);
        for (int k = 0; k < floors.length; k++) {
            assertThat(frontier.numbers("yield")[k]).isCloseTo(floors[k] * (1 - floors[k]), within(1e-8));
        }
    }

    @Test
    void aFloorSetsTheSizeWhenTheEffortIsHeld() {
        Request request = closure().option("objective", "yield").option("hold", "E");
        Expect.that(run(request.option("min-biomass", 0.95))).has("s", 0.75).notes("floor on biomass binds");
    }

    @Test
    void saysWhenTheFloorCannotBeMet() {
        Expect.that(run(closure().option("min-biomass", 1.5)))
                .lacks("s")
                .has("feasible", "false")
                .warns("the most is 1,");
    }

    @Test
    void choosesSeveralEffortsUnderAFloor() {
        Request request = Request.of("design", Fisheries.fleets(1, 20, 60))
                .option("vary", "c0=20,40")
                .option("points", "2")
                .option("min-biomass", 160);
        // The marginal rents 80 - 200 E0 and 40 - 200 E1 are equal, and E0 + E1 = 0.4.
        Expect.that(run(request)).has("c0", 20).has("E0", 0.3).has("E1", 0.1).has("biomass", 160);
    }

    @Test
    void reproducesTheBestReserveForAHeldEffort() {
        Expect.that(run(heldEffort())).to(1e-6).has("alpha", 0.3093820911891527).has("yield", 0.03552631578947369);
        Expect.that(run(heldEffort().option("min-biomass", 0.33))).has("alpha", 0.5473043563352576);
    }

    @Test
    void comparesWithTheFisheryWithoutAReserve() {
        Request request = Request.of("design", "kar-matsuda-2008")
                .set("r", 0.6)
                .option("objective", "yield")
                .option("points", "2");
        Expect.that(run(request)).has("yield_without_reserve", 0.15).notes("no reserve pays");
    }

    @Test
    void doubtsAnEdgeThatOnlyTheRequestSet() {
        Expect.that(run(closure().option("vary", "s=0:0.2"))).has("s", 0.2).warns("upper edge");
        Expect.that(run(closure().option("vary", "s=0.5:1"))).has("s", 0.5).warns("a smaller one may do better");
    }

    @Test
    void doesNotChooseAmongRentsThatAreAllRounding() {
        Request request = Request.of("design", "umar-musa-2017")
                .option("vary", "phi1=0.1,0.4,0.7")
                .option("points", "2");
        Expect.that(run(request)).has("rent", 0).notes("from 0.1 to 0.7 does equally well");
    }

    @Test
    void namesWhatIsWrongWithTheRequest() {
        assertRefused(closure().option("hold", "e"), "'E'");
        assertRefused(closure().option("vary", "E=0:1"), "is an effort");
        assertRefused(closure().option("vary", "s=0:1:1000000000"), "more than 2000");
        assertRefused(Request.of("design", Fisheries.schaefer()), "names no reserve");
        assertRefused(Request.of("design", "mondal-2014"), "no finite range");
        assertRefused(Request.of("design", "mondal-2014").option("objective", "rent"), "no rent");
    }

    private static void assertRefused(Request request, String words) {
        assertThatThrownBy(() -> run(request))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }
}
