package org.refugia.plugin.integrators;

import org.refugia.internal.numerics.linear.Lu;
import org.refugia.system.SmoothSystem;

/**
 * The linear systems of a Radau IIA step. The inverse of the method's matrix has one real eigenvalue γ and a pair
 * α ± iβ, so Newton's system splits into {@code γ/h - J} and the complex {@code (α + iβ)/h - J}, kept here as a real
 * system of twice the size.
 */
final class RadauMatrices {
    static final double GAMMA = 3 + Math.cbrt(9) - Math.cbrt(3);
    static final double ALPHA = 3 + (Math.cbrt(3) - Math.cbrt(9)) / 2;
    static final double BETA = -(Math.pow(3, 5.0 / 6) + Math.pow(3, 7.0 / 6)) / 2;

    private static final int POWER_ITERATIONS = 8;

    private final int size;
    private final double[] jacobian;
    private final double[] realMatrix;
    private final double[] pairMatrix;
    private final Lu real;
    private final Lu pair;
    private double factoredLength = Double.NaN;

    RadauMatrices(int size) {
        this.size = size;
        jacobian = new double[size * size];
        realMatrix = new double[size * size];
        pairMatrix = new double[4 * size * size];
        real = new Lu(size);
        pair = new Lu(2 * size);
    }

    /**
     * Takes the Jacobian at a point. A state at rest at zero is cut off from the others: rounding in the solve would
     * otherwise seed an absent species, which might then invade.
     */
    void linearize(SmoothSystem system, double time, double[] state, double[] rates) {
        system.jacobian(time, state, jacobian);
        for (int j = 0; j < size; j++) {
            for (int i = 0; state[j] == 0 && rates[j] == 0 && i < size; i++) {
                jacobian[i * size + j] = state[i] == 0 && rates[i] == 0 ? jacobian[i * size + j] : 0;
            }
        }
        factoredLength = Double.NaN;
    }

    /** Makes both systems ready for a step of this length; false if one is singular. */
    boolean factor(double length) {
        if (length == factoredLength) {
            return true;
        }
        int wide = 2 * size;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double entry = -jacobian[i * size + j];
                realMatrix[i * size + j] = i == j ? entry + GAMMA / length : entry;
                pairMatrix[i * wide + j] = i == j ? entry + ALPHA / length : entry;
                pairMatrix[(size + i) * wide + size + j] = pairMatrix[i * wide + j];
            }
            pairMatrix[i * wide + size + i] = -BETA / length;
            pairMatrix[(size + i) * wide + i] = BETA / length;
        }
        boolean regular = real.factor(realMatrix) && pair.factor(pairMatrix);
        factoredLength = regular ? length : Double.NaN;
        return regular;
    }

    void solveReal(double[] vector) {
        real.solve(vector);
    }

    /** Solves for a vector that holds the real parts and then the imaginary ones. */
    void solvePair(double[] vector) {
        pair.solve(vector);
    }

    /** Estimates the Jacobian's spectral radius from the growth of its powers, once the first few have died out. */
    double spectralRadius() {
        double[] vector = new double[size];
        double[] image = new double[size];
        for (int i = 0; i < size; i++) {
            vector[i] = Math.cos(1 + 2.4 * i);
        }
        double logGrowth = 0;
        for (int iteration = -2; iteration < POWER_ITERATIONS; iteration++) {
            double growth = multiply(vector, image);
            if (growth == 0) {
                return 0;
            }
            for (int i = 0; i < size; i++) {
                vector[i] = image[i] / growth;
            }
            logGrowth += iteration < 0 ? 0 : Math.log(growth);
        }
        return Math.exp(logGrowth / POWER_ITERATIONS);
    }

    private double multiply(double[] vector, double[] image) {
        double largest = 0;
        for (int i = 0; i < size; i++) {
            image[i] = 0;
            for (int j = 0; j < size; j++) {
                image[i] += jacobian[i * size + j] * vector[j];
            }
            largest = Math.max(largest, Math.abs(image[i]));
        }
        return largest;
    }
}
