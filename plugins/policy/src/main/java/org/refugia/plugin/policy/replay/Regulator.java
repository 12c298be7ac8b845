package org.refugia.plugin.policy.replay;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.refugia.internal.numerics.linear.Lu;
import org.refugia.internal.numerics.linear.Spectrum;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.math.Expression;
import org.refugia.plugin.policy.linear.Subspaces;
import org.refugia.plugin.policy.problem.PointFunction;
import org.refugia.plugin.policy.problem.ScaledProblem;

/**
 * Linear-quadratic feedback about a point of a plan. Where the planned path is unstable, as below the stock of maximum
 * yield under a fixed catch, the efforts of the plan alone would lose it to rounding error.
 */
final class Regulator {
    /** An effort this near to a limit has no room to correct with. */
    private static final double ROOM = 1e-4;

    private final ScaledProblem problem;
    private final PointFunction byStates;
    private final PointFunction byEfforts;
    private final int n;

    Regulator(ScaledProblem problem) {
        this.problem = problem;
        n = problem.states();
        List<Expression> point = problem.point();
        byStates = problem.compile(problem.algebra().jacobian(problem.rates(), point.subList(0, n)));
        byEfforts = problem.compile(problem.algebra().jacobian(problem.rates(), point.subList(2 * n, point.size())));
    }

    /** Whether a steady state repels when its efforts are held constant. */
    boolean repels(double[] steady) {
        double[] jacobian = byStates.at(0, steady);
        return Vectors.finite(jacobian) && Spectrum.of(jacobian, n).flowStability() == Stability.UNSTABLE;
    }

    /** For each effort, how it rises or falls with each state's rate: its column of the input matrix B. */
    double[][] levers(double time, double[] point) {
        double[] slopes = byEfforts.at(time, point);
        double[][] levers = new double[problem.efforts()][n];
        for (int i = 0; i < slopes.length; i++) {
            levers[i % levers.length][i / levers.length] = slopes[i];
        }
        return levers;
    }

    /** The gains BᵀP, where P solves the Riccati equation with unit weights; zero where it has no solution. */
    double[][] gains(double time, double[] point) {
        double[][] gains = levers(time, point);
        for (int j = 0; j < gains.length; j++) {
            double effort = point[problem.effort(j)];
            if (Math.min(effort - problem.lower(j), problem.upper(j) - effort) < ROOM) {
                Arrays.fill(gains[j], 0);
            }
        }
        Optional<double[]> riccati = Subspaces.fasterThan(0, hamiltonian(byStates.at(time, point), gains), 2 * n)
                .filter(rows -> rows.size() == n)
                .flatMap(this::graph);
        Arrays.setAll(gains, j -> riccati.map(p -> Vectors.apply(p, gains[j])).orElse(new double[n]));
        return gains;
    }

    private double[] hamiltonian(double[] jacobian, double[][] levers) {
        int size = 2 * n;
        double[] matrix = new double[size * size];
        for (int i = 0; i < n; i++) {
            matrix[(n + i) * size + i] = -1;
            for (int k = 0; k < n; k++) {
                matrix[i * size + k] = jacobian[i * n + k];
                matrix[(n + k) * size + n + i] = -jacobian[i * n + k];
                for (double[] lever : levers) {
                    matrix[i * size + n + k] -= lever[i] * lever[k];
                }
            }
        }
        return matrix;
    }

    /** The P for which the rows vanish on every (x, Px). It is symmetric. */
    private Optional<double[]> graph(List<double[]> rows) {
        double[] right = new double[n * n];
        Arrays.setAll(right, i -> rows.get(i / n)[n + i % n]);
        Lu lu = new Lu(n);
        if (!lu.factor(right)) {
            return Optional.empty();
        }
        double[] left = new double[n * n];
        Arrays.setAll(left, i -> -rows.get(i / n)[i % n]);
        return Optional.of(Vectors.product(lu.inverse(), left, n));
    }
}
