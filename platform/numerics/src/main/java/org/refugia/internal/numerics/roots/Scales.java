package org.refugia.internal.numerics.roots;

import java.util.Arrays;
import java.util.List;
import org.refugia.system.CompiledSystem;

/** Typical sizes of states, by which methods make themselves indifferent to units. */
public final class Scales {
    private static final double FACTOR = 4;
    private static final double SMALLEST = 1e-30;
    private static final double LARGEST = 1e30;

    private Scales() {}

    /**
     * A positive size for each state: its initial value, or the level up to which it grows by itself if that is larger.
     * A state that starts at zero and does not grow takes its {@code max}, or the size of the other states.
     */
    public static double[] of(CompiledSystem system) {
        double[] sizes = Arrays.stream(system.initialState()).map(Math::abs).toArray();
        double[] upper = Box.ranges(system).upper();
        SteadyEquations equations = SteadyEquations.of(system);
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < sizes.length; i++) {
                if (pass == 0 || sizes[i] == 0) {
                    sizes[i] = Math.max(sizes[i], Math.min(upper[i], ceiling(equations, sizes, i)));
                }
            }
        }
        double others = Arrays.stream(sizes).filter(size -> size > 0).max().orElse(1);
        for (int i = 0; i < sizes.length; i++) {
            if (sizes[i] == 0) {
                sizes[i] = upper[i] > 0 && Double.isFinite(upper[i]) ? upper[i] : others;
            }
        }
        return sizes;
    }

    /** These scales, each raised to the largest magnitude that its state has among the points. */
    public static double[] covering(double[] scales, List<double[]> points) {
        double[] covering = scales.clone();
        for (double[] point : points) {
            Arrays.setAll(covering, i -> Math.max(covering[i], Math.abs(point[i])));
        }
        return covering;
    }

    /** Roughly where a growing state stops growing while the others keep their sizes; 0 if there is no such level. */
    private static double ceiling(SteadyEquations equations, double[] sizes, int state) {
        double[] point = sizes.clone();
        double[] rates = new double[point.length];
        double growing = 0;
        for (double level = Math.max(sizes[state], SMALLEST); level < LARGEST; level *= FACTOR) {
            point[state] = level;
            equations.residual(point, rates);
            if (!(rates[state] > 0)) {
                return rates[state] < 0 ? growing : 0;
            }
            growing = level;
        }
        return 0;
    }
}
