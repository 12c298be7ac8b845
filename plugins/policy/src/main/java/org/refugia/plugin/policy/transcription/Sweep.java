package org.refugia.plugin.policy.transcription;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.refugia.plugin.policy.problem.ScaledProblem;
import org.refugia.plugin.policy.transcription.StepExpansion.Quadratic;

/**
 * The backward pass of differential dynamic programming (Jacobson and Mayne, 1970): a Newton step for all efforts, in
 * time proportional to the number of intervals, and as a feedback law, so that unstable dynamics do no harm.
 *
 * @param gain the rate at which the step raises the objective
 * @param largestLocalGain the most that it gains in one interval, per unit of time and not discounted
 */
record Sweep(List<Law> laws, double gain, double largestLocalGain) {
    /**
     * The change of one interval's efforts.
     *
     * @param rows for each effort, its response to each state, and last its own step
     * @param prices the shadow prices at the interval's start
     */
    record Law(double[][] rows, double[] prices) {
        /** The point with these states and the efforts that the law gives there. */
        double[] apply(ScaledProblem problem, double[] reference, double[] states, double share) {
            int n = problem.states();
            double[] point = states.clone();
            for (int j = 0; j < rows.length; j++) {
                double present = reference[problem.effort(j)];
                double wanted = present + share * rows[j][n];
                for (int i = 0; i < n; i++) {
                    wanted += rows[j][i] * (states[i] - reference[i]);
                }
                point[problem.effort(j)] = Barrier.inside(problem, j, present, wanted);
            }
            return point;
        }
    }

    private static final double MOST_LOCAL_DAMPING = 1e30;

    /**
     * The sweep; empty if the problem is not concave at this damping.
     *
     * @param forced whether to make each interval concave that is not, by forgetting the curvature of what follows and
     *     damping it alone. Along an unstable path that curvature can outgrow any common damping
     */
    static Optional<Sweep> of(
            List<StepExpansion> steps, double[] finalPrices, Barrier barrier, double damping, boolean forced) {
        int n = finalPrices.length;
        Quadratic later = new Quadratic(finalPrices.clone(), new double[n * n]);
        List<Law> laws = new ArrayList<>();
        double gain = 0;
        double largest = 0;
        for (int k = steps.size() - 1; k >= 0; k--) {
            RadauStep step = steps.get(k).step();
            barrier.addStockTerms(step, later);
            Quadratic value = steps.get(k).pullBack(later);
            barrier.addEffortTerms(k, step, damping, value);
            double[][] tableau = tableau(value);
            for (double more = 1; !maximise(tableau, n); more *= 10) {
                if (!forced || more > MOST_LOCAL_DAMPING) {
                    return Optional.empty();
                }
                value = steps.get(k).pullBack(new Quadratic(later.gradient(), new double[n * n]));
                barrier.addEffortTerms(k, step, damping + more, value);
                tableau = tableau(value);
            }
            later = ofStates(tableau, n);
            Law law = law(tableau, later.gradient().clone());
            double local = 0;
            for (int j = 0; j < law.rows().length; j++) {
                local += value.gradient()[n + j] * law.rows()[j][n];
            }
            gain = local + step.interval().decay() * gain;
            largest = Math.max(largest, local / step.interval().weight());
            laws.add(law);
        }
        Collections.reverse(laws);
        return Double.isFinite(gain) ? Optional.of(new Sweep(laws, gain, largest)) : Optional.empty();
    }

    /** The Hessian's rows, each followed by the gradient's entry. */
    private static double[][] tableau(Quadratic value) {
        int inputs = value.gradient().length;
        double[][] tableau = new double[inputs][inputs + 1];
        for (int i = 0; i < inputs; i++) {
            System.arraycopy(value.hessian(), i * inputs, tableau[i], 0, inputs);
            tableau[i][inputs] = value.gradient()[i];
        }
        return tableau;
    }

    /** Eliminates the efforts by Gauss-Jordan steps. There is a maximum exactly if every pivot is negative. */
    private static boolean maximise(double[][] tableau, int states) {
        for (int pivot = states; pivot < tableau.length; pivot++) {
            double[] source = tableau[pivot];
            if (!(source[pivot] < 0)) {
                return false;
            }
            for (int i = 0; i < tableau.length; i++) {
                double factor = tableau[i][pivot] / source[pivot];
                for (int j = 0; i != pivot && j < source.length; j++) {
                    tableau[i][j] -= factor * source[j];
                }
            }
        }
        return true;
    }

    private static Quadratic ofStates(double[][] tableau, int n) {
        Quadratic value = new Quadratic(new double[n], new double[n * n]);
        for (int i = 0; i < n; i++) {
            value.gradient()[i] = tableau[i][tableau.length];
            for (int j = 0; j < n; j++) {
                value.hessian()[i * n + j] = (tableau[i][j] + tableau[j][i]) / 2;
            }
        }
        return value;
    }

    private static Law law(double[][] tableau, double[] prices) {
        int n = prices.length;
        double[][] rows = new double[tableau.length - n][n + 1];
        for (int j = 0; j < rows.length; j++) {
            double[] row = tableau[n + j];
            double pivot = row[n + j];
            Arrays.setAll(rows[j], i -> -row[i < n ? i : tableau.length] / pivot);
        }
        return new Law(rows, prices);
    }
}
