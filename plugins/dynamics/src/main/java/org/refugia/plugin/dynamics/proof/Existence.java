package org.refugia.plugin.dynamics.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.refugia.internal.numerics.interval.Interval;
import org.refugia.internal.numerics.roots.Face;
import org.refugia.internal.numerics.roots.Newton;

/** Finds a root by Newton's method, and proves that it exists by Krawczyk's test on a slightly inflated point. */
final class Existence {
    private static final int MAX_INFLATIONS = 12;

    private final IntervalEquations equations;
    private final double[] lower;
    private final double[] scales;

    Existence(IntervalEquations equations, double[] lower, double[] scales) {
        this.equations = equations;
        this.lower = lower;
        this.scales = scales;
    }

    /** The root that Newton's method reaches from the middle of a box, if it can be proven. */
    Optional<Root> near(Interval[] box) {
        double[] sizes = new double[box.length];
        Arrays.setAll(sizes, i -> Math.max(1e-30 * scales[i], Math.min(scales[i], box[i].magnitude())));
        return Newton.scaledBy(sizes)
                .above(lower)
                .withMaxIterations(30)
                .solve(equations, Boxes.middle(box))
                .root()
                .flatMap(point -> onFace(point, sizes).or(() -> verify(point, new BitSet())));
    }

    /** A root on a bound needs a test that stays on it, as the equations may be undefined beyond. */
    private Optional<Root> onFace(double[] point, double[] sizes) {
        BitSet pinned = new BitSet();
        double[] snapped = point.clone();
        for (int i = 0; i < point.length; i++) {
            pinned.set(i, point[i] - lower[i] <= 1e-12 * sizes[i]);
            snapped[i] = pinned.get(i) ? lower[i] : point[i];
        }
        return pinned.isEmpty() ? Optional.empty() : verify(snapped, pinned);
    }

    private Optional<Root> verify(double[] point, BitSet pinned) {
        int[] free = Face.free(pinned, point.length);
        Interval[] box = Boxes.at(point);
        Interval[] residual = select(equations.over(box), free);
        double[] centre = Arrays.stream(free).mapToDouble(i -> point[i]).toArray();
        for (int k = 0; k < MAX_INFLATIONS; k++) {
            IntervalNewton newton = free.length == 0
                    ? null
                    : equations
                            .jacobianOver(box)
                            .flatMap(jacobian ->
                                    IntervalNewton.of(select(jacobian, entries(free, point.length)), free.length))
                            .orElse(null);
            if (newton == null) {
                return free.length == 0 ? restsOnFace(point, box, pinned) : Optional.empty();
            }
            Interval[] image = newton.krawczyk(select(box, free), centre, residual);
            if (Boxes.contains(select(box, free), image)) {
                return restsOnFace(point, box, pinned);
            }
            for (int i = 0; i < free.length; i++) {
                Interval reached = image[i].hull(box[free[i]]);
                box[free[i]] = reached.widen(reached.width() / 2 + 4 * Math.ulp(centre[i]));
            }
        }
        return Optional.empty();
    }

    /** The equations of the pinned unknowns must vanish exactly, wherever in the box the others have their root. */
    private Optional<Root> restsOnFace(double[] point, Interval[] box, BitSet pinned) {
        Interval[] values = equations.over(box);
        return pinned.stream().allMatch(i -> values[i].isZero()) ? Optional.of(new Root(point, box)) : Optional.empty();
    }

    private static int[] entries(int[] free, int size) {
        return Arrays.stream(free)
                .flatMap(i -> Arrays.stream(free).map(j -> i * size + j))
                .toArray();
    }

    private static Interval[] select(Interval[] values, int[] indices) {
        return Arrays.stream(indices).mapToObj(i -> values[i]).toArray(Interval[]::new);
    }
}
