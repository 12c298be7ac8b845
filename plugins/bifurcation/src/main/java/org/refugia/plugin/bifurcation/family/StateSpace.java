package org.refugia.plugin.bifurcation.family;

import java.util.Arrays;
import java.util.List;
import org.refugia.model.State;
import org.refugia.system.CompiledSystem;

/**
 * The states' ranges and sizes. Its methods read the states from the front of a longer array.
 *
 * @param floors steps are relative to a state down to this size
 * @param sizes the largest that each state has been seen to be
 */
public record StateSpace(double[] lower, double[] upper, double[] floors, double[] sizes) {
    private static final double ROUNDING = 1e-9;

    /** A state this many times its size is taken to be on its way to infinity. */
    private static final double FAR = 1e6;

    /**
     * Measures the states.
     *
     * @param slices the equilibria at several values of the parameters
     * @param fallback sizes for the states that are zero in all of them
     */
    public static StateSpace of(CompiledSystem system, List<List<double[]>> slices, double[] fallback) {
        double[] floors = new double[system.dimension()];
        double[] sizes = new double[floors.length];
        for (int i = 0; i < floors.length; i++) {
            double[] seen = magnitudes(slices, i, 1e-12 * fallback[i]);
            floors[i] = 0.02 * (seen.length == 0 ? fallback[i] : seen[seen.length / 4]);
            sizes[i] = seen.length == 0 ? fallback[i] : seen[seen.length - 1];
        }
        double[] upper =
                system.definition().states().stream().mapToDouble(State::max).toArray();
        return new StateSpace(system.lowerBounds(), upper, floors, sizes);
    }

    private static double[] magnitudes(List<List<double[]>> slices, int state, double negligible) {
        return slices.stream()
                .mapToDouble(slice -> slice.stream()
                        .mapToDouble(x -> Math.abs(x[state]))
                        .max()
                        .orElse(0))
                .filter(size -> size > negligible)
                .sorted()
                .toArray();
    }

    public int dimension() {
        return lower.length;
    }

    /** The change of a state that counts as 1 near this value. */
    public double scale(int state, double value) {
        return Math.sqrt(value * value + floors[state] * floors[state]);
    }

    public boolean contains(double[] point) {
        for (int i = 0; i < lower.length; i++) {
            if (!(point[i] >= lower[i] - slack(i, lower[i]) && point[i] <= upper[i] + slack(i, upper[i]))) {
                return false;
            }
        }
        return true;
    }

    /** Whether a state is so large that the branch must be escaping to infinity. */
    public boolean far(double[] point) {
        for (int i = 0; i < lower.length; i++) {
            if (Math.abs(point[i]) > FAR * sizes[i]) {
                return true;
            }
        }
        return false;
    }

    /** Whether a state is at its lower bound, to within rounding. */
    public boolean atBound(int state, double[] point) {
        return nearBound(state, point, ROUNDING);
    }

    /** Whether a state is within this share of its scale of its lower bound. */
    public boolean nearBound(int state, double[] point, double share) {
        return Double.isFinite(lower[state])
                && Math.abs(point[state] - lower[state]) <= share * scale(state, lower[state]);
    }

    /** A copy in which the states that only rounding parts from their lower bound are at it. */
    public double[] snap(double[] point) {
        double[] snapped = point.clone();
        Arrays.setAll(snapped, i -> i < lower.length && atBound(i, point) ? lower[i] : point[i]);
        return snapped;
    }

    private double slack(int state, double bound) {
        return ROUNDING * scale(state, bound);
    }
}
