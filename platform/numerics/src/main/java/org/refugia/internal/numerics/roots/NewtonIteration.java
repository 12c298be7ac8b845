package org.refugia.internal.numerics.roots;

import java.util.Arrays;
import org.refugia.internal.numerics.linear.Lu;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.internal.numerics.roots.Solution.Reason;

/** One run of {@link Newton}. */
final class NewtonIteration {
    private static final double SMALLEST_DAMPING = 1e-6;

    /** Rounding hides a double root to within about the square root of the machine's precision. */
    private static final double ROUNDING_FLOOR = 5e-8;

    private static final double REGULARIZATION = 1e-10;

    private final Newton settings;
    private final Equations equations;
    private final int size;
    private final Lu lu;
    private final double[] x;
    private final double[] residual;
    private final double[] jacobian;
    private final double[] weights;
    private final double[] rowNorms;
    private final double[] step;
    private final double[] trial;
    private final double[] trialStep;
    private boolean singular;

    NewtonIteration(Newton settings, Equations equations, double[] start) {
        this.settings = settings;
        this.equations = equations;
        size = start.length;
        lu = new Lu(size);
        x = start.clone();
        residual = new double[size];
        jacobian = new double[size * size];
        weights = new double[size];
        rowNorms = new double[size];
        step = new double[size];
        trial = new double[size];
        trialStep = new double[size];
    }

    Solution run() {
        equations.residual(x, residual);
        double damping = 1;
        for (int iteration = 0; iteration < settings.maxIterations(); iteration++) {
            if (vanishes()) {
                return new Solution.Converged(x, iteration, 0);
            }
            equations.jacobian(x, jacobian);
            if (!Vectors.finite(residual) || !Vectors.finite(jacobian)) {
                return new Solution.Failed(Reason.UNDEFINED, x);
            }
            if (!factor()) {
                return new Solution.Failed(Reason.SINGULAR, x);
            }
            double length = correction(step);
            if (!Double.isFinite(length)) {
                return new Solution.Failed(Reason.SINGULAR, x);
            }
            if (length <= settings.tolerance()) {
                return finish(iteration + 1, length);
            }
            damping = advance(length, length < ROUNDING_FLOOR ? 1 : Math.min(1, 8 * damping));
            if (damping == 0) {
                return length < ROUNDING_FLOOR && !singular
                        ? new Solution.Converged(x, iteration + 1, length)
                        : new Solution.Failed(singular ? Reason.SINGULAR : Reason.STALLED, x);
            }
        }
        return new Solution.Failed(Reason.TOO_MANY_ITERATIONS, x);
    }

    private boolean vanishes() {
        for (double entry : residual) {
            if (entry != 0) {
                return false;
            }
        }
        return true;
    }

    /** A least-squares step also vanishes at a minimum of the residual, which is no root. */
    private Solution finish(int iterations, double length) {
        for (int i = 0; singular && i < size; i++) {
            if (Math.abs(residual[i]) > 10 * size * settings.tolerance() * rowNorms[i]) {
                return new Solution.Failed(Reason.SINGULAR, x);
            }
        }
        move(1);
        return new Solution.Converged(trial, iterations, length);
    }

    /** Takes the longest step that passes the test, and returns its share of the full step; 0 if none does. */
    private double advance(double length, double first) {
        double smallest = length < ROUNDING_FLOOR ? 0.5 : SMALLEST_DAMPING / Math.max(1, length);
        for (double damping = first; damping >= smallest; damping /= damping > 0.2 ? 2 : 8) {
            move(damping);
            equations.residual(trial, residual);
            if (correction(trialStep) <= (1 - damping / 4) * length) {
                System.arraycopy(trial, 0, x, 0, size);
                return damping;
            }
        }
        return 0;
    }

    private void move(double damping) {
        for (int i = 0; i < size; i++) {
            trial[i] = Math.min(settings.upper()[i], Math.max(settings.lower()[i], x[i] - damping * step[i]));
        }
    }

    private boolean factor() {
        for (int j = 0; j < size; j++) {
            weights[j] = Math.max(Math.abs(x[j]), settings.scales()[j]);
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                jacobian[i * size + j] *= weights[j];
            }
        }
        singular = !lu.factor(jacobian);
        return !singular || factorLeastSquares();
    }

    /** Levenberg and Marquardt's matrix JᵀJ + μI, whose steps lead to the nearest point of a line of roots. */
    private boolean factorLeastSquares() {
        for (int i = 0; i < size; i++) {
            rowNorms[i] = Vectors.norm(Arrays.copyOfRange(jacobian, i * size, (i + 1) * size));
            for (int j = 0; rowNorms[i] > 0 && j < size; j++) {
                jacobian[i * size + j] /= rowNorms[i];
            }
        }
        double[] normal = Vectors.product(Vectors.transpose(jacobian, size), jacobian, size);
        for (int i = 0; i < size; i++) {
            normal[i * size + i] += REGULARIZATION;
        }
        return lu.factor(normal);
    }

    /** Fills {@code correction} for the current residual and the factored Jacobian, and returns its scaled length. */
    private double correction(double[] correction) {
        if (singular) {
            Arrays.fill(correction, 0);
            for (int i = 0; i < size; i++) {
                for (int j = 0; rowNorms[i] > 0 && j < size; j++) {
                    correction[j] += jacobian[i * size + j] * residual[i] / rowNorms[i];
                }
            }
        } else {
            System.arraycopy(residual, 0, correction, 0, size);
        }
        lu.solve(correction);
        double length = Vectors.norm(correction);
        for (int j = 0; j < size; j++) {
            correction[j] *= weights[j];
        }
        return length;
    }
}
