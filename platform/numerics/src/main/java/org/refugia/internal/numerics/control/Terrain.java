package org.refugia.internal.numerics.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.internal.numerics.roots.RestingState;
import org.refugia.internal.numerics.roots.Scales;
import org.refugia.system.CompiledSystem;

/**
 * Where to look for steady states, learnt from the equilibria under least effort. Arrays are laid out as the points of
 * the {@link Conditions}.
 *
 * @param unfished the living equilibria under least effort, the richest first; at least one point, if only a guess
 * @param scales the typical sizes of the states and efforts
 * @param lower their lower bounds, and negative infinity for prices
 */
record Terrain(List<double[]> unfished, double[] scales, double[] lower) {
    /** How far above its bound, as a share of its scale, a stock is held when it is all but fished out. */
    static final double REMNANT = 1e-9;

    private static final int MOST_EQUILIBRIA = 4;
    private static final int STARTS = 6;

    static Terrain of(Conditions conditions, Runnable checkCancelled) {
        List<Control> controls = conditions.problem.controls();
        double[] lower = new double[conditions.size];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        for (int j = 0; j < conditions.efforts; j++) {
            lower[conditions.effort(j)] = controls.get(j).min();
        }
        CompiledSystem system =
                conditions.problem.systemAt(Arrays.copyOfRange(lower, conditions.effort(0), conditions.multiplier()));
        System.arraycopy(system.lowerBounds(), 0, lower, 0, conditions.states);
        List<double[]> equilibria = RestingState.equilibria(system, STARTS, checkCancelled);
        double[] sizes = sizes(system, equilibria);
        List<double[]> unfished = richest(equilibria, sizes, lower);
        double[] scales = Arrays.copyOf(sizes, conditions.size);
        for (int j = 0; j < conditions.efforts; j++) {
            Control control = controls.get(j);
            scales[conditions.effort(j)] =
                    EffortScale.of(system, control.parameter(), presence(unfished.get(0), sizes), sizes);
        }
        return new Terrain(unfished, scales, lower);
    }

    /** An equilibrium is a better measure of a state than its initial value, which may be anything. */
    private static double[] sizes(CompiledSystem system, List<double[]> equilibria) {
        double[] sizes = Scales.covering(new double[system.dimension()], equilibria);
        double[] guessed = Scales.of(system);
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = sizes[i] > 1e-13 * guessed[i] ? sizes[i] : guessed[i];
        }
        return sizes;
    }

    /** An effort has no effect on a stock that is absent, so the stock is put in before the effect is measured. */
    private static double[] presence(double[] equilibrium, double[] sizes) {
        double[] present = equilibrium.clone();
        for (int i = 0; i < present.length; i++) {
            present[i] = present[i] == 0 ? sizes[i] / 2 : present[i];
        }
        return present;
    }

    private static List<double[]> richest(List<double[]> equilibria, double[] sizes, double[] lower) {
        List<double[]> sorted = new ArrayList<>();
        for (double[] equilibrium : equilibria) {
            double richness = richness(equilibrium, sizes, lower);
            int place = 0;
            while (place < sorted.size() && richness(sorted.get(place), sizes, lower) >= richness) {
                place++;
            }
            if (richness > 0) {
                sorted.add(place, equilibrium);
            }
        }
        return sorted.isEmpty() ? List.of(sizes) : sorted.subList(0, Math.min(MOST_EQUILIBRIA, sorted.size()));
    }

    /** The number of states that are present, with their mean relative size as a fraction. */
    private static double richness(double[] equilibrium, double[] sizes, double[] lower) {
        double richness = 0;
        for (int i = 0; i < sizes.length; i++) {
            richness += equilibrium[i] > lower[i] ? 1 + Math.abs(equilibrium[i]) / sizes[i] / sizes.length : 0;
        }
        return richness;
    }

    /** Whether two solutions have the same stocks, as far as the search can tell. */
    boolean sameStates(double[] one, double[] other) {
        return Vectors.scaledDistance(one, other, Arrays.copyOf(scales, one.length)) <= 1e-6;
    }

    /** Whether a state of this point is at its lower bound, or held just above it. */
    boolean isAbsent(double[] point, int state) {
        return point[state] - lower[state] <= 1e3 * REMNANT * scales[state];
    }
}
