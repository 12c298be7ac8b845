package org.refugia.plugin.integrators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.refugia.Integrator;
import org.refugia.fault.CancelledException;
import org.refugia.fault.ComputationException;
import org.refugia.system.StepControl;
import org.refugia.system.StepObserver;
import org.refugia.system.Tolerances;

/** What every integrator must do, checked on problems with closed-form solutions. */
abstract class IntegratorContract {
    static final StepControl DEFAULT = new StepControl(Tolerances.DEFAULT, 0, Double.POSITIVE_INFINITY);

    private final Integrator integrator;
    private final int order;
    private final int denseOrder;

    IntegratorContract(Integrator integrator, int order, int denseOrder) {
        this.integrator = integrator;
        this.order = order;
        this.denseOrder = denseOrder;
    }

    private void advance(Problem problem, double from, double to, StepControl control, StepObserver observer) {
        integrator.advance(problem, from, problem.solution(from), to, control, observer);
    }

    /** The largest error at the given fractions of every step. */
    final double error(Problem problem, double to, StepControl control, double... fractions) {
        double[] worst = {0};
        double[] state = new double[problem.dimension()];
        advance(problem, 0, to, control, step -> {
            for (double fraction : fractions) {
                double time = step.start() + fraction * (step.end() - step.start());
                step.interpolate(time, state);
                for (int i = 0; i < state.length; i++) {
                    worst[0] = Math.max(worst[0], Math.abs(state[i] - problem.solution(time)[i]));
                }
            }
            return true;
        });
        return worst[0];
    }

    private static StepControl fixed(double length) {
        return new StepControl(new Tolerances(0.5, 1), length, length);
    }

    private static double log2(double ratio) {
        return Math.log(ratio) / Math.log(2);
    }

    @Test
    void convergesAtItsOrder() {
        double length = order > 5 ? 0.5 : 0.125;
        double coarse = error(Problem.oscillator(), 4, fixed(length), 1);
        double fine = error(Problem.oscillator(), 4, fixed(length / 2), 1);
        assertThat(log2(coarse / fine)).isBetween(order - 0.3, order + 0.3);
    }

    @Test
    void denseOutputConvergesAtItsOrder() {
        double length = order > 5 ? 0.5 : 0.125;
        double coarse = error(Problem.oscillator(), length, fixed(length), 0.3, 0.8);
        double fine = error(Problem.oscillator(), length / 2, fixed(length / 2), 0.3, 0.8);
        assertThat(log2(coarse / fine)).isGreaterThan(denseOrder + 1 - 0.3);
    }

    @Test
    void errorFollowsTheToleranceWithinStepsToo() {
        for (double tolerance : new double[] {1e-5, 1e-8, 1e-11}) {
            StepControl control = new StepControl(new Tolerances(tolerance, tolerance), 0, Double.POSITIVE_INFINITY);
            for (Problem problem : List.of(Problem.logistic(), Problem.oscillator(), Problem.pulledSine(t -> 1.0))) {
                assertThat(error(problem, 5, control, 0, 0.2, 0.5, 0.9, 1)).isLessThan(100 * tolerance);
            }
        }
    }

    @Test
    void stepsJoinUpAndEndExactlyAtTheEnd() {
        for (double[] span : new double[][] {{0.1, 7.3}, {-3, 0}, {1e6, Math.nextUp(1e6)}}) {
            List<Double> times = new ArrayList<>(List.of(span[0]));
            advance(Problem.oscillator(), span[0], span[1], new StepControl(Tolerances.DEFAULT, 0, 0.25), step -> {
                assertThat(step.start()).isEqualTo(times.get(times.size() - 1));
                assertThat(step.end() - step.start()).isPositive().isLessThan(0.25 + 1e-12);
                return times.add(step.end());
            });
            assertThat(times).endsWith(span[1]);
        }
    }

    @Test
    void stopsWhenToldAndLeavesTheStateAlone() {
        double[] state = {0.1};
        int[] steps = {0};
        integrator.advance(Problem.logistic(), 0, state, 100, DEFAULT, step -> ++steps[0] < 3);
        assertThat(steps[0]).isEqualTo(3);
        assertThat(state).containsExactly(0.1);
    }

    @Test
    void passesTheObserversExceptionOn() {
        CancelledException stop = new CancelledException("stop");
        assertThatThrownBy(() -> advance(Problem.logistic(), 0, 1, DEFAULT, step -> {
                    throw stop;
                }))
                .isSameAs(stop);
    }

    @Test
    void shortensAStepThatLeavesTheRatesDomain() {
        Problem gompertz = new Problem(
                (t, x) -> new double[] {-x[0] * Math.log(x[0])}, (t, x) -> new double[] {-1 - Math.log(x[0])}, t ->
                        new double[] {Math.exp(3 * Math.exp(-t))});
        assertThat(error(gompertz, 50, new StepControl(Tolerances.DEFAULT, 50, 50), 0.5, 1))
                .isLessThan(1e-5);
    }

    @Test
    void failsAtABlowUp() {
        Problem problem = new Problem((t, x) -> new double[] {x[0] * x[0]}, (t, x) -> new double[] {2 * x[0]}, t ->
                new double[] {1 / (2 - t)});
        assertThatThrownBy(() -> advance(problem, 0, 5, DEFAULT, step -> true))
                .isInstanceOf(ComputationException.class)
                .hasMessageEndingWith("t = 2");
    }

    @Test
    void failsWhereTheRatesEnd() {
        Problem problem = new Problem(
                (t, x) -> new double[] {Math.sqrt(1 - t)}, (t, x) -> new double[] {0}, t -> new double[] {0});
        for (double from : new double[] {0, 3}) {
            assertThatThrownBy(() -> advance(problem, from, 5, DEFAULT, step -> true))
                    .isInstanceOf(ComputationException.class)
                    .hasMessageEndingWith(from == 0 ? "t = 1" : "t = 3");
        }
    }
}
