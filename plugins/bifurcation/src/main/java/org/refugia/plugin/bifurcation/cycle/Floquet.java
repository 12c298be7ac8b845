package org.refugia.plugin.bifurcation.cycle;

import static org.refugia.plugin.bifurcation.cycle.Radau.STAGES;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.refugia.internal.numerics.linear.Spectrum;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.internal.numerics.linear.Vectors;

/**
 * The Floquet multipliers of an orbit, without the trivial one. Each interval's map is written in a basis that begins
 * with the direction of the flow, and only the part across the flow is multiplied up. So the trivial multiplier never
 * has to be told from one that is near 1, and its departure from 1 measures the error.
 *
 * @param multipliers by falling modulus; none if they cannot be trusted
 */
record Floquet(List<Complex> multipliers) {
    /** Logarithms of moduli below this size count as zero. */
    static final double NOISE = 1e-7;

    private static final double TRUSTED_ERROR = 0.01;

    /** Beside a multiplier this large, rounding hides whether the others are inside the unit circle. */
    private static final double OVERWHELMING = 1e10;

    static final Floquet UNKNOWN = new Floquet(List.of());

    static Floquet of(Collocation equations, double[] orbit) {
        if (equations.mesh().dimension() == 2) {
            // Liouville's formula, which holds however stiff the orbit is.
            return new Floquet(List.of(new Complex(Math.exp(Math.min(700, equations.divergence(orbit))))));
        }
        return equations
                .transfers(orbit)
                .map(maps -> of(equations, orbit, maps))
                .orElse(UNKNOWN);
    }

    private static Floquet of(Collocation equations, double[] orbit, double[][][] transfers) {
        Mesh mesh = equations.mesh();
        int n = mesh.dimension();
        int[] across = new int[n - 1];
        Arrays.setAll(across, i -> i + 1);
        double[] product = Vectors.identity(n - 1);
        double trivial = 1;
        double[] before = basis(equations, orbit, mesh.index(0, 0));
        for (int j = 0; j < mesh.intervals(); j++) {
            double[] map = map(transfers[j], n);
            double[] after = basis(equations, orbit, mesh.index(j, STAGES));
            double[] turned = Vectors.product(after, Vectors.product(map, before, n), n);
            trivial *= turned[0];
            product = Vectors.product(Vectors.submatrix(turned, n, across), product, n - 1);
            before = after;
        }
        if (!(Math.abs(trivial - 1) < TRUSTED_ERROR) || !Vectors.finite(product)) {
            return UNKNOWN;
        }
        return new Floquet(Spectrum.of(product, n - 1).byModulus());
    }

    /** The matrix that carries a disturbance from the start of an interval to its end. */
    static double[] map(double[][] transfer, int size) {
        double[] map = new double[size * size];
        Arrays.setAll(map, entry -> transfer[entry % size][(STAGES - 1) * size + entry / size]);
        return map;
    }

    /** The Householder reflection that takes the first axis to the line of the flow; it is its own inverse. */
    private static double[] basis(Collocation equations, double[] orbit, int offset) {
        int n = equations.mesh().dimension();
        double[] normal = new double[n];
        equations.coordinates().evaluate(orbit, offset, normal, new double[n * (n + 1)]);
        normal[0] += Math.copySign(Vectors.norm(normal), normal[0]);
        double square = Vectors.dot(normal, normal);
        double[] reflection = Vectors.identity(n);
        Arrays.setAll(reflection, entry -> reflection[entry] - 2 * normal[entry / n] * normal[entry % n] / square);
        return reflection;
    }

    /** The multiplier of this rank; NaN if it is not known. */
    Complex multiplier(int rank) {
        boolean known =
                !multipliers.isEmpty() && (rank == 0 || multipliers.get(0).norm() < OVERWHELMING);
        return known ? multipliers.get(rank) : Complex.NaN;
    }

    /** The logarithm of its modulus, kept finite. */
    double growth(int rank) {
        return Math.log(Math.max(1e-300, multiplier(rank).norm()));
    }

    Optional<Stability> stability() {
        return multipliers.isEmpty() ? Optional.empty() : Optional.of(Stability.ofGrowth(growth(0), NOISE));
    }
}
