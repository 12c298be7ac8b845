package org.refugia.plugin.economics.sustained;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.refugia.internal.numerics.continuation.CurvePoint;
import org.refugia.internal.numerics.continuation.DenseCurve;
import org.refugia.internal.numerics.linear.Eigenvector;
import org.refugia.internal.numerics.linear.Spectrum;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.internal.numerics.roots.Newton;
import org.refugia.internal.numerics.roots.SteadyEquations;
import org.refugia.plugin.economics.sustained.SteadyFishery.Slopes;

/**
 * The steady states in which one set of stocks is present, as a curve. A point holds the states and then the level of
 * effort.
 *
 * @param bounds each state's lower bound, at which an absent one stays
 * @param sizes the typical size of each state, and last that of the level
 */
record Community(SteadyFishery fishery, EffortRay ray, double[] bounds, double[] sizes, BitSet absent)
        implements DenseCurve {

    /** The index of the level in a point. */
    int level() {
        return bounds.length;
    }

    Community withAbsent(BitSet states) {
        return new Community(fishery, ray, bounds, sizes, states);
    }

    /** The states of a point that are at their bounds. */
    BitSet atBounds(double[] point) {
        BitSet states = new BitSet();
        IntStream.range(0, level()).filter(i -> point[i] <= bounds[i]).forEach(states::set);
        return states;
    }

    /** Steps shrink with a stock, so that it nears its bound by halves and never lands on a 0/0 there. */
    @Override
    public double[] scales(double[] point) {
        double[] scales = new double[point.length];
        for (int i = 0; i < level(); i++) {
            double room = Math.max(5 * Math.abs(point[i] - bounds[i]), 1e-4 * Math.abs(bounds[i]));
            double size = Math.max(sizes[i], Math.abs(point[i]));
            scales[i] = absent.get(i) || room == 0 ? size : Math.min(size, room);
        }
        scales[level()] = Math.max(sizes[level()], 3 * (point[level()] - sizes[level()]));
        return scales;
    }

    @Override
    public void evaluate(double[] point, double[] residual, double[] jacobian) {
        Slopes slopes = slopes(point);
        Arrays.fill(jacobian, 0);
        for (int i = 0; i < level(); i++) {
            if (absent.get(i)) {
                residual[i] = point[i] - bounds[i];
                jacobian[i * point.length + i] = 1;
                continue;
            }
            residual[i] = slopes.value(i);
            for (int j = 0; j < level(); j++) {
                jacobian[i * point.length + j] = absent.get(j) ? 0 : slopes.slope(i, j);
            }
            jacobian[i * point.length + level()] = slopes.slopeAlong(i, ray.direction());
        }
    }

    Sustained describe(double[] point) {
        return fishery.describe(states(point), ray.at(point[level()]));
    }

    double value(Measure measure, double[] point) {
        return slopes(point).value(fishery.row(measure));
    }

    /** The rate at which a measure changes along the curve. */
    double trend(Measure measure, CurvePoint point) {
        Slopes slopes = slopes(point.values());
        double trend = slopes.slopeAlong(fishery.row(measure), ray.direction()) * point.tangent()[level()];
        for (int i = 0; i < level(); i++) {
            trend += absent.get(i) ? 0 : slopes.slope(fishery.row(measure), i) * point.tangent()[i];
        }
        return trend;
    }

    /** Whether the efforts act on any state that is present and, if the model has a yield, catch something. */
    boolean isFished(double[] point) {
        Slopes slopes = slopes(point);
        boolean catches = !fishery.has(Measure.YIELD) || slopes.value(fishery.row(Measure.YIELD)) != 0;
        return catches
                && IntStream.range(0, level())
                        .anyMatch(i -> !absent.get(i) && slopes.slopeAlong(i, ray.direction()) != 0);
    }

    /** Whether something flows into a state that is absent, as investment does into a fleet of no boats. */
    boolean feedsAbsent(double[] point) {
        return !absent.isEmpty() && absent.stream().anyMatch(i -> slopes(point).value(i) > 0);
    }

    /** The steady state of all states that is next to a point, at its level; the point itself if none is found. */
    double[] settle(double[] point) {
        double[] settled = point.clone();
        Newton.scaledBy(Arrays.copyOf(sizes, level()))
                .above(bounds)
                .solve(SteadyEquations.of(fishery.systemAt(ray.at(point[level()]))), states(point))
                .root()
                .ifPresent(root -> System.arraycopy(root, 0, settled, 0, root.length));
        return settled;
    }

    /** The growth rate of the absent stocks while they are rare; -1 if there are none, or it is undefined. */
    double invasionRate(double[] point) {
        double[] block = absentBlock(point);
        return block.length == 0 || !Vectors.finite(block)
                ? -1
                : Spectrum.of(block, absent.cardinality()).leading().getReal();
    }

    /** The mix in which absent stocks invade, as a direction whose largest entry is one typical size. */
    double[] invasion(double[] point) {
        int[] states = absent.stream().toArray();
        double[] block = absentBlock(point);
        double[] mix = Eigenvector.right(
                        block, states.length, Spectrum.of(block, states.length).leading())
                .real();
        double[] direction = new double[point.length];
        for (int k = 0; k < states.length; k++) {
            direction[states[k]] = mix[k];
        }
        double largest = Vectors.scaledNorm(direction, sizes);
        Arrays.setAll(direction, i -> direction[i] > 1e-8 * largest * sizes[i] ? direction[i] / largest : 0);
        return direction;
    }

    private double[] absentBlock(double[] point) {
        return absent.isEmpty()
                ? new double[0]
                : Vectors.submatrix(
                        slopes(point).jacobian(), level(), absent.stream().toArray());
    }

    private double[] states(double[] point) {
        double[] states = Arrays.copyOf(point, level());
        absent.stream().forEach(i -> states[i] = bounds[i]);
        return states;
    }

    private Slopes slopes(double[] point) {
        return fishery.slopes(states(point), ray.at(point[level()]));
    }
}
