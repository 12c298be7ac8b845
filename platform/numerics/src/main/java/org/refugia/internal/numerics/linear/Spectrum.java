package org.refugia.internal.numerics.linear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SchurTransformer;
import org.refugia.fault.ComputationException;

/**
 * The eigenvalues of a real matrix.
 *
 * @param eigenvalues by falling real part; of a complex pair, the one above the axis comes first
 * @param noise the size below which a real part cannot be told from rounding error
 */
public record Spectrum(List<Complex> eigenvalues, double noise) {
    private static final double RELATIVE_NOISE = 1e-13;
    private static final Comparator<Complex> BY_REAL_PART = Comparator.comparingDouble(Complex::getReal)
            .thenComparingDouble(Complex::getImaginary)
            .reversed();

    public Spectrum {
        eigenvalues = eigenvalues.stream().sorted(BY_REAL_PART).toList();
    }

    /**
     * The spectrum of a row-major matrix, which is split into its irreducible blocks and balanced first.
     *
     * @throws ComputationException if an entry is not finite
     */
    public static Spectrum of(double[] matrix, int size) {
        if (!Vectors.finite(matrix)) {
            throw new ComputationException("the eigenvalues do not exist, as a derivative is undefined or infinite");
        }
        List<Complex> eigenvalues = new ArrayList<>();
        double norm = 0;
        for (int[] indices : Balancing.blocks(matrix, size)) {
            double[] block = Vectors.submatrix(matrix, size, indices);
            Balancing.balance(block, indices.length);
            norm = Math.max(norm, Balancing.largestEntry(block));
            eigenvalues.addAll(indices.length == 1 ? List.of(new Complex(block[0])) : ofBlock(block, indices.length));
        }
        return new Spectrum(eigenvalues, RELATIVE_NOISE * norm);
    }

    /** The same eigenvalues with at least this noise, for a matrix that is itself known only roughly. */
    public Spectrum withNoise(double atLeast) {
        return new Spectrum(eigenvalues, Math.max(noise, atLeast));
    }

    /** The eigenvalue with the largest real part, which governs a flow. Its imaginary part is not negative. */
    public Complex leading() {
        return eigenvalues.get(0);
    }

    /** The eigenvalue with the largest modulus, which governs a map. Its imaginary part is not negative. */
    public Complex dominant() {
        return byModulus().get(0);
    }

    /** The eigenvalues by falling modulus. */
    public List<Complex> byModulus() {
        return eigenvalues.stream()
                .sorted(Comparator.comparingDouble(Complex::norm).reversed())
                .toList();
    }

    /** The largest modulus; 0 if there is no eigenvalue. */
    public double radius() {
        return eigenvalues.stream().mapToDouble(Complex::norm).max().orElse(0);
    }

    /** The stability of an equilibrium of a flow with this Jacobian. */
    public Stability flowStability() {
        return eigenvalues.isEmpty()
                ? Stability.STABLE
                : Stability.ofGrowth(leading().getReal(), noise);
    }

    /** The stability of a fixed point of a map with this Jacobian. */
    public Stability mapStability() {
        return Stability.ofGrowth(radius() - 1, noise);
    }

    private static List<Complex> ofBlock(double[] block, int size) {
        double unit = Math.scalb(1.0, Math.getExponent(Balancing.largestEntry(block)));
        RealMatrix schur = schurForm(block, size, unit);
        List<Complex> eigenvalues = new ArrayList<>();
        while (eigenvalues.size() < size) {
            int i = eigenvalues.size();
            if (standsAlone(schur, i)) {
                eigenvalues.add(new Complex(schur.getEntry(i, i)));
            } else {
                eigenvalues.addAll(ofPair(schur, i));
            }
        }
        return eigenvalues.stream().map(value -> value.multiply(unit)).toList();
    }

    /**
     * Entries below the diagonal that the iteration has done with are small, not zero. Of two in a row at most one
     * belongs to a 2 by 2 block, so the larger decides; two real eigenvalues come to no harm if read as a block.
     */
    private static boolean standsAlone(RealMatrix schur, int i) {
        int after = schur.getRowDimension() - 1 - i;
        double below = after > 0 ? Math.abs(schur.getEntry(i + 1, i)) : 0;
        return below <= Math.ulp(1.0) || (after > 1 && below < Math.abs(schur.getEntry(i + 2, i + 1)));
    }

    private static RealMatrix schurForm(double[] block, int size, double unit) {
        double[][] rows = new double[size][size];
        for (int i = 0; i < block.length; i++) {
            rows[i / size][i % size] = block[i] / unit;
        }
        try {
            return new SchurTransformer(new Array2DRowRealMatrix(rows, false)).getT();
        } catch (MathIllegalStateException e) {
            throw new ComputationException("the QR iteration for the eigenvalues did not converge", e);
        }
    }

    private static List<Complex> ofPair(RealMatrix schur, int i) {
        double mean = (schur.getEntry(i, i) + schur.getEntry(i + 1, i + 1)) / 2;
        double half = (schur.getEntry(i, i) - schur.getEntry(i + 1, i + 1)) / 2;
        double discriminant = half * half + schur.getEntry(i, i + 1) * schur.getEntry(i + 1, i);
        double root = Math.sqrt(Math.abs(discriminant));
        return discriminant < 0
                ? List.of(new Complex(mean, root), new Complex(mean, -root))
                : List.of(new Complex(mean + root), new Complex(mean - root));
    }
}
