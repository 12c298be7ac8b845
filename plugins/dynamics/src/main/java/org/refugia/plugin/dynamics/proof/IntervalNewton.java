package org.refugia.plugin.dynamics.proof;

import java.util.Arrays;
import java.util.Optional;
import org.refugia.internal.numerics.interval.Interval;
import org.refugia.internal.numerics.linear.Lu;

/**
 * An interval Jacobian J, multiplied by an approximate inverse C of its middle, and the three tests that rest on it.
 * See Neumaier, Interval Methods for Systems of Equations, 1990, chapter 5.
 */
final class IntervalNewton {
    private final int size;
    private final double[] inverse;
    private final Interval[] product;

    private IntervalNewton(Interval[] jacobian, double[] inverse, int size) {
        this.size = size;
        this.inverse = inverse;
        product = new Interval[size * size];
        Arrays.fill(product, Interval.ZERO);
        for (int k = 0; k < jacobian.length; k++) {
            for (int i = 0; !jacobian[k].isZero() && i < size; i++) {
                int entry = i * size + k % size;
                product[entry] = product[entry].plus(jacobian[k].times(inverse[i * size + k / size]));
            }
        }
    }

    /** Empty if the middle of the Jacobian is singular. */
    static Optional<IntervalNewton> of(Interval[] jacobian, int size) {
        Lu lu = new Lu(size);
        return Optional.of(lu)
                .filter(factors -> factors.factor(Boxes.middle(jacobian)))
                .map(Lu::inverse)
                .filter(inverse -> Arrays.stream(inverse).allMatch(Double::isFinite))
                .map(inverse -> new IntervalNewton(jacobian, inverse, size));
    }

    /**
     * Whether CJ is an H-matrix. Then every matrix in J is regular, and the box holds at most one root. The weights
     * that show it are solved for, so units do not matter.
     */
    boolean injective(double[] scales) {
        double[] comparison = new double[size * size];
        Arrays.setAll(comparison, k -> k / size == k % size ? product[k].abs().low() : -product[k].magnitude());
        Lu lu = new Lu(size);
        if (!lu.factor(comparison)) {
            return false;
        }
        double[] weights = scales.clone();
        lu.solve(weights);
        for (int i = 0; i < size; i++) {
            Interval sum = Interval.ZERO;
            for (int j = 0; j < size; j++) {
                sum = sum.plus(Interval.of(weights[j]).times(comparison[i * size + j]));
            }
            if (!(weights[i] > 0 && sum.low() > 0)) {
                return false;
            }
        }
        return true;
    }

    /** One Gauss-Seidel sweep (Hansen and Sengupta). It shrinks the box in place, and returns false if it is rootless. */
    boolean contract(Interval[] box, double[] centre, Interval[] residual) {
        Interval[] offsets = offsets(box, centre);
        for (int i = 0; i < size; i++) {
            Interval rest = preconditioned(i, residual);
            for (int j = 0; j < size; j++) {
                rest = j == i ? rest : rest.plus(product[i * size + j].times(offsets[j]));
            }
            offsets[i] = offsets[i].solving(product[i * size + i], rest.negate());
            box[i] = box[i].intersect(offsets[i].plus(Interval.of(centre[i])));
            if (box[i].isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Krawczyk's operator {@code c - C f(c) + (I - CJ)(X - c)}. If it maps the box into itself, a root lies there. */
    Interval[] krawczyk(Interval[] box, double[] centre, Interval[] residual) {
        Interval[] offsets = offsets(box, centre);
        Interval[] image = new Interval[size];
        for (int i = 0; i < size; i++) {
            Interval change = preconditioned(i, residual).negate();
            for (int j = 0; j < size; j++) {
                change = change.plus(
                        Interval.of(i == j ? 1 : 0).minus(product[i * size + j]).times(offsets[j]));
            }
            image[i] = change.plus(Interval.of(centre[i]));
        }
        return image;
    }

    private Interval preconditioned(int row, Interval[] residual) {
        Interval sum = Interval.ZERO;
        for (int j = 0; j < size; j++) {
            sum = sum.plus(residual[j].times(inverse[row * size + j]));
        }
        return sum;
    }

    private Interval[] offsets(Interval[] box, double[] centre) {
        Interval[] offsets = new Interval[size];
        Arrays.setAll(offsets, i -> box[i].minus(Interval.of(centre[i])));
        return offsets;
    }
}
