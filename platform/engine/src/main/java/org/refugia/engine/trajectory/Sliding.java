package org.refugia.engine.trajectory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.refugia.internal.numerics.linear.Lu;

/**
 * Motion along switching surfaces that attract from both sides, such as a harvest that starts above a threshold. The
 * rates are Filippov's: the mixture of the two sides' rates that keeps the state on the surface (Differential Equations
 * with Discontinuous Righthand Sides, 1988, section 4). On several surfaces, their effects on the rates must add up.
 */
final class Sliding {
    /**
     * One surface.
     *
     * @param members the switches that change together on it
     * @param farModes holds their modes on the side that is not in force
     */
    record Surface(BitSet members, double[] farModes) {
        int lead() {
            return members.nextSetBit(0);
        }

        void crossIn(double[] modes) {
            for (int k = members.nextSetBit(0); k >= 0; k = members.nextSetBit(k + 1)) {
                modes[k] = farModes[k];
            }
        }
    }

    /** A mixed rate this small beside its parts is their rounding error. */
    private static final double CANCELLATION = 1e-13;

    final List<Surface> surfaces;

    /** The switches on the surfaces, and those that depend on them; the latter follow the state at every point. */
    final BitSet involved = new BitSet();

    /** At the point evaluated last, the share of the time spent on each surface's far side; NaN if undetermined. */
    final double[] shares;

    private final Branches branches;
    private final boolean[] held;
    private final int size;
    private final BitSet followers;
    private final double[] sideModes;
    private final double[] gradient;
    private final double[][] effects;
    private final double[] matrix;
    private final Lu solver;

    Sliding(List<Surface> surfaces, Branches branches, boolean[] held) {
        this.surfaces = List.copyOf(surfaces);
        this.branches = branches;
        this.held = held;
        int count = surfaces.size();
        size = held.length;
        surfaces.forEach(surface -> involved.or(surface.members()));
        followers = branches.outerTo(involved);
        followers.andNot(involved);
        involved.or(followers);
        shares = new double[count];
        sideModes = new double[branches.switchCount];
        gradient = new double[size + 1];
        effects = new double[count][size];
        matrix = new double[count * count];
        solver = new Lu(count);
    }

    static List<Surface> with(List<Surface> surfaces, Surface added) {
        List<Surface> more = new ArrayList<>(surfaces);
        more.add(added);
        return more;
    }

    /** Fills the mixed rates, and {@link #shares}. */
    void rates(double time, double[] state, double[] modes, double[] rates) {
        sideRates(time, state, modes, List.of(), rates);
        for (int k = 0; k < shares.length; k++) {
            sideRates(time, state, modes, surfaces.subList(k, k + 1), effects[k]);
            for (int i = 0; i < size; i++) {
                effects[k][i] -= rates[i];
            }
        }
        boolean determined = solveShares(time, state, modes, rates);
        for (int i = 0; determined && i < size; i++) {
            double mixed = rates[i];
            for (int k = 0; k < shares.length; k++) {
                mixed += shares[k] * effects[k][i];
            }
            rates[i] = Math.abs(mixed) < CANCELLATION * Math.abs(rates[i]) ? 0 : mixed;
        }
    }

    /** The first surface that no longer attracted from both sides at the point evaluated last, or -1. */
    int firstLeft() {
        for (int k = 0; k < shares.length; k++) {
            if (!(shares[k] >= 0 && shares[k] <= 1)) {
                return k;
            }
        }
        return -1;
    }

    /** Whether crossing all surfaces changes the rates by the sum of what crossing each does. */
    boolean isAdditive(double time, double[] state, double[] modes) {
        double[] near = new double[size];
        double[] far = new double[size];
        rates(time, state, modes, near);
        sideRates(time, state, modes, List.of(), near);
        sideRates(time, state, modes, surfaces, far);
        for (int i = 0; i < size; i++) {
            double rest = far[i] - near[i];
            double magnitude = Math.abs(near[i]);
            for (double[] effect : effects) {
                rest -= effect[i];
                magnitude += Math.abs(effect[i]);
            }
            if (Math.abs(rest) > 1e-9 * magnitude) {
                return false;
            }
        }
        return true;
    }

    /** The change of a switch's argument along a vector, to which held states add nothing. */
    static double along(double[] gradient, double[] vector, boolean[] held) {
        double sum = 0;
        for (int i = 0; i < held.length; i++) {
            sum += held[i] || vector[i] == 0 ? 0 : gradient[i] * vector[i];
        }
        return sum;
    }

    private boolean solveShares(double time, double[] state, double[] modes, double[] nearRates) {
        int count = shares.length;
        for (int j = 0; j < count; j++) {
            branches.gradient(surfaces.get(j).lead(), time, state, modes, gradient);
            shares[j] = -gradient[size] - along(gradient, nearRates, held);
            for (int k = 0; k < count; k++) {
                matrix[j * count + k] = along(gradient, effects[k], held);
            }
        }
        if (!solver.factor(matrix)) {
            Arrays.fill(shares, Double.NaN);
            return false;
        }
        solver.solve(shares);
        return true;
    }

    private void sideRates(double time, double[] state, double[] modes, List<Surface> crossed, double[] rates) {
        System.arraycopy(modes, 0, sideModes, 0, modes.length);
        for (Surface surface : crossed) {
            surface.crossIn(sideModes);
        }
        branches.settle(time, state, sideModes, followers);
        branches.rates(time, state, sideModes, rates);
    }
}
