package org.refugia.internal.numerics.roots;

import java.util.Arrays;

/**
 * Points that fill the unit cube evenly, however many are taken: the Kronecker sequence whose increments are the powers
 * of the generalized golden ratio, the root of {@code φ^(d+1) = φ + 1}.
 */
public final class EvenSequence {
    private final double[] increments;

    public EvenSequence(int dimension) {
        double ratio = 2;
        for (int k = 0; k < 60; k++) {
            ratio = Math.pow(1 + ratio, 1.0 / (dimension + 1));
        }
        increments = new double[dimension];
        for (int i = 0; i < dimension; i++) {
            increments[i] = Math.pow(ratio, -(i + 1));
        }
    }

    public double[] point(int index) {
        return Arrays.stream(increments)
                .map(increment -> (0.5 + increment * (index + 1)) % 1)
                .toArray();
    }
}
