package org.refugia.plugin.policy.transcription;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.refugia.plugin.policy.problem.Horizon;
import org.refugia.plugin.policy.problem.ScaledProblem;

/** Solves a problem on meshes of growing fineness. A start that leads to no trajectory gives an empty answer. */
public final class Transcriber {
    private static final double FIRST_BARRIER = 1e-3;
    private static final double ROUGH_BARRIER = 1e-6;
    private static final double FINAL_BARRIER = 1e-10;
    private static final double ROUGH_ERROR = 1e-2;
    private static final double FINE_ERROR = 1e-4;
    private static final int ROUGH_PASSES = 6;

    /** How near to a limit a start may lie. */
    private static final double MARGIN = 0.01;

    private final ScaledProblem problem;
    private final Horizon horizon;
    private final Runnable checkCancelled;
    private final Flow flow;
    private final List<Interval> firstMesh;

    /** {@code restless} says that the path is not expected to come to rest. */
    public Transcriber(ScaledProblem problem, Horizon horizon, boolean restless, Runnable checkCancelled) {
        this.problem = problem;
        this.horizon = horizon;
        this.checkCancelled = checkCancelled;
        flow = new Flow(problem);
        firstMesh = Meshes.graded(problem, horizon, restless);
    }

    /** A rough solution, starting from the efforts of a point at each time. */
    public Optional<Transcript> fromEfforts(DoubleFunction<double[]> efforts) {
        return launch(firstMesh, problem.start(), openLoop(efforts)).flatMap(this::solveRoughly);
    }

    /** A rough solution, starting from the feedback that is best near a steady state. */
    public Optional<Transcript> towards(double[] steady) {
        return launch(firstMesh, steady, openLoop(time -> steady))
                .flatMap(steps -> run(steps, 10 * FIRST_BARRIER).present(false))
                .flatMap(held -> launch(meshOf(held), problem.start(), held.guide(MARGIN)))
                .flatMap(this::solveRoughly);
    }

    /** A rough solution brought to full accuracy on its mesh. */
    public Optional<Transcript> polished(Transcript rough) {
        return run(rough.steps(), ROUGH_BARRIER).descendTo(FINAL_BARRIER);
    }

    /** A polished solution on a finer mesh; empty if no interval is left to divide. */
    public Optional<Transcript> sharpened(Transcript coarse) {
        return onFinerMesh(coarse, FINE_ERROR, true, FINAL_BARRIER);
    }

    private Optional<Transcript> solveRoughly(List<RadauStep> steps) {
        Optional<Transcript> solved = run(steps, FIRST_BARRIER).descendTo(ROUGH_BARRIER);
        for (int pass = 0; pass < ROUGH_PASSES; pass++) {
            Optional<Transcript> finer = solved.flatMap(last -> onFinerMesh(last, ROUGH_ERROR, false, ROUGH_BARRIER));
            if (finer.isEmpty()) {
                break;
            }
            solved = finer;
        }
        return solved;
    }

    private Optional<Transcript> onFinerMesh(Transcript coarse, double tolerance, boolean atJumps, double barrier) {
        List<Interval> mesh = Meshes.divided(problem, horizon, coarse.steps(), tolerance, atJumps);
        if (mesh.size() == coarse.steps().size()) {
            return Optional.empty();
        }
        double restart = 10 * ROUGH_BARRIER;
        return launch(mesh, problem.start(), coarse.guide(restart))
                .flatMap(steps -> run(steps, restart).descendTo(barrier));
    }

    private InteriorPoint run(List<RadauStep> steps, double barrier) {
        return new InteriorPoint(flow, horizon, steps, barrier, checkCancelled);
    }

    /** Integrates across a mesh, halving each interval that cannot be crossed in one step. */
    private Optional<List<RadauStep>> launch(List<Interval> mesh, double[] from, Guide guide) {
        List<RadauStep> steps = new ArrayList<>();
        Deque<Interval> ahead = new ArrayDeque<>(mesh);
        double[] states = from;
        while (!ahead.isEmpty()) {
            Interval interval = ahead.pop();
            double[] start = guide.start(interval, states);
            Optional<RadauStep> step = RadauStep.take(flow, interval, start, stages(interval, start, guide))
                    .filter(taken -> Barrier.tolerates(problem, taken.end()));
            if (step.isPresent()) {
                steps.add(step.get());
                states = step.get().end();
            } else if (interval.length() < 1e-7 * interval.end() + 1e-9
                    || steps.size() + ahead.size() > 2 * Meshes.MOST_INTERVALS) {
                return Optional.empty();
            } else {
                List<Interval> halves = Meshes.split(interval, 2, problem.discount());
                ahead.push(halves.get(1));
                ahead.push(halves.get(0));
            }
        }
        return Optional.of(steps);
    }

    private double[] stages(Interval interval, double[] start, Guide guide) {
        int n = problem.states();
        double[] stages = new double[Interval.STAGES * n];
        double[] origin = guide.reference(interval.start(), interval);
        for (int stage = 0; stage < Interval.STAGES; stage++) {
            double[] reference = guide.reference(interval.stageTime(stage), interval);
            for (int i = 0; i < n; i++) {
                stages[stage * n + i] = start[i] + reference[i] - origin[i];
            }
        }
        return stages;
    }

    private Guide openLoop(DoubleFunction<double[]> efforts) {
        return new Guide() {
            @Override
            public double[] start(Interval interval, double[] states) {
                double[] wanted = efforts.apply(interval.start());
                double[] point = states.clone();
                for (int j = 0; j < problem.efforts(); j++) {
                    double effort = Math.min(problem.upper(j) - MARGIN, wanted[problem.effort(j)]);
                    point[problem.effort(j)] = Math.max(problem.lower(j) + MARGIN, effort);
                }
                return point;
            }

            @Override
            public double[] reference(double time, Interval interval) {
                return new double[problem.width()];
            }
        };
    }

    private static List<Interval> meshOf(Transcript transcript) {
        return transcript.steps().stream().map(RadauStep::interval).toList();
    }
}
