package org.refugia.plugin.policy.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.refugia.internal.numerics.linear.Lu;
import org.refugia.internal.numerics.linear.Vectors;

/** Orthonormal bases of subspaces. */
public final class Subspaces {
    private static final int MAX_ITERATIONS = 60;

    private Subspaces() {}

    /**
     * A basis of the rows that annihilate every mode of a matrix that grows more slowly than {@code rate}; empty if a
     * mode grows at just that rate. It comes from the matrix sign function (Roberts, Int. J. Control 32, 1980), which
     * needs no eigenvectors and so does not mind repeated eigenvalues.
     */
    public static Optional<List<double[]>> fasterThan(double rate, double[] matrix, int size) {
        double[] sign = Vectors.plus(matrix, -rate, Vectors.identity(size));
        Lu lu = new Lu(size);
        for (int iteration = 0; iteration < MAX_ITERATIONS && lu.factor(sign); iteration++) {
            double scale = Math.exp(-lu.logDeterminant() / size);
            double[] previous = sign;
            double[] inverse = lu.inverse();
            sign = new double[size * size];
            Arrays.setAll(sign, i -> (scale * previous[i] + inverse[i] / scale) / 2);
            if (Vectors.norm(Vectors.plus(sign, -1, previous)) < 1e-9 * Vectors.norm(sign)) {
                return Optional.of(rangeOfProjector(sign, size));
            }
        }
        return Optional.empty();
    }

    /** A basis of the vectors of this size that are orthogonal to some independent ones. */
    public static List<double[]> complement(List<double[]> vectors, int size) {
        List<double[]> axes = rows(Vectors.identity(size), size);
        for (double[] direction : basis(vectors, vectors.size())) {
            axes.replaceAll(axis -> without(axis, direction));
        }
        return basis(axes, size - vectors.size());
    }

    private static List<double[]> rangeOfProjector(double[] sign, int size) {
        double[] twice = Vectors.plus(sign, 1, Vectors.identity(size));
        double trace = 0;
        for (int i = 0; i < size; i++) {
            trace += twice[i * size + i] / 2;
        }
        return basis(rows(twice, size), (int) Math.round(trace));
    }

    /** Gram-Schmidt that takes the longest remaining vector each time. */
    private static List<double[]> basis(List<double[]> vectors, int rank) {
        List<double[]> remaining = new ArrayList<>(vectors);
        List<double[]> basis = new ArrayList<>();
        while (basis.size() < rank) {
            double[] longest = Collections.max(remaining, Comparator.comparingDouble(Vectors::norm));
            double[] unit = Vectors.plus(new double[longest.length], 1 / Vectors.norm(longest), longest);
            basis.add(unit);
            remaining.replaceAll(vector -> without(vector, unit));
        }
        return basis;
    }

    private static double[] without(double[] vector, double[] unit) {
        return Vectors.plus(vector, -Vectors.dot(vector, unit), unit);
    }

    private static List<double[]> rows(double[] matrix, int size) {
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            rows.add(Arrays.copyOfRange(matrix, i * size, (i + 1) * size));
        }
        return rows;
    }
}
