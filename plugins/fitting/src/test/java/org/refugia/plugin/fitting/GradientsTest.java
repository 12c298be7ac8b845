package org.refugia.plugin.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.refugia.harness.TestPlatform.run;

import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.refugia.model.Event;
import org.refugia.model.ModelDefinition;
import org.refugia.model.State;
import org.refugia.result.Result;

/** The standard error is the residual error over the gradient's length, so it shows whether the gradient is right. */
class GradientsTest extends FitFixture {
    private static final int ROWS = 8;

    private static ModelDefinition.Builder withP() {
        return model().parameter(positive("p", 0.25));
    }

    /** Fits p to noisy values of {@code solution(p, t)} at p = 0.3. */
    private void check(ModelDefinition.Builder model, DoubleBinaryOperator solution, boolean exact) {
        String data = data("t,y", ROWS, t -> t + "," + (solution.applyAsDouble(0.3, t) + 1e-3 * Math.sin(3 * t)));
        Result result = run(fit(model, data, "y=x", "p").option("starts", "1").option("intervals", "wald"));
        double p = result.number("p");
        double length = Math.sqrt(IntStream.range(0, ROWS)
                .mapToDouble(t -> (solution.applyAsDouble(p + 1e-6, t) - solution.applyAsDouble(p - 1e-6, t)) / 2e-6)
                .map(slope -> slope * slope)
                .sum());
        assertThat(p).isCloseTo(0.3, withinPercentage(1));
        assertThat(result.table("estimates").numbers("standard_error")[0])
                .isCloseTo(Math.sqrt(result.number("rss") / (ROWS - 1)) / length, withinPercentage(1e-3));
        assertThat(result.notes().stream().noneMatch(note -> note.contains("differences")))
                .isEqualTo(exact);
    }

    @Test
    void throughAnInitialExpression() {
        check(withP().state(State.of("x", "1/p", "-p*x")), (p, t) -> Math.exp(-p * t) / p, true);
    }

    @Test
    void throughTimedEvents() {
        Event harvest = new Event(new Event.Every("2", "0"), Map.of("x", "(1 - p)*x"));
        check(
                withP().state("x", 1, "p*x").event(harvest),
                (p, t) -> Math.exp(p * t) * Math.pow(1 - p, Math.floor(t / 2) + 1),
                true);
    }

    @Test
    void throughASeasonAndAKink() {
        check(withP().state("x", 1, "if(mod(t, 1) < 0.25, -p*x, 0)"), (p, t) -> Math.exp(-p * t / 4), true);
        check(withP().state("x", 2, "-p*min(x, 1)"), (p, t) -> p * t < 1 ? 2 - p * t : Math.exp(1 - p * t), true);
    }

    @Test
    void throughAMapThatMeetsItsBound() {
        check(
                withP().discrete().state("x", 1, "if(t < 5, x - p, x + p)"),
                (p, t) -> t <= 5 ? Math.max(0, 1 - p * t) : p * (t - 5),
                true);
    }

    @Test
    void throughAFlowThatMeetsItsBound() {
        check(
                withP().state("x", 1, "if(t < 5, -p, p)"),
                (p, t) -> t <= 5 ? Math.max(0, 1 - p * t) : p * (t - 5),
                false);
    }

    @Test
    void throughASwitchThatMoves() {
        check(withP().state("x", 0, "if(x < 1, p, 2)"), (p, t) -> p * t < 1 ? p * t : 1 + 2 * (t - 1 / p), false);
    }

    @Test
    void throughAnEventThatMoves() {
        check(
                withP().state("x", 0, "p").event(new Event(new Event.When("x > 1.7"), Map.of("x", "1.5*x"))),
                (p, t) -> p * t + (p * t > 1.7 ? 0.85 : 0),
                false);
    }

    @Test
    void throughRatesThatAreCode() {
        check(
                withP().state(State.coded("x", 1)).rateCode((t, x, p, rates) -> rates[0] = -p[0] * x[0]),
                (p, t) -> Math.exp(-p * t),
                false);
    }
}
