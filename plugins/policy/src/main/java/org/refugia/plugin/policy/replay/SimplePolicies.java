package org.refugia.plugin.policy.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refugia.fault.ComputationException;
import org.refugia.internal.numerics.control.Regime;
import org.refugia.internal.support.text.Numbers;
import org.refugia.plugin.policy.path.Arc;
import org.refugia.plugin.policy.path.Schedule;
import org.refugia.plugin.policy.problem.Horizon;
import org.refugia.plugin.policy.problem.PointFunction;
import org.refugia.plugin.policy.problem.ScaledProblem;

/** The policies that much of the literature takes for optimal. Both end with the efforts E* of a steady state. */
public final class SimplePolicies {
    private final ScaledProblem problem;
    private final Horizon horizon;
    private final Replay replay;
    private final double[] steady;
    private final double[][] levers;
    private final PointFunction rates;

    SimplePolicies(ScaledProblem problem, Horizon horizon, Replay replay, double[] steady, double[][] levers) {
        this.problem = problem;
        this.horizon = horizon;
        this.replay = replay;
        this.steady = steady;
        this.levers = levers;
        rates = problem.compile(problem.rates());
    }

    /** E* from the start. */
    public Outcome constant() {
        return follow(IntStream.range(0, levers.length)
                .mapToObj(j -> Optional.<Regime>empty())
                .toList());
    }

    /**
     * Each effort at a limit until its stock arrives at its steady level, and then at E*. That is the most rapid
     * approach path, which is optimal for a single stock (Clark, Mathematical Bioeconomics, chapter 2).
     *
     * @return empty if it would start at an upper limit that the model does not have
     */
    public Optional<Outcome> rule() {
        List<Optional<Regime>> first =
                IntStream.range(0, levers.length).mapToObj(this::firstLimit).toList();
        for (int j = 0; j < first.size(); j++) {
            if (first.get(j).equals(Optional.of(Regime.MAX))
                    && !problem.source().controls().get(j).hasUpperLimit()) {
                return Optional.empty();
            }
        }
        return Optional.of(follow(first));
    }

    /** The stock of an effort: the state whose steady level it changes fastest, in proportion. */
    private int fishedStock(int effort) {
        int fished = 0;
        double strongest = 0;
        for (int i = 0; i < problem.states(); i++) {
            double mortality = Math.abs(levers[effort][i]) / Math.max(Math.abs(steady[i]), 1e-9);
            if (mortality > strongest * (1 + 1e-9)) {
                strongest = mortality;
                fished = i;
            }
        }
        return fished;
    }

    private Outcome follow(List<Optional<Regime>> first) {
        Voyage voyage = replay.embark(new DrivenSystem(problem, problem.source().rent(), false));
        voyage.watch(this::requireStock);
        double[] efforts = steady.clone();
        double[] arrivals = new double[first.size()];
        List<Integer> waiting = new ArrayList<>();
        for (int j = 0; j < first.size(); j++) {
            if (first.get(j).isPresent()) {
                efforts[problem.effort(j)] = problem.limit(j, first.get(j).get());
                arrivals[j] = Double.POSITIVE_INFINITY;
                waiting.add(j);
            }
        }
        waiting.removeIf(j -> efforts[problem.effort(j)] == steady[problem.effort(j)]);
        while (!waiting.isEmpty() && voyage.time() < replay.last()) {
            voyage.hold(efforts, replay.last(), point -> waiting.stream().anyMatch(j -> arrived(j, point, 0)));
            for (int j : List.copyOf(waiting)) {
                if (arrived(j, voyage.point(), 1e-8)) {
                    efforts[problem.effort(j)] = steady[problem.effort(j)];
                    arrivals[j] = voyage.time();
                    waiting.remove(Integer.valueOf(j));
                }
            }
        }
        replay.holdForGood(voyage, efforts, Optional.of(steady).filter(any -> waiting.isEmpty()));
        return voyage.outcome(schedule(first, arrivals), 0, false);
    }

    /** A fixed catch cannot be taken from an empty stock, though the rent's formula would go on paying for it. */
    private void requireStock(double time, double[] point) {
        for (int i = 0; i < problem.states(); i++) {
            if (problem.isExhausted(point, i) && !problem.isExhausted(steady, i) && rates.at(time, point)[i] < 0) {
                throw new ComputationException(
                        "it exhausts " + problem.source().system().stateNames().get(i) + " at t = "
                                + Numbers.rounded(problem.units().modelTime(time), 4) + ", and cannot go on");
            }
        }
    }

    /** The limit that moves an effort's stock towards its steady level; empty if it is there already. */
    private Optional<Regime> firstLimit(int effort) {
        double excess = excess(effort, problem.start());
        if (excess == 0) {
            return Optional.empty();
        }
        boolean raises = levers[effort][fishedStock(effort)] > 0;
        return Optional.of((excess > 0) == raises ? Regime.MIN : Regime.MAX);
    }

    private boolean arrived(int effort, double[] point, double slack) {
        return Math.signum(excess(effort, problem.start())) * excess(effort, point) <= slack;
    }

    private double excess(int effort, double[] point) {
        int stock = fishedStock(effort);
        return point[stock] - steady[stock];
    }

    private Schedule schedule(List<Optional<Regime>> first, double[] arrivals) {
        double end = horizon.infinite() ? Double.MAX_VALUE : horizon.end();
        List<List<Arc>> arcs = new ArrayList<>();
        for (int j = 0; j < arrivals.length; j++) {
            double arrival = Math.min(end, arrivals[j]);
            arcs.add(Arrays.asList(
                    new Arc(first.get(j).orElse(steadyRegime(j)), 0, arrival), new Arc(steadyRegime(j), arrival, end)));
        }
        return new Schedule(arcs).without(arc -> arc.length() == 0);
    }

    private Regime steadyRegime(int effort) {
        return problem.regime(effort, steady[problem.effort(effort)], 0);
    }
}
