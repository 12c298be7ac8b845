package org.refugia.internal.ensemble.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.refugia.Analysis;
import org.refugia.Request;
import org.refugia.harness.TestPlatform;
import org.refugia.internal.ensemble.Batch;
import org.refugia.internal.ensemble.Remark;
import org.refugia.internal.ensemble.members.Grid;
import org.refugia.model.Event;
import org.refugia.model.ModelDefinition;
import org.refugia.model.State;
import org.refugia.option.Variation;
import org.refugia.system.Arrival;
import org.refugia.system.Tolerances;

class TrajectoryJobTest {
    private static final String TRIALS = "org.refugia.internal.ensemble.trajectory.Trial#all";

    @AfterEach
    void restoreChoice() {
        System.clearProperty("refugia.simd");
    }

    private static Grid grid(int points) {
        return new Grid(List.of(new Variation.Grid("a", 0, 1, points)), points, points);
    }

    private static TrajectoryJob job(Analysis analysis, int points, double until) {
        return TrajectoryJob.of(
                analysis,
                analysis.system(),
                grid(points),
                Plan.until(until, analysis.system().states()));
    }

    private static Batch compute(ModelDefinition.Builder model, int points, double until) {
        return TestPlatform.analyze(
                model.build(), analysis -> job(analysis, points, until).compute(0, points));
    }

    private static List<Long> members(Batch batch, Remark.Kind kind) {
        return batch.remarks().stream()
                .filter(remark -> remark.kind() == kind)
                .map(Remark::member)
                .toList();
    }

    @ParameterizedTest
    @MethodSource(TRIALS)
    void staysInLanesAndAgreesWithTheSimulator(Trial trial) {
        int points = 6;
        Batch batch = compute(trial.model(), points, trial.until());
        List<Arrival> arrivals = TestPlatform.analyze(
                trial.model().build(),
                analysis -> IntStream.range(0, points)
                        .mapToObj(member -> analysis.simulator()
                                .withTolerances(new Tolerances(1e-11, 1e-13))
                                .run(grid(points).apply(analysis.system(), member), 0, trial.until()))
                        .toList());

        assertThat(members(batch, Remark.Kind.METHOD)).isEmpty();
        for (int member = 0; member < points; member++) {
            double[] expected = arrivals.get(member).state();
            for (int i = 0; i < expected.length; i++) {
                assertThat(batch.get(member, i)).isCloseTo(expected[i], within(2e-6 * Math.abs(expected[i])));
            }
            assertThat(members(batch, Remark.Kind.WARNING).contains((long) member))
                    .isEqualTo(!arrivals.get(member).warnings().isEmpty());
        }
    }

    @ParameterizedTest
    @MethodSource(TRIALS)
    void aMemberIsTheSameToTheBitInAnyLaneRangeAndKindOfCode(Trial trial) {
        double until = Math.min(trial.until(), 3);
        System.setProperty("refugia.simd", "never");
        Batch all = compute(trial.model(), 101, until);
        System.setProperty("refugia.simd", "always");
        Batch some = TestPlatform.analyze(
                trial.model().build(), analysis -> job(analysis, 101, until).compute(90, 97));

        assertThat(some.numbers()).isEqualTo(Arrays.copyOfRange(all.numbers(), 90 * all.width(), 97 * all.width()));
    }

    @Test
    void aStockThatBrushesItsBoundWithinAStepIsHeld() {
        Batch batch = compute(Trial.base().state(State.of("x", "24.98 + a/10", "2*(t - 5)")), 2, 10);

        assertThat(batch.numbers()).containsExactly(new double[] {25, 25.08}, within(1e-7));
        assertThat(members(batch, Remark.Kind.WARNING)).containsExactly(0L);
    }

    @Test
    void aStiffMemberFallsBackAlone() {
        Batch batch = compute(Trial.base().state("x", 2, "-10^(9*a)*(x - 1)"), 2, 5);

        assertThat(members(batch, Remark.Kind.METHOD)).containsExactly(1L);
        assertThat(batch.numbers()).containsExactly(new double[] {1 + Math.exp(-5), 1}, within(1e-7));
    }

    @Test
    void aMemberThatBlowsUpLosesNoOther() {
        Batch batch = compute(Trial.base().state("stock", 1, "a*stock^2"), 3, 1.5);

        assertThat(batch.get(1, 0)).isCloseTo(4, within(1e-6));
        assertThat(batch.get(2, 0)).isNaN();
        assertThat(batch.remarks())
                .filteredOn(remark -> remark.kind() == Remark.Kind.FAILURE)
                .singleElement()
                .satisfies(failure -> assertThat(failure.text()).contains("stock"));
    }

    @Test
    void aThresholdWrittenInTwoWaysIsLeftToTheSimulator() {
        Batch batch = compute(
                Trial.base().state("x", 1, "x*(1 - x) - if(x > 0.3 + a/2, 1, 0) + if(x <= 0.3 + a/2, 0.1, 0)"), 2, 20);

        assertThat(members(batch, Remark.Kind.METHOD)).containsExactly(0L, 1L);
        assertThat(batch.numbers()).containsExactly(new double[] {0.3, 0.8}, within(1e-7));
    }

    @Test
    void anEventAtAnEqualityIsNotMissed() {
        Batch batch = compute(
                Trial.base().state("x", 0, "1").event(new Event(new Event.When("x == 1 + a"), Map.of("x", "10"))),
                2,
                3);

        assertThat(batch.numbers()).containsExactly(new double[] {12, 11}, within(1e-7));
    }

    @Test
    void ratesInJavaCodeRunInTheSimulator() {
        ModelDefinition.Builder model = Trial.base()
                .state(State.coded("x", 1))
                .rateCode((time, states, parameters, rates) -> rates[0] = -parameters[0] * states[0]);

        assertThat(compute(model, 2, 2).numbers()).containsExactly(new double[] {1, Math.exp(-2)}, within(1e-7));
    }

    @Test
    void aChosenIntegratorIsUsedAndNamed() {
        ModelDefinition model = Trial.base().state("x", 1, "-a*x").build();
        Function<String, Request> request = id -> Request.of(id, model).integrator("radau");
        TestPlatform.analyze(request, analysis -> {
            TrajectoryJob job = job(analysis, 2, 2);
            assertThat(job.method().orElseThrow()).contains("radau");
            return assertThat(job.compute(1, 2).numbers())
                    .isEqualTo(analysis.simulator()
                            .run(analysis.system().with("a", 1), 0, 2)
                            .state());
        });
    }

    @Test
    void aRingOfPatchesConservesItsTotalAndEvensOut() {
        int patches = 150;
        ModelDefinition.Builder model = Trial.base();
        for (int i = 0; i < patches; i++) {
            String neighbours = "x" + (i + 1) % patches + " + x" + (i + patches - 1) % patches;
            model.state("x" + i, 2 + Math.cos(2 * Math.PI * 10 * i / patches), "a*(" + neighbours + " - 2*x" + i + ")");
        }
        Batch batch = compute(model, 2, 3);

        double decay = Math.exp(-3 * 2 * (1 - Math.cos(2 * Math.PI * 10 / patches)));
        for (int i = 0; i < patches; i++) {
            assertThat(batch.get(1, i)).isCloseTo(2 + decay * Math.cos(2 * Math.PI * 10 * i / patches), within(1e-7));
        }
    }

    @Test
    void findsABriefDipBelowAThresholdAndSamplesOnTheWay() {
        ModelDefinition model =
                Trial.base().state(State.of("x", "26 - a/100", "2*(t - 5)")).build();
        Batch batch = TestPlatform.analyze(model, analysis -> {
            Plan plan = Plan.until(10, List.of())
                    .with(new Plan.Threshold(analysis.system().states().get(0), 0.9999))
                    .with(new Plan.Samples(analysis.system().states(), new double[] {0, 2, 10}));
            return TrajectoryJob.of(analysis, analysis.system(), grid(2), plan).compute(0, 2);
        });

        assertThat(batch.get(0, 0)).isNaN();
        assertThat(Arrays.copyOfRange(batch.numbers(), 4, 8))
                .containsExactly(new double[] {5 - Math.sqrt(0.0099), 25.99, 9.99, 25.99}, within(1e-8));
    }
}
