package org.refugia.internal.numerics.tableau;

import java.util.Arrays;

/** Points of the unit interval, with the Lagrange polynomials through them. */
public final class Nodes {
    /** The five Gauss-Lobatto points; collocation at them has order 8. */
    public static final Nodes LOBATTO =
            new Nodes(0, (1 - Math.sqrt(3.0 / 7)) / 2, 0.5, (1 + Math.sqrt(3.0 / 7)) / 2, 1);

    private final double[] points;

    /** The coefficients of each Lagrange polynomial, by rising power. */
    private final double[][] basis;

    public Nodes(double... points) {
        this.points = points.clone();
        basis = new double[points.length][];
        Arrays.setAll(basis, this::lagrange);
    }

    public int count() {
        return points.length;
    }

    public double point(int node) {
        return points[node];
    }

    /** The coefficient of a power in the polynomial that is 1 at this node and 0 at the others. */
    public double coefficient(int node, int power) {
        return basis[node][power];
    }

    /** Entry (i, j) integrates the polynomial of node j from 0 to node i: the collocation method's Butcher matrix. */
    public double[][] integrals() {
        double[][] integrals = new double[count()][count()];
        for (int i = 0; i < count(); i++) {
            for (int j = 0; j < count(); j++) {
                for (int power = count() - 1; power >= 0; power--) {
                    integrals[i][j] = (integrals[i][j] + basis[j][power] / (power + 1)) * points[i];
                }
            }
        }
        return integrals;
    }

    /** The polynomial that is 1 at this node and 0 at the others. As a product it is exact at the nodes. */
    public double weight(int node, double at) {
        double product = basis[node][count() - 1];
        for (int other = 0; other < count(); other++) {
            product *= other == node ? 1 : at - points[other];
        }
        return product;
    }

    /** Entry (i, j) is the slope at node i of the polynomial of node j. Each row sums to zero. */
    public double[][] slopes() {
        double[][] slopes = new double[count()][count()];
        for (int i = 0; i < count(); i++) {
            for (int j = 0; j < count(); j++) {
                if (j != i) {
                    slopes[i][j] = basis[j][count() - 1] / basis[i][count() - 1] / (points[i] - points[j]);
                    slopes[i][i] -= slopes[i][j];
                }
            }
        }
        return slopes;
    }

    /** The polynomial through one vector at each node. An entry that is the same in all of them is kept exactly. */
    public double[] interpolate(double[][] values, double at) {
        double[] sum = values[0].clone();
        for (int node = 1; node < count(); node++) {
            double weight = 0;
            for (int power = count() - 1; power >= 0; power--) {
                weight = weight * at + basis[node][power];
            }
            addDifference(sum, weight, values[node], values[0]);
        }
        return sum;
    }

    /** The derivative of that polynomial. */
    public double[] slope(double[][] values, double at) {
        double[] sum = new double[values[0].length];
        for (int node = 1; node < count(); node++) {
            double weight = 0;
            for (int power = count() - 1; power >= 1; power--) {
                weight = weight * at + power * basis[node][power];
            }
            addDifference(sum, weight, values[node], values[0]);
        }
        return sum;
    }

    private static void addDifference(double[] sum, double weight, double[] value, double[] origin) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * (value[i] - origin[i]);
        }
    }

    private double[] lagrange(int node) {
        double[] coefficients = new double[count()];
        coefficients[0] = 1;
        for (int other = 0; other < count(); other++) {
            for (int power = count() - 1; other != node && power >= 0; power--) {
                double shifted = power > 0 ? coefficients[power - 1] : 0;
                coefficients[power] = (shifted - points[other] * coefficients[power]) / (points[node] - points[other]);
            }
        }
        return coefficients;
    }
}
