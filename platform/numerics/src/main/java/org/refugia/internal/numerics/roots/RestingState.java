package org.refugia.internal.numerics.roots;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.refugia.fault.InputException;
import org.refugia.internal.numerics.linear.Spectrum;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.math.Expression;
import org.refugia.system.CompiledSystem;

/**
 * The equilibrium at which, or around which, a healthy system lives. It is no saddle, and no absent stock can invade
 * it. Of several such it is the one with most stocks present, then a stable one, then the largest.
 *
 * @param rivals the number of other stable equilibria with a living stock
 */
public record RestingState(double[] states, int rivals) {
    private static final int STARTS = 12;

    /**
     * Checks that the system, and these functions of it, can come to rest.
     *
     * @throws InputException if they depend on time, there are events, or a state only accumulates
     */
    public static void requirePossible(CompiledSystem system, List<Expression> functions) {
        boolean autonomous = system.autonomous();
        for (Expression function : functions) {
            autonomous &= !function.variables().contains(system.algebra().time());
        }
        if (!autonomous) {
            throw new InputException("model " + system.definition().id() + " depends on time or has events, so it has"
                    + " no steady state; average the seasons or events into its rates");
        }
        Set<Expression> used = new HashSet<>(system.algebra().nodes(system.equations()));
        used.addAll(system.algebra().nodes(functions));
        for (Expression state : system.states()) {
            if (!system.definition().discrete() && !used.contains(state)) {
                throw new InputException(
                        "no rate of model " + system.definition().id() + " depends on the state " + state.name()
                                + ", so nothing brings it to rest; remove it, or make it a parameter");
            }
        }
    }

    /** The equilibria that a search finds, also those above a state's {@code max} and those that are 0/0. */
    public static List<double[]> equilibria(CompiledSystem system, int starts, Runnable checkCancelled) {
        EquilibriumSet found = EquilibriumSearch.search(system, List.of(), starts, checkCancelled);
        List<double[]> equilibria = new ArrayList<>(found.points());
        equilibria.addAll(found.beyondRanges());
        equilibria.addAll(found.undefinedPoints());
        return equilibria;
    }

    /** The resting state of a flow; empty if a search finds none. */
    public static Optional<RestingState> of(CompiledSystem system, Runnable checkCancelled) {
        List<double[]> equilibria = equilibria(system, STARTS, checkCancelled);
        double[] sizes = Scales.covering(new double[system.dimension()], equilibria);
        double[] best = null;
        double bestMerit = Double.NEGATIVE_INFINITY;
        boolean bestIsRival = false;
        int rivals = 0;
        for (double[] point : equilibria) {
            double[] jacobian = SteadyEquations.of(system).linearization(point);
            int[] present = select(system, point, true);
            boolean defined = Vectors.finite(jacobian);
            if (defined ? !persists(jacobian, present, select(system, point, false)) : present.length > 0) {
                continue;
            }
            boolean stable = defined && Spectrum.of(jacobian, point.length).flowStability() == Stability.STABLE;
            double merit = 4 * present.length + (stable ? 2 : 0) + fullness(point, sizes);
            rivals += stable && present.length > 0 ? 1 : 0;
            if (merit > bestMerit) {
                best = point;
                bestMerit = merit;
                bestIsRival = stable && present.length > 0;
            }
        }
        return best == null ? Optional.empty() : Optional.of(new RestingState(best, rivals - (bestIsRival ? 1 : 0)));
    }

    private static int[] select(CompiledSystem system, double[] point, boolean present) {
        double[] bounds = system.lowerBounds();
        return IntStream.range(0, point.length)
                .filter(i -> (point[i] > bounds[i]) == present)
                .toArray();
    }

    /** Growing modes that come in pairs mean a cycle around the point; an odd number of them marks a saddle. */
    private static boolean persists(double[] jacobian, int[] present, int[] absent) {
        int size = present.length + absent.length;
        return growingModes(jacobian, size, absent) == 0 && growingModes(jacobian, size, present) % 2 == 0;
    }

    private static int growingModes(double[] jacobian, int size, int[] states) {
        Spectrum spectrum = Spectrum.of(Vectors.submatrix(jacobian, size, states), states.length);
        int count = 0;
        for (Complex eigenvalue : spectrum.eigenvalues()) {
            count += eigenvalue.getReal() > spectrum.noise() ? 1 : 0;
        }
        return count;
    }

    /** The mean share that the states have of their largest sizes. */
    private static double fullness(double[] point, double[] sizes) {
        double sum = 0;
        for (int i = 0; i < point.length; i++) {
            sum += sizes[i] > 0 ? Math.abs(point[i]) / sizes[i] : 0;
        }
        return sum / point.length;
    }
}
