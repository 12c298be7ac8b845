package org.refugia.internal.numerics.linear;

import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.refugia.fault.ComputationException;

/** An eigenvector of unit length whose largest entry is real and positive. It is found by inverse iteration. */
public record Eigenvector(double[] real, double[] imaginary) {
    private static final int ITERATIONS = 4;

    /** The v with {@code A v = λ v}, for the eigenvalue λ of the row-major matrix that is nearest to the one given. */
    public static Eigenvector right(double[] matrix, int size, Complex eigenvalue) {
        double[] balanced = matrix.clone();
        double[] scales = Balancing.balance(balanced, size);
        Lu lu = factorShifted(balanced, size, eigenvalue);
        double[] vector = new double[2 * size];
        for (int i = 0; i < size; i++) {
            vector[i] = 1 / Math.sqrt(i + Math.PI);
        }
        for (int k = 0; k < ITERATIONS; k++) {
            lu.solve(vector);
            double largest = Balancing.largestEntry(vector);
            Arrays.setAll(vector, i -> vector[i] / largest);
        }
        Arrays.setAll(vector, i -> vector[i] * scales[i % size]);
        return normalized(vector, size);
    }

    /** The w with {@code Aᵀ w = λ w}. */
    public static Eigenvector left(double[] matrix, int size, Complex eigenvalue) {
        return right(Vectors.transpose(matrix, size), size, eigenvalue);
    }

    /** The unit vector that a singular, or nearly singular, matrix sends to zero. */
    public static double[] nullVector(double[] matrix, int size) {
        return right(matrix, size, Complex.ZERO).real();
    }

    /** Factors A - λI as a real matrix of twice the size, moving λ a little if it is exact. */
    private static Lu factorShifted(double[] matrix, int size, Complex eigenvalue) {
        int wide = 2 * size;
        double[] shifted = new double[wide * wide];
        Lu lu = new Lu(wide);
        double norm = eigenvalue.norm();
        for (int i = 0; i < size; i++) {
            norm = Math.max(norm, Math.abs(matrix[i * size + i]));
        }
        for (double nudge = 1e-14; nudge < 1; nudge *= 100) {
            double shift = eigenvalue.getReal() + nudge * (norm > 0 ? norm : 1);
            for (int i = 0; i < size; i++) {
                System.arraycopy(matrix, i * size, shifted, i * wide, size);
                System.arraycopy(matrix, i * size, shifted, (size + i) * wide + size, size);
                shifted[i * wide + i] -= shift;
                shifted[(size + i) * wide + size + i] -= shift;
                shifted[i * wide + size + i] = eigenvalue.getImaginary();
                shifted[(size + i) * wide + i] = -eigenvalue.getImaginary();
            }
            if (lu.factor(shifted)) {
                return lu;
            }
        }
        throw new ComputationException("no eigenvector exists, as a derivative is undefined or infinite");
    }

    private static Eigenvector normalized(double[] vector, int size) {
        Complex largest = Complex.ZERO;
        for (int i = 0; i < size; i++) {
            Complex entry = new Complex(vector[i], vector[size + i]);
            largest = entry.norm() > largest.norm() ? entry : largest;
        }
        Complex factor = largest.conjugate().divide(largest.norm() * Vectors.norm(vector));
        double[] real = new double[size];
        double[] imaginary = new double[size];
        for (int i = 0; i < size; i++) {
            Complex entry = factor.multiply(new Complex(vector[i], vector[size + i]));
            real[i] = entry.getReal();
            imaginary[i] = entry.getImaginary();
        }
        return new Eigenvector(real, imaginary);
    }
}
