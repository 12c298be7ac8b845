package org.refugia.plugin.integrators;

import java.util.function.DoubleFunction;
import org.refugia.system.SmoothSystem;

/** A system with a known solution, which counts how often it is evaluated. */
final class Problem implements SmoothSystem {
    interface Formula {
        double[] at(double time, double[] state);
    }

    private final Formula rates;
    private final Formula jacobian;
    private final DoubleFunction<double[]> solution;
    int evaluations;
    double lastJacobianTime = Double.NaN;

    Problem(Formula rates, Formula jacobian, DoubleFunction<double[]> solution) {
        this.rates = rates;
        this.jacobian = jacobian;
        this.solution = solution;
    }

    static Problem logistic() {
        return new Problem((t, x) -> new double[] {x[0] * (1 - x[0])}, (t, x) -> new double[] {1 - 2 * x[0]}, t ->
                new double[] {1 / (1 + 9 * Math.exp(-t))});
    }

    static Problem oscillator() {
        return new Problem((t, x) -> new double[] {x[1], -x[0]}, (t, x) -> new double[] {0, 1, -1, 0}, t ->
                new double[] {Math.sin(t), Math.cos(t)});
    }

    /** Prothero and Robinson's problem: whatever the pull towards it, the solution is the sine. */
    static Problem pulledSine(DoubleFunction<Double> pull) {
        return new Problem(
                (t, x) -> new double[] {Math.cos(t) - pull.apply(t) * (x[0] - Math.sin(t))},
                (t, x) -> new double[] {-pull.apply(t)},
                t -> new double[] {Math.sin(t)});
    }

    double[] solution(double time) {
        return solution.apply(time);
    }

    @Override
    public int dimension() {
        return solution(0).length;
    }

    @Override
    public void rates(double time, double[] state, double[] values) {
        evaluations++;
        System.arraycopy(rates.at(time, state), 0, values, 0, values.length);
    }

    @Override
    public void jacobian(double time, double[] state, double[] values) {
        lastJacobianTime = time;
        System.arraycopy(jacobian.at(time, state), 0, values, 0, values.length);
    }

    @Override
    public void timeDerivative(double time, double[] state, double[] derivative) {
        throw new AssertionError("none of these integrators needs it");
    }
}
