package org.refugia.plugin.bifurcation.cycle;

import static org.refugia.plugin.bifurcation.cycle.Radau.STAGES;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.refugia.internal.numerics.linear.Eigenvector;
import org.refugia.internal.numerics.linear.Vectors;

/** The switch, at a period doubling, to the cycles of twice the period. */
final class Doubling {
    private Doubling() {}

    /** The orbit run through twice, facing along the disturbance that changes sign with each round. */
    static Optional<Orbit> of(Orbit orbit) {
        return orbit.equations().transfers(orbit.values()).map(transfers -> {
            Mesh mesh = orbit.mesh();
            double[] mode = mode(mesh, transfers);
            Mesh twice = twice(mesh);
            double[] values = new double[twice.parameterIndex() + 1];
            double[] direction = new double[values.length];
            for (int entry = 0; entry < twice.periodIndex(); entry++) {
                values[entry] = orbit.point().value(entry % mode.length);
                direction[entry] = entry < mode.length ? mode[entry] : -mode[entry - mode.length];
            }
            values[twice.periodIndex()] = orbit.logPeriod() + Math.log(2);
            values[twice.parameterIndex()] = orbit.parameter();
            Collocation equations = new Collocation(orbit.equations().coordinates(), twice, values, values);
            return Orbit.facing(equations, values, direction);
        });
    }

    /** How much the two halves of an orbit differ, in the coordinates; zero where it is a shorter one run twice. */
    static double asymmetry(Mesh mesh, double[] orbit) {
        double[] difference = oddPart(mesh, orbit);
        return Math.sqrt(Math.max(0, mesh.covariance(difference, difference)));
    }

    /** The part of an orbit that changes sign after half its period. */
    static double[] oddPart(Mesh mesh, double[] orbit) {
        Mesh.Profile profile = mesh.profile(orbit);
        return mesh.sample((phase, i) -> (profile.at(phase, i) - profile.at(phase + 0.5, i)) / 2, 0, 0);
    }

    private static Mesh twice(Mesh mesh) {
        int count = mesh.intervals();
        double[] times = new double[2 * count + 1];
        Arrays.setAll(times, j -> j <= count ? mesh.times()[j] / 2 : (1 + mesh.times()[j - count]) / 2);
        return new Mesh(times, mesh.dimension());
    }

    /** The solution of the linearized equations, at every stage, that comes back as its own negative. */
    private static double[] mode(Mesh mesh, double[][][] transfers) {
        int n = mesh.dimension();
        double[] monodromy = Vectors.identity(n);
        for (double[][] columns : transfers) {
            monodromy = Vectors.product(Floquet.map(columns, n), monodromy, n);
        }
        double[] start = Eigenvector.right(monodromy, n, new Complex(-1)).real();
        double[] mode = new double[mesh.periodIndex()];
        for (int j = 0; j < mesh.intervals(); j++) {
            for (int c = 0; c < n; c++) {
                for (int k = 0; k < STAGES * n; k++) {
                    mode[mesh.index(j, 1) + k] += start[c] * transfers[j][c][k];
                }
            }
            start = Arrays.copyOfRange(mode, mesh.index(j, STAGES), mesh.index(j, STAGES) + n);
        }
        return mode;
    }
}
