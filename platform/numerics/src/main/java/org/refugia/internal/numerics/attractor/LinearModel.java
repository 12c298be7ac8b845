package org.refugia.internal.numerics.attractor;

import java.util.Arrays;
import org.refugia.internal.numerics.linear.Lu;
import org.refugia.internal.numerics.linear.Vectors;

/**
 * A {@link Motion} near one point. Vectors cover all states.
 *
 * @param free the states that move
 * @param jacobian of the free states
 * @param sizes what a step in each state is compared with
 * @param noise the error in each displacement
 */
record LinearModel(
        double[] point,
        double[] displacement,
        int[] free,
        double[] jacobian,
        Modes modes,
        double[] sizes,
        double[] noise) {

    /** Whether the displacement cannot be told from zero. */
    boolean atRest() {
        return Arrays.stream(free).allMatch(i -> Math.abs(displacement[i]) <= noise[i]);
    }

    /** A linearly implicit Euler step of this duration; an infinite one is Newton's step. NaN if there is none. */
    double[] step(double duration) {
        return solve(duration, displacement);
    }

    /** The length of a step, relative to the sizes. */
    double length(double[] step) {
        return Vectors.scaledNorm(step, sizes);
    }

    /** The correction to a step for what the model fails to foresee of the displacement at its end. */
    double[] correction(double duration, double[] end, double[] displacementAtEnd) {
        double[] surprise = new double[point.length];
        for (int i = 0; i < free.length; i++) {
            surprise[free[i]] = displacementAtEnd[free[i]] - displacement[free[i]];
            for (int j = 0; j < free.length; j++) {
                surprise[free[i]] -= jacobian[i * free.length + j] * (end[free[j]] - point[free[j]]);
            }
        }
        return solve(duration, surprise);
    }

    private double[] solve(double duration, double[] right) {
        double[] matrix = Arrays.stream(jacobian).map(entry -> -entry).toArray();
        for (int i = 0; i < free.length; i++) {
            matrix[i * free.length + i] += 1 / duration;
        }
        double[] solution = new double[point.length];
        Lu lu = new Lu(free.length);
        if (!lu.factor(matrix)) {
            Arrays.fill(solution, Double.NaN);
            return solution;
        }
        double[] reduced = Arrays.stream(free).mapToDouble(i -> right[i]).toArray();
        lu.solve(reduced);
        for (int i = 0; i < free.length; i++) {
            solution[free[i]] = reduced[i];
        }
        return solution;
    }
}
