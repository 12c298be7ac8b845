package org.refugia.plugin.policy.arcs;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.refugia.internal.numerics.control.Regime;
import org.refugia.internal.numerics.linear.Lu;
import org.refugia.internal.numerics.linear.Spectrum;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.internal.numerics.roots.Equations;
import org.refugia.internal.numerics.roots.Newton;
import org.refugia.plugin.policy.linear.Subspaces;
import org.refugia.plugin.policy.problem.ScaledProblem;

/**
 * A steady state of the canonical system that optimal paths can approach.
 *
 * @param unstable rows over the states and shadow prices that vanish on the tangent to its stable manifold
 * @param decay the slowest rate of approach
 */
record Saddle(double[] point, List<double[]> unstable, double decay) {
    private static final double SLACK = 1e-7;

    /** The saddle with these regimes near a guess, if there is one within all limits. */
    static Optional<Saddle> near(CanonicalSystem system, List<Regime> regimes, double[] guess) {
        double[] ones = new double[guess.length];
        Arrays.fill(ones, 1);
        boolean exact = system.problem().source().system().exact();
        return Newton.scaledBy(ones)
                .withTolerance(exact ? 1e-11 : 1e-6)
                .solve(equations(system, regimes), guess)
                .root()
                .filter(point -> admissible(system, regimes, point))
                .flatMap(point -> at(system, regimes, point));
    }

    private static Optional<Saddle> at(CanonicalSystem system, List<Regime> regimes, double[] point) {
        ScaledProblem problem = system.problem();
        int size = 2 * problem.states();
        Optional<double[]> linear = linearised(system.field(regimes, 0, point), size);
        if (linear.isEmpty()) {
            return Optional.empty();
        }
        // The eigenvalues pair up around δ/2, but for two at -1 that the law of each singular effort adds.
        double middle = problem.discount() / 2;
        int growing = problem.states() - Collections.frequency(regimes, Regime.SINGULAR);
        double decay = Spectrum.of(linear.get(), size).eigenvalues().stream()
                .skip(Math.max(0, growing))
                .mapToDouble(Complex::getReal)
                .map(real -> -real)
                .findFirst()
                .orElse(0);
        return Subspaces.fasterThan(middle, linear.get(), size)
                .filter(rows -> rows.size() == growing && decay > SLACK)
                .map(rows -> new Saddle(point, rows, decay));
    }

    /** The Jacobian of the states' and shadow prices' rates, with the efforts following their laws. */
    private static Optional<double[]> linearised(Jet field, int size) {
        int efforts = field.width() - size;
        double[] laws = new double[efforts * efforts];
        Arrays.setAll(laws, i -> field.slope(size + i / efforts, size + i % efforts));
        Lu lu = new Lu(efforts);
        if (!lu.factor(laws)) {
            return Optional.empty();
        }
        double[] matrix = new double[size * size];
        for (int column = 0; column < size; column++) {
            double[] response = new double[efforts];
            for (int j = 0; j < efforts; j++) {
                response[j] = -field.slope(size + j, column);
            }
            lu.solve(response);
            for (int row = 0; row < size; row++) {
                matrix[row * size + column] = field.slope(row, column);
                for (int j = 0; j < efforts; j++) {
                    matrix[row * size + column] += field.slope(row, size + j) * response[j];
                }
            }
        }
        return Optional.of(matrix).filter(Vectors::finite);
    }

    private static boolean admissible(CanonicalSystem system, List<Regime> regimes, double[] point) {
        ScaledProblem problem = system.problem();
        boolean admissible = true;
        for (int i = 0; i < problem.states(); i++) {
            admissible &= point[i] > problem.bound(i) - SLACK;
        }
        for (int j = 0; j < regimes.size(); j++) {
            double effort = point[problem.effort(j)];
            admissible &= switch (regimes.get(j)) {
                case MIN -> system.switching(j, 0, point) < SLACK;
                case MAX -> system.switching(j, 0, point) > -SLACK;
                case SINGULAR, INTERIOR -> effort > problem.lower(j) - SLACK && effort < problem.upper(j) + SLACK;
            };
        }
        return admissible;
    }

    private static Equations equations(CanonicalSystem system, List<Regime> regimes) {
        return new Equations() {
            @Override
            public void residual(double[] point, double[] residual) {
                Arrays.setAll(residual, system.field(regimes, 0, point)::value);
            }

            @Override
            public void jacobian(double[] point, double[] jacobian) {
                Jet field = system.field(regimes, 0, point);
                Arrays.setAll(jacobian, i -> field.slope(i / point.length, i % point.length));
            }
        };
    }
}
