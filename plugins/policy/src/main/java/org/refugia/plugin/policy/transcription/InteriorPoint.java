package org.refugia.plugin.policy.transcription;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.refugia.plugin.policy.problem.Horizon;
import org.refugia.plugin.policy.problem.ScaledProblem;

/**
 * One run of a primal-dual interior-point method on a fixed mesh. Every iterate is a trajectory of the discretized
 * model, with its efforts within their limits, so a run that stops early still leaves a policy.
 */
final class InteriorPoint {
    private static final int MAX_ITERATIONS = 250;
    private static final int MAX_HALVINGS = 10;
    private static final double BARRIER_FACTOR = 0.1;
    private static final double SUFFICIENT_GAIN = 1e-4;
    private static final double ROUNDING = 1e-13;
    private static final double LEAST_DAMPING = 1e-9;
    private static final double MOST_DAMPING = 1e9;
    private static final double MOST_COMMON_DAMPING = 10;

    /** With more damping than this, a small gain shows only that the steps are short. */
    private static final double HONEST_DAMPING = 1e-2;

    /** Iterations granted to late intervals, which discounting hides from the objective, at each barrier weight. */
    private static final int PATIENCE = 4;

    /** After so many trials that leave the states' bounds, with no long step between, it takes a finer mesh to go on. */
    private static final int MOST_BLOCKED = 30;

    private final Flow flow;
    private final ScaledProblem problem;
    private final Barrier barrier;
    private final Runnable checkCancelled;
    private final double[] target;
    private final double[] finalPrices;

    /** The steady rent. Subtracting it keeps a long horizon from drowning the approach in rounding error. */
    private final double baseRent;

    private List<RadauStep> steps;
    private List<StepExpansion> expansions;
    private int blocked;
    private double damping;
    private double lastNeededDamping = 1e-4;

    InteriorPoint(Flow flow, Horizon horizon, List<RadauStep> steps, double weight, Runnable checkCancelled) {
        this.flow = flow;
        this.steps = steps;
        this.checkCancelled = checkCancelled;
        problem = flow.problem();
        barrier = new Barrier(problem, steps, weight);
        int n = problem.states();
        target = horizon.steady().orElse(new double[problem.width()]);
        finalPrices = Arrays.copyOfRange(target, n, 2 * n);
        baseRent = horizon.steady().map(steady -> flow.at(0, steady).rent()).orElse(0.0);
        expansions = expand(steps);
    }

    /** The trajectory as it is, with its feedback laws; empty if it has no finite derivatives. */
    Optional<Transcript> present(boolean converged) {
        return sweep().map(sweep -> transcript(sweep, converged));
    }

    /** Follows the barrier problems' maxima down to a weight. */
    Optional<Transcript> descendTo(double finalWeight) {
        int waited = 0;
        for (int iteration = 0;
                iteration < MAX_ITERATIONS && damping < MOST_DAMPING && blocked < MOST_BLOCKED;
                iteration++) {
            checkCancelled.run();
            Optional<Sweep> found = sweep();
            if (found.isEmpty()) {
                return Optional.empty();
            }
            Sweep sweep = found.get();
            double weight = barrier.weight();
            if (sweep.gain() < weight && (sweep.largestLocalGain() < weight || ++waited > PATIENCE)) {
                if (weight <= finalWeight) {
                    return Optional.of(transcript(sweep, damping < HONEST_DAMPING));
                }
                barrier.setWeight(Math.max(finalWeight, BARRIER_FACTOR * weight));
                waited = 0;
            } else {
                advance(sweep);
            }
        }
        damping = 0;
        return present(false);
    }

    private Transcript transcript(Sweep sweep, boolean converged) {
        double lasting = problem.discount() > 0 ? baseRent / problem.discount() : 0;
        return new Transcript(problem, expansions, sweep, finalPrices, objective(steps, false) + lasting, converged);
    }

    /** Damps the Newton step no more than it takes to make the problem concave. */
    private Optional<Sweep> sweep() {
        Optional<Sweep> sweep = Sweep.of(expansions, finalPrices, barrier, damping, false);
        double trial = Math.max(lastNeededDamping / 4, LEAST_DAMPING);
        while (sweep.isEmpty() && trial < MOST_COMMON_DAMPING) {
            lastNeededDamping = trial;
            sweep = Sweep.of(expansions, finalPrices, barrier, damping + trial, false);
            trial *= 4;
        }
        return sweep.or(() -> Sweep.of(expansions, finalPrices, barrier, damping, true));
    }

    /** A backtracking line search; the damping rises when only short steps succeed, and falls after full ones. */
    private void advance(Sweep sweep) {
        double before = objective(steps, true);
        for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
            double share = Math.scalb(1.0, -halvings);
            double needed = before + SUFFICIENT_GAIN * share * sweep.gain() - ROUNDING * (1 + Math.abs(before));
            Optional<List<RadauStep>> trial = rollOut(sweep, share);
            blocked = trial.isEmpty() ? blocked + 1 : halvings <= 2 ? 0 : blocked;
            if (trial.isPresent() && objective(trial.get(), true) >= needed) {
                barrier.follow(steps, trial.get());
                steps = trial.get();
                expansions = expand(steps);
                if (halvings == 0) {
                    damping = damping < LEAST_DAMPING ? 0 : damping / 10;
                } else if (halvings > 2) {
                    damping = Math.max(4 * damping, barrier.weight());
                }
                return;
            }
        }
        damping = Math.max(100 * damping, 100 * barrier.weight());
    }

    private Optional<List<RadauStep>> rollOut(Sweep sweep, double share) {
        List<RadauStep> next = new ArrayList<>(steps.size());
        double[] states = steps.get(0).start();
        for (int k = 0; k < steps.size(); k++) {
            RadauStep old = steps.get(k);
            double[] start = sweep.laws().get(k).apply(problem, old.start(), states, share);
            Optional<RadauStep> step = RadauStep.take(
                    flow, old.interval(), start, expansions.get(k).predict(start));
            if (step.isEmpty() || !Barrier.tolerates(problem, step.get().end())) {
                return Optional.empty();
            }
            next.add(step.get());
            states = step.get().end();
        }
        return Optional.of(next);
    }

    private double objective(List<RadauStep> trajectory, boolean withBarrier) {
        double value = 0;
        double[] last = trajectory.get(trajectory.size() - 1).end();
        for (int i = 0; i < finalPrices.length; i++) {
            value += finalPrices[i] * (last[i] - target[i]);
        }
        for (int k = trajectory.size() - 1; k >= 0; k--) {
            RadauStep step = trajectory.get(k);
            Interval interval = step.interval();
            value = step.rent() - baseRent * interval.weight() + interval.decay() * value;
            value += withBarrier ? barrier.value(step) : 0;
        }
        return value;
    }

    private List<StepExpansion> expand(List<RadauStep> trajectory) {
        return trajectory.stream().map(step -> new StepExpansion(flow, step)).toList();
    }
}
