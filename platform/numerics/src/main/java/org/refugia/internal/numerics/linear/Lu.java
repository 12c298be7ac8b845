package org.refugia.internal.numerics.linear;

import java.util.Arrays;

/**
 * An LU factorization with equilibration and partial pivoting. It can be used again and again without allocating; one
 * instance serves one thread.
 */
public final class Lu {
    private static final double ROUNDING = Math.ulp(1.0);

    private final int size;
    private final double[] factors;
    private final double[] rowScales;
    private final double[] columnScales;
    private final int[] pivots;
    private boolean regular;

    public Lu(int size) {
        this.size = size;
        factors = new double[size * size];
        rowScales = new double[size];
        columnScales = new double[size];
        pivots = new int[size];
    }

    /**
     * Factors a row-major matrix, which is left as it is.
     *
     * @return false if an entry is not finite, or the matrix is singular to within rounding
     */
    public boolean factor(double[] matrix) {
        System.arraycopy(matrix, 0, factors, 0, factors.length);
        regular = equilibrate(rowScales, size, 1) && equilibrate(columnScales, 1, size) && eliminate();
        return regular;
    }

    /** Overwrites {@code b} with the solution of {@code A x = b}. */
    public void solve(double[] b) {
        requireRegular();
        multiply(b, rowScales);
        for (int i = 0; i < size; i++) {
            swap(b, i, pivots[i]);
            double sum = b[i];
            for (int j = 0; j < i; j++) {
                sum -= factors[i * size + j] * b[j];
            }
            b[i] = sum;
        }
        for (int i = size - 1; i >= 0; i--) {
            double sum = b[i];
            for (int j = i + 1; j < size; j++) {
                sum -= factors[i * size + j] * b[j];
            }
            b[i] = sum / factors[i * size + i];
        }
        multiply(b, columnScales);
    }

    /** Overwrites {@code b} with the solution of {@code Aᵀ x = b}. */
    public void solveTransposed(double[] b) {
        requireRegular();
        multiply(b, columnScales);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                b[i] -= factors[j * size + i] * b[j];
            }
            b[i] /= factors[i * size + i];
        }
        for (int i = size - 1; i >= 0; i--) {
            for (int j = i + 1; j < size; j++) {
                b[i] -= factors[j * size + i] * b[j];
            }
        }
        for (int i = size - 1; i >= 0; i--) {
            swap(b, i, pivots[i]);
        }
        multiply(b, rowScales);
    }

    /** The inverse, in a new row-major array. */
    public double[] inverse() {
        double[] inverse = new double[size * size];
        double[] column = new double[size];
        for (int j = 0; j < size; j++) {
            Arrays.fill(column, 0);
            column[j] = 1;
            solve(column);
            for (int i = 0; i < size; i++) {
                inverse[i * size + j] = column[i];
            }
        }
        return inverse;
    }

    /** 1 or -1, and 0 if the last {@link #factor} failed. */
    public int determinantSign() {
        int sign = regular ? 1 : 0;
        for (int i = 0; i < size; i++) {
            sign = (factors[i * size + i] < 0) == (pivots[i] != i) ? sign : -sign;
        }
        return sign;
    }

    /** The logarithm of the determinant's magnitude, which cannot overflow. */
    public double logDeterminant() {
        if (!regular) {
            return Double.NEGATIVE_INFINITY;
        }
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += Math.log(Math.abs(factors[i * size + i]) / rowScales[i] / columnScales[i]);
        }
        return sum;
    }

    public double determinant() {
        return determinantSign() * Math.exp(logDeterminant());
    }

    /** Scales each row, or each column, by a power of two, which adds no rounding error. */
    private boolean equilibrate(double[] scales, int lineStride, int entryStride) {
        for (int line = 0; line < size; line++) {
            double largest = 0;
            for (int k = 0; k < size; k++) {
                largest = Math.max(largest, Math.abs(factors[line * lineStride + k * entryStride]));
            }
            if (!(largest > 0 && largest < Double.POSITIVE_INFINITY)) {
                return false;
            }
            scales[line] = Math.scalb(1.0, -Math.getExponent(largest));
            for (int k = 0; k < size; k++) {
                factors[line * lineStride + k * entryStride] *= scales[line];
            }
        }
        return true;
    }

    private boolean eliminate() {
        for (int k = 0; k < size; k++) {
            choosePivot(k);
            if (lostInRounding(k)) {
                return false;
            }
            for (int i = k + 1; i < size; i++) {
                double multiplier = factors[i * size + k] / factors[k * size + k];
                factors[i * size + k] = multiplier;
                if (multiplier != 0) {
                    for (int j = k + 1; j < size; j++) {
                        factors[i * size + j] -= multiplier * factors[k * size + j];
                    }
                }
            }
        }
        return true;
    }

    private void choosePivot(int k) {
        int best = k;
        for (int i = k + 1; i < size; i++) {
            if (Math.abs(factors[i * size + k]) > Math.abs(factors[best * size + k])) {
                best = i;
            }
        }
        pivots[k] = best;
        for (int j = 0; best != k && j < size; j++) {
            swap(factors, k * size + j, best * size + j);
        }
    }

    /** A pivot is compared with the terms that cancelled to give it, so the test does not depend on units. */
    private boolean lostInRounding(int k) {
        double cancelled = 0;
        for (int j = 0; j < k; j++) {
            cancelled += Math.abs(factors[k * size + j] * factors[j * size + k]);
        }
        return !(Math.abs(factors[k * size + k]) > 4 * ROUNDING * cancelled);
    }

    private void requireRegular() {
        if (!regular) {
            throw new IllegalStateException("no regular matrix has been factored");
        }
    }

    private static void multiply(double[] vector, double[] scales) {
        for (int i = 0; i < scales.length; i++) {
            vector[i] *= scales[i];
        }
    }

    private static void swap(double[] array, int i, int j) {
        double kept = array[i];
        array[i] = array[j];
        array[j] = kept;
    }
}
