package org.refugia.plugin.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.refugia.Request;
import org.refugia.chart.Layer;
import org.refugia.harness.TestPlatform;
import org.refugia.model.Effort;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.result.Result;

/** The papers' models, against values computed independently by transcription on 3,000 intervals. */
class PublishedProblemsTest {
    private static final Request CHRISTOU = Request.of("policy", "christou-idels-2012");
    private static final Request PREDATOR = Request.of("policy", "kar-chakraborty-2009");

    @Test
    void karMatsuda() {
        Request request =
                Request.of("policy", "kar-matsuda-2008").initial("x1", 0.2).initial("x2", 0.3);
        Result result = check(request, 0.24868805, 0.332417, 0.33243042);

        assertThat(result.chartNames()).containsExactly("effort", "states", "phase", "switching", "shadow_prices");
        assertThat(result.chartNames())
                .allSatisfy(name -> assertThat(result.chart(name).layers()).isNotEmpty());
        assertThat(result.chart("effort").layers())
                .extracting(Layer::label)
                .containsExactly("E, optimal", "E, constant E*", "E, limit, then E*");
    }

    @Test
    void christouIdels() {
        check(CHRISTOU.initial("x", 0).initial("y", 2), 34.358712, 34.6322, 34.702492);
        check(CHRISTOU.initial("x", 2).initial("y", 1.2), 35.699541, 35.7038, 36.744064);
    }

    @Test
    void karChakraborty() {
        check(PREDATOR.initial("x", 0.02).initial("y", 0.06).initial("z", 0.12), 48.026407, 48.6657, 49.185670);
        Request large = PREDATOR.set("alpha", 0.7).set("E_max", 15.57);
        check(large.initial("x", 0.15).initial("y", 0.01).initial("z", 0.15), 45.912416, 45.9195, 46.009975);
    }

    /** The fishing problem of the mintOC library, whose published optimum is 1.34408. */
    @Test
    void lotkaVolterraFishing() {
        ModelDefinition.Builder model = ModelDefinition.builder("lotka")
                .parameter("w", 0)
                .state("x", 0.5, "x - x*y - 0.4*x*w")
                .state("y", 0.7, "-y + x*y - 0.2*y*w")
                .fishery(Fishery.of(Effort.of("w").withMax("1")).withRent("-(x - 1)^2 - (y - 1)^2"));

        Result result = TestPlatform.run(Models.policy(model).option("horizon", 12));

        assertThat(result.number("present_value")).isCloseTo(-1.34408, within(1e-5));
        assertThat(Models.kinds(result)).startsWith("min", "max", "singular");
        assertThat(result.warnings()).isEmpty();
    }

    private static Result check(Request request, double constant, double rule, double optimal) {
        Result result = TestPlatform.run(request);
        assertThat(result.number("present_value_constant")).isCloseTo(constant, withinPercentage(1e-5));
        assertThat(result.number("present_value_rule")).isCloseTo(rule, withinPercentage(2e-4));
        assertThat(result.number("present_value")).isBetween(optimal * (1 - 1e-7), optimal * (1 + 1e-4));
        assertThat(result.number("maximum_principle_residual")).isLessThan(1e-6);
        assertThat(Models.kinds(result)).endsWith("singular").hasSizeLessThan(5);
        assertThat(result.warnings()).isEmpty();
        return result;
    }
}
