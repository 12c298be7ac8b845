package org.refugia.plugin.bifurcation.cycle;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.internal.numerics.roots.GoldenSection;
import org.refugia.plugin.bifurcation.equilibrium.Bifurcation;
import org.refugia.plugin.bifurcation.family.StateSpace;

/**
 * One periodic orbit, with each state's least, greatest and mean value.
 *
 * @param stability empty where the multipliers are too inaccurate to tell
 * @param multiplier the largest Floquet multiplier beside the trivial one
 */
public record Cycle(
        double parameter,
        double period,
        double[] min,
        double[] max,
        double[] mean,
        Optional<Stability> stability,
        Complex multiplier) {
    /** The cycle of no size at a Hopf point. */
    static Cycle at(Bifurcation hopf) {
        double[] states = Arrays.copyOf(hopf.point(), hopf.point().length - 1);
        return new Cycle(
                hopf.parameter(), hopf.period(), states, states, states, Optional.of(Stability.MARGINAL), Complex.NaN);
    }

    static Cycle of(Collocation equations, double[] orbit, Floquet floquet) {
        Mesh mesh = equations.mesh();
        Coordinates coordinates = equations.coordinates();
        int n = mesh.dimension();
        double[] min = new double[n];
        double[] max = new double[n];
        Arrays.setAll(min, i -> coordinates.state(i, extreme(mesh, orbit, i, -1)));
        Arrays.setAll(max, i -> coordinates.state(i, extreme(mesh, orbit, i, 1)));
        double[] states = new double[mesh.periodIndex()];
        Arrays.setAll(states, entry -> coordinates.state(entry % n, orbit[entry]));
        StateSpace space = coordinates.family().space();
        for (int i = 0; i < n; i++) {
            if (space.atBound(i, max)) {
                min[i] = space.lower()[i];
                max[i] = space.lower()[i];
            }
        }
        return new Cycle(
                orbit[mesh.parameterIndex()],
                Math.exp(orbit[mesh.periodIndex()]),
                min,
                max,
                space.snap(mesh.means(states)),
                floquet.stability(),
                floquet.multiplier(0));
    }

    /** Whether it attracts. */
    public boolean stable() {
        return stability.equals(Optional.of(Stability.STABLE));
    }

    public boolean unstable() {
        return stability.equals(Optional.of(Stability.UNSTABLE));
    }

    /** This cycle run through twice. */
    Cycle doubled() {
        return new Cycle(parameter, 2 * period, min, max, mean, stability, multiplier.multiply(multiplier));
    }

    /** The mean states, and the parameter. */
    double[] centre() {
        double[] centre = Arrays.copyOf(mean, mean.length + 1);
        centre[mean.length] = parameter;
        return centre;
    }

    /** Whether the periods and the greatest values agree to this share. */
    boolean resembles(Cycle other, double share) {
        return Math.abs(period - other.period) <= share * period
                && IntStream.range(0, max.length)
                        .allMatch(i -> Math.abs(max[i] - other.max[i]) <= share * (Math.abs(max[i]) + max[i] - min[i]));
    }

    /** A golden-section search between the neighbours of the most extreme stage. */
    private static double extreme(Mesh mesh, double[] orbit, int coordinate, int sign) {
        int n = mesh.dimension();
        int best = 0;
        for (int node = 1; node * n < mesh.periodIndex(); node++) {
            best = sign * orbit[node * n + coordinate] > sign * orbit[best * n + coordinate] ? node : best;
        }
        Mesh.Profile profile = mesh.profile(orbit);
        return sign
                * GoldenSection.maximum(
                        phase -> sign * profile.at(phase, coordinate),
                        mesh.phase(best - 1),
                        mesh.phase(best),
                        mesh.phase(best + 1));
    }
}
