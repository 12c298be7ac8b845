package org.refugia.plugin.integrators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.refugia.plugin.integrators.Runs.free;
import static org.refugia.plugin.integrators.Runs.last;
import static org.refugia.plugin.integrators.Runs.model;
import static org.refugia.plugin.integrators.Runs.run;
import static org.refugia.plugin.integrators.Runs.stock;

import org.refugia.system.Arrival;

class SwitchesTest {
    @EveryIntegrator
    void findsEveryShortSeason(String id) {
        String rate = "if(mod(t, 1) >= 0.5 and mod(t, 1) < 0.5001, -100*x, 0)";
        assertThat(last(id, stock(1, rate), 50)).isCloseTo(Math.exp(-0.5), within(1e-7));
    }

    @EveryIntegrator
    void findsPulsesThatComeAndGoWithinAStep(String id) {
        double width = Math.acos(0.999) / Math.PI;
        assertThat(last(id, stock(0, "sin(2*pi*t) > 0.999"), 40)).isCloseTo(40 * width, within(1e-9));
        assertThat(last(id, stock(0, "max(0, 1 - 1000*abs(t - 700))"), 1000)).isCloseTo(1e-3, within(1e-11));
        assertThat(last(id, stock(0, "exp(-1e4*(t - 700)^2) > 0.5"), 1000))
                .isCloseTo(0.02 * Math.sqrt(Math.log(2)), within(1e-9));
    }

    @EveryIntegrator
    void findsSmoothPulsesFromRest(String id) {
        double bell = 0.01 * Math.sqrt(Math.PI);
        assertThat(last(id, stock(1, "1 + exp(-1e4*(t - 700)^2)"), 1000)).isCloseTo(1001 + bell, within(1e-4));
        assertThat(last(id, stock(1, "-x*exp(-1e4*(mod(t, 1) - 0.4)^2)"), 20))
                .isCloseTo(Math.exp(-20 * bell), within(1e-5));
        assertThat(last(id, stock(1, "tanh(500*(t - 30)) - tanh(500*(t - 30.1))"), 100))
                .isCloseTo(1.2, within(1e-6));
    }

    @EveryIntegrator
    void findsPulsesOnAClockState(String id) {
        assertThat(last(id, stock(0, "cos(clock) < -0.9999").state("clock", 0, "1"), 20 * Math.PI))
                .isCloseTo(20 * Math.acos(0.9999), within(1e-6));
    }

    @EveryIntegrator
    void followsNestedSwitches(String id) {
        assertThat(last(id, stock(0, "if(mod(floor(t), 3) == 1, ceil(2*mod(t, 1)), 0)"), 9))
                .isCloseTo(4.5, within(1e-9));
    }

    @EveryIntegrator
    void survivesABranchThatIsUndefinedPastItsSwitch(String id) {
        assertThat(last(id, stock(0, "if(t < 1, sqrt(1 - t), 0)"), 3)).isCloseTo(2.0 / 3, within(1e-6));
    }

    @EveryIntegrator
    void slidesAlongAHarvestThreshold(String id) {
        Arrival arrival =
                run(id, stock(0.6, "x*(1 - x) - if(x > 0.6, 2*x, 0)").state("landed", 0, "if(x <= 0.6, 0, 2*x)"), 1000);
        assertThat(arrival.state()[0]).isCloseTo(0.6, within(1e-8));
        assertThat(arrival.state()[1]).isCloseTo(240, within(1e-5));
        assertThat(arrival.warnings()).singleElement().asString().contains("slides", "x > 0.6");
    }

    /** Each turn, x rises freely by the cosine's excess over the pull, and falls back to slide again. */
    @EveryIntegrator
    void leavesASlideAndReturns(String id) {
        double until = 40 * Math.PI + Math.PI / 6;
        assertThat(last(id, model().state(free("x", 0, "cos(t) - sqrt(3)/2*sign(x)")), until))
                .isCloseTo(1 - Math.sqrt(3) * Math.PI / 6, within(1e-6));
    }

    @EveryIntegrator
    void slidesAlongTwoThresholdsAtOnce(String id) {
        double[] state = run(
                        id,
                        stock(0.1, "x*(1 - x) + 0.1*(y - x) - if(x > 0.5, x, 0)")
                                .state("y", 0.1, "y*(1 - y) + 0.1*(x - y) - if(y > 0.7, y, 0)"),
                        100)
                .state();
        assertThat(state).containsExactly(new double[] {0.5, 0.7}, within(1e-7));
    }

    @EveryIntegrator
    void slidesAlongAMovingThreshold(String id) {
        assertThat(last(id, stock(1, "if(x > 3 + sin(t), -2, 2)"), 30)).isCloseTo(3 + Math.sin(30), within(1e-6));
    }

    @EveryIntegrator
    void aClosedSeasonEndsASlide(String id) {
        assertThat(last(id, stock(1, "1 - if(mod(t, 2) < 1 and x > 1, 5, 0)"), 9.5))
                .isCloseTo(1.5, within(1e-7));
    }

    @EveryIntegrator
    void aKinkThatTheStateRestsOnCostsLittle(String id) {
        assertThat(last(id, stock(2, "max(y - x, 0) - abs(x - y)*(x > y)").state("y", 0, "x - y"), 2000))
                .isCloseTo(1, within(1e-6));
    }
}
