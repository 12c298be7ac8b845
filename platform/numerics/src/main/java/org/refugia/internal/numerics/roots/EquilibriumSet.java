package org.refugia.internal.numerics.roots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.system.CompiledSystem;

/** Distinct equilibria of one system. What is offered is refined, snapped to the bounds and checked. */
public final class EquilibriumSet {
    /** So many equilibria with a singular Jacobian are taken for samples of a continuum, and no more are kept. */
    private static final int MAX_DEGENERATE = 8;

    private static final double SAME = 1e-6;
    private static final double FINE = 1e-7;

    private final SteadyEquations equations;
    private final Box ranges;
    private final double[] scales;
    private final double[] fineScales;
    private final List<double[]> inside = new ArrayList<>();
    private final List<double[]> beyond = new ArrayList<>();
    private final List<double[]> undefined = new ArrayList<>();
    private int degenerate;

    EquilibriumSet(CompiledSystem system, double[] scales) {
        equations = SteadyEquations.of(system);
        ranges = Box.ranges(system);
        this.scales = scales;
        fineScales = Arrays.stream(scales).map(scale -> FINE * scale).toArray();
    }

    /** The equilibria within the states' ranges, in lexicographic order. */
    public List<double[]> points() {
        return inside.stream().sorted(Arrays::compare).toList();
    }

    /** Equilibria that were met above a state's {@code max}. */
    public List<double[]> beyondRanges() {
        return List.copyOf(beyond);
    }

    /** Points that the iterations closed in on, but at which the equations are undefined, such as 0/0. */
    public List<double[]> undefinedPoints() {
        return List.copyOf(undefined);
    }

    /** Whether the equilibria seem to form a line or surface, of which {@link #points} holds only samples. */
    public boolean continuum() {
        return degenerate > MAX_DEGENERATE;
    }

    /** Whether two points are the same equilibrium, as far as Newton's method can tell. */
    public boolean same(double[] a, double[] b) {
        for (int i = 0; i < a.length; i++) {
            if (Math.abs(a[i] - b[i]) > SAME * Math.max(Math.abs(a[i]), fineScales[i])) {
                return false;
            }
        }
        return true;
    }

    /** Adds the equilibrium that Newton's method reaches from a guess, if it reaches one. */
    public void offerNear(double[] guess) {
        if (Vectors.finite(equations.residual(guess))) {
            Newton.scaledBy(scales)
                    .above(ranges.lower())
                    .solve(equations, guess)
                    .root()
                    .ifPresent(this::offer);
        } else {
            offerUndefined(guess);
        }
    }

    /** Adds a root that Newton's method found, unless it is known, below a bound, or no equilibrium after all. */
    void offer(double[] root) {
        if (known(root) || belowBounds(root, 1e-9)) {
            return;
        }
        Optional<double[]> refined =
                Face.solve(Newton.scaledBy(fineScales).withMaxIterations(40), equations, atBounds(root), root);
        double reach = refined.isPresent() ? 1e-15 : 1e-9;
        double[] point = snapped(refined.orElse(root), reach);
        if (known(point) || belowBounds(point, 0)) {
            return;
        }
        if (!Vectors.finite(equations.residual(point))) {
            offerUndefined(point);
        } else if (far(point)
                ? equations.vanishAt(point, scales, 1e-4) && !underflows(point)
                : equations.vanishAt(point, scales, 1)) {
            keep(point);
        }
    }

    /** Records a point at which the equations are undefined, if they tend to zero on the way to it from inside. */
    private void offerUndefined(double[] point) {
        double[] far = equations.residual(Vectors.plus(point, 1e-6, scales));
        double[] near = equations.residual(Vectors.plus(point, 1e-12, scales));
        for (int i = 0; i < point.length; i++) {
            if (!(Math.abs(near[i]) <= 0.01 * Math.abs(far[i]))) {
                return;
            }
        }
        if (!known(point) && undefined.size() < MAX_DEGENERATE) {
            undefined.add(point);
        }
    }

    private void keep(double[] point) {
        if (!ranges.contains(point)) {
            beyond.add(point);
        } else if (!equations.degenerateAt(point) || ++degenerate <= MAX_DEGENERATE) {
            inside.add(point);
        }
    }

    private boolean known(double[] point) {
        for (List<double[]> points : List.of(inside, beyond, undefined)) {
            for (double[] other : points) {
                if (same(other, point)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean belowBounds(double[] point, double slack) {
        for (int i = 0; i < point.length; i++) {
            if (!(point[i] >= ranges.lower()[i] - slack * scales[i])) {
                return true;
            }
        }
        return false;
    }

    private BitSet atBounds(double[] point) {
        double[] residual = equations.residual(point);
        BitSet pinned = new BitSet();
        for (int i = 0; i < point.length; i++) {
            pinned.set(i, point[i] == ranges.lower()[i] && residual[i] == 0);
        }
        return pinned;
    }

    private double[] snapped(double[] root, double reach) {
        double[] point = root.clone();
        for (int i = 0; i < point.length; i++) {
            for (double mark : new double[] {0, ranges.lower()[i], ranges.upper()[i]}) {
                if (Double.isFinite(mark) && Math.abs(point[i] - mark) <= reach * scales[i] + 8 * Math.ulp(mark)) {
                    point[i] = mark;
                }
            }
        }
        return point;
    }

    /** Newton's tolerance is relative, so an iteration that has run far away may stop where there is no root. */
    private boolean far(double[] point) {
        return Vectors.scaledNorm(point, scales) > 10;
    }

    /** Far out, a rate such as {@code x*exp(-x)} is zero, with all its derivatives, only because it underflows. */
    private boolean underflows(double[] point) {

        double[] jacobian = equations.jacobian(point);
        for (int row = 0; row < jacobian.length; row += point.length) {
            if (Arrays.stream(jacobian, row, row + point.length).allMatch(entry -> Math.abs(entry) < 1e-200)) {
                return true;
            }
        }
        return false;
    }
}
