package org.refugia.internal.numerics.linear;

/** Arithmetic on vectors and on square, row-major matrices. Results are new arrays. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** {@code a + factor*b}. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            sum[i] = a[i] + factor * b[i];
        }
        return sum;
    }

    /** The largest magnitude of an entry in units of its scale; NaN if an entry is. */
    public static double scaledNorm(double[] vector, double[] scales) {
        double largest = 0;
        for (int i = 0; i < scales.length; i++) {
            largest = Math.max(largest, Math.abs(vector[i]) / scales[i]);
        }
        return largest;
    }

    /** The largest difference of two entries in units of their scale. */
    public static double scaledDistance(double[] a, double[] b, double[] scales) {
        double largest = 0;
        for (int i = 0; i < scales.length; i++) {
            largest = Math.max(largest, Math.abs(a[i] - b[i]) / scales[i]);
        }
        return largest;
    }

    public static boolean finite(double[] vector) {
        for (double entry : vector) {
            if (!Double.isFinite(entry)) {
                return false;
            }
        }
        return true;
    }

    /** The product of a matrix and a vector. */
    public static double[] apply(double[] matrix, double[] vector) {
        int size = vector.length;
        double[] product = new double[size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                product[i] += matrix[i * size + j] * vector[j];
            }
        }
        return product;
    }

    /** The product of two matrices. */
    public static double[] product(double[] a, double[] b, int size) {
        double[] product = new double[size * size];
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < size; k++) {
                for (int j = 0; j < size; j++) {
                    product[i * size + j] += a[i * size + k] * b[k * size + j];
                }
            }
        }
        return product;
    }

    public static double[] transpose(double[] matrix, int size) {
        double[] transposed = new double[size * size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                transposed[j * size + i] = matrix[i * size + j];
            }
        }
        return transposed;
    }

    public static double[] identity(int size) {
        double[] identity = new double[size * size];
        for (int i = 0; i < size; i++) {
            identity[i * size + i] = 1;
        }
        return identity;
    }

    /** The rows and columns of a matrix that have these indices. */
    public static double[] submatrix(double[] matrix, int size, int[] indices) {
        double[] part = new double[indices.length * indices.length];
        for (int i = 0; i < indices.length; i++) {
            for (int j = 0; j < indices.length; j++) {
                part[i * indices.length + j] = matrix[indices[i] * size + indices[j]];
            }
        }
        return part;
    }
}
