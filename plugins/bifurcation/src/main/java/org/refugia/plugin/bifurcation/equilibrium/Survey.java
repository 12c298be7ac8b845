package org.refugia.plugin.bifurcation.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.refugia.internal.numerics.roots.EquilibriumSearch;
import org.refugia.internal.numerics.roots.EvenSequence;
import org.refugia.internal.numerics.roots.Scales;
import org.refugia.plugin.bifurcation.family.Family;
import org.refugia.plugin.bifurcation.family.Range;
import org.refugia.plugin.bifurcation.family.StateSpace;
import org.refugia.system.CompiledSystem;

/**
 * Looks for every branch in a range. It starts from the equilibria at several values of the parameter; then from points
 * that are free to move in the parameter too, which finds an isola that lies between those values; and last from the
 * equilibria between each two bifurcations.
 *
 * @param slices the number of values at which equilibria are sought first
 * @param starts Newton's starts for each state at each of them
 * @param freeStarts the number of starts with the parameter free
 */
public record Survey(int slices, int starts, int freeStarts, Runnable checkCancelled) {
    /** The ends are looked at from just inside: a model is often degenerate where a parameter is exactly 0. */
    private static final double INSET = 1e-6;

    private static final int MAX_GAPS = 20;

    public Diagram of(CompiledSystem system, Range range) {
        List<List<double[]>> found = new ArrayList<>();
        List<double[]> hints = List.of();
        for (double value : values(range)) {
            List<double[]> slice = slice(system, range, value, hints);
            hints = slice.stream()
                    .map(point -> Arrays.copyOf(point, system.dimension()))
                    .toList();
            found.add(slice);
        }
        Family family = new Family(system, StateSpace.of(system, found, Scales.of(system)), List.of(range));
        BranchSearch search = new BranchSearch(family, checkCancelled);
        found.forEach(slice -> start(search, slice));
        EvenSequence sequence = new EvenSequence(2 * family.states() + 1);
        for (int k = 0; k < freeStarts; k++) {
            search.startNear(freeStart(family, sequence.point(k), k));
        }
        for (double value : gaps(range, search.points())) {
            start(search, slice(system, range, value, List.of()));
        }
        return search.diagram();
    }

    private static void start(BranchSearch search, List<double[]> equilibria) {
        for (double[] equilibrium : equilibria) {
            if (!search.startNear(equilibrium)) {
                search.missed(equilibrium);
            }
        }
    }

    /** In turn even in the parameter and even in its decades, and off the round numbers at which models bifurcate. */
    private double[] values(Range range) {
        DoubleStream between = IntStream.range(1, slices - 1).mapToDouble(k -> {
            double share = (k + 0.1 / Math.PI) / (slices - 1);
            return k % 2 == 0 ? range.low() + share * (range.high() - range.low()) : range.byDecades(share);
        });
        return DoubleStream.concat(DoubleStream.of(range.byDecades(INSET), range.byDecades(1 - INSET)), between)
                .sorted()
                .toArray();
    }

    private static double[] gaps(Range range, List<Bifurcation> points) {
        return IntStream.range(1, points.size())
                .filter(i -> points.get(i).parameter() - points.get(i - 1).parameter()
                        > INSET * range.scale(points.get(i).parameter()))
                .mapToDouble(i -> (points.get(i).parameter() + points.get(i - 1).parameter()) / 2)
                .limit(MAX_GAPS)
                .toArray();
    }

    private List<double[]> slice(CompiledSystem system, Range range, double value, List<double[]> hints) {

        List<double[]> points = new ArrayList<>();
        for (double[] states : EquilibriumSearch.search(range.set(system, value), hints, starts, checkCancelled)
                .points()) {
            double[] point = Arrays.copyOf(states, states.length + 1);
            point[states.length] = value;
            points.add(point);
        }
        return points;
    }

    /** Each state within decades of its size, or across its whole range; now and then on its bound. */
    private static double[] freeStart(Family family, double[] shares, int index) {
        int n = family.states();
        StateSpace space = family.space();
        double[] point = new double[n + 1];
        for (int i = 0; i < n; i++) {
            double lower = space.lower()[i];
            double top =
                    Double.isFinite(space.upper()[i]) ? space.upper()[i] : Math.max(0, lower) + 10 * space.sizes()[i];
            double reach = index % 2 == 0 ? shares[i] : Math.pow(1e-3, shares[i]);
            if (Double.isFinite(lower)) {
                point[i] = n > 1 && shares[n + 1 + i] < 0.2 ? lower : lower + reach * (top - lower);
            } else {
                point[i] = shares[n + 1 + i] < 0.5 ? -10 * reach * space.sizes()[i] : reach * top;
            }
        }
        point[n] = index % 3 == 0
                ? family.range().byDecades(shares[n])
                : family.range().at(shares[n]);
        return point;
    }
}
