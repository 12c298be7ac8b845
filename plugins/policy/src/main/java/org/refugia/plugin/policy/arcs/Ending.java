package org.refugia.plugin.policy.arcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refugia.internal.numerics.control.Regime;
import org.refugia.plugin.policy.linear.Subspaces;
import org.refugia.plugin.policy.path.Path;
import org.refugia.plugin.policy.path.Schedule;
import org.refugia.plugin.policy.problem.Horizon;
import org.refugia.plugin.policy.problem.ScaledProblem;

/**
 * Where the boundary-value problem ends, and on what conditions: {@code row·(point - reference) = 0} for each row. There
 * are as many as states, less one for each singular effort, whose switching function is zero already.
 *
 * @param rests whether the reference is a steady state, on whose stable manifold the path ends
 * @param floats whether the last phase keeps its length rather than its end, as it may where time is endless
 */
record Ending(double time, List<double[]> rows, double[] reference, boolean rests, boolean floats) {
    /** From this distance on, the approach to a steady state is taken to be exponential. */
    private static final double NEAR = 1e-3;

    /** The distance at which the path ends. The tangent then misses the stable manifold by its square. */
    private static final double ARRIVED = 1e-6;

    /** What is left of a stock that is used up, so that rounding does not take it past its bound. */
    private static final double LEFT_OVER = 1e-9;

    /** The end of a path with this schedule; empty if it has more singular efforts than states. */
    static Optional<Ending> of(CanonicalSystem system, Horizon horizon, Path path, Schedule schedule) {
        ScaledProblem problem = system.problem();
        List<Regime> regimes = schedule.lastRegimes();
        double[] reference = path.last().clone();
        if (!horizon.infinite()) {
            Arrays.fill(reference, problem.price(0), problem.effort(0), 0);
            return priced(system, regimes, path.end(), reference, false)
                    .map(ending -> regimes.contains(Regime.SINGULAR) ? ending : ending.exhausting(problem));
        }
        for (int j = 0; j < regimes.size(); j++) {
            if (regimes.get(j).atLimit()) {
                reference[problem.effort(j)] = problem.limit(j, regimes.get(j));
            }
        }
        return Saddle.near(system, regimes, reference)
                .flatMap(saddle -> onStableManifold(problem, saddle, path, schedule.lastSwitch()))
                .or(() -> priced(system, regimes, path.end(), reference, true));
    }

    /** For each stock that is used up at the end, its bound takes the place of the condition on its shadow price. */
    private Ending exhausting(ScaledProblem problem) {
        double[] point = reference.clone();
        List<double[]> conditions = new ArrayList<>();
        for (int i = 0; i < problem.states(); i++) {
            boolean usedUp = problem.isExhausted(reference, i);
            point[i] = usedUp ? problem.bound(i) + LEFT_OVER : point[i];
            conditions.add(new double[2 * problem.states()]);
            conditions.get(i)[usedUp ? i : problem.price(i)] = 1;
        }
        return new Ending(time, conditions, point, rests, floats);
    }

    private static Optional<Ending> onStableManifold(ScaledProblem problem, Saddle saddle, Path path, double from) {
        double left = problem.distance(path.last(), saddle.point());
        double earlier = problem.distance(path.at((from + path.end()) / 2), saddle.point());
        if (left > NEAR && !(left < earlier && left < 0.5)) {
            return Optional.empty();
        }
        double near =
                left > NEAR ? path.end() : path.timeFromWhich(point -> problem.distance(point, saddle.point()) <= NEAR);
        double time = Math.max(near, from) + Math.log(Math.max(left, NEAR) / ARRIVED) / saddle.decay();
        return Optional.of(new Ending(time, saddle.unstable(), saddle.point(), true, true));
    }

    /** The shadow prices are the reference's, but for the directions in which singular efforts move the states. */
    private static Optional<Ending> priced(
            CanonicalSystem system, List<Regime> regimes, double time, double[] reference, boolean floats) {
        ScaledProblem problem = system.problem();
        int n = problem.states();
        Jet junction = system.junction(time, reference);
        List<double[]> directions = IntStream.range(0, regimes.size())
                .filter(j -> regimes.get(j) == Regime.SINGULAR)
                .mapToObj(j -> IntStream.range(0, n)
                        .mapToDouble(i -> junction.slope(j, problem.price(i)))
                        .toArray())
                .toList();
        if (directions.size() > n) {
            return Optional.empty();
        }
        List<double[]> rows = new ArrayList<>();
        for (double[] overPrices : Subspaces.complement(directions, n)) {
            double[] row = new double[2 * n];
            System.arraycopy(overPrices, 0, row, n, n);
            rows.add(row);
        }
        return Optional.of(new Ending(time, rows, reference, false, floats));
    }
}
