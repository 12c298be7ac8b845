package org.refugia.internal.numerics.continuation;

import org.refugia.internal.numerics.linear.Vectors;

/** Lengths and angles near one point of a curve, with each unknown in units of its {@linkplain Curve#scales scale}. */
public record Metric(double[] scales) {
    public static Metric at(Curve curve, double[] point) {
        return new Metric(curve.scales(point));
    }

    public double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < scales.length; i++) {
            sum += (a[i] / scales[i]) * (b[i] / scales[i]);
        }
        return sum;
    }

    public double length(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    public double distance(double[] a, double[] b) {
        return length(Vectors.plus(a, -1, b));
    }

    public double[] unit(double[] vector) {
        return Vectors.plus(new double[vector.length], 1 / length(vector), vector);
    }

    public double angle(double[] a, double[] b) {
        return 2 * Math.asin(Math.min(1, distance(unit(a), unit(b)) / 2));
    }

    /** The row whose plain product with any vector is that vector's component along {@code direction}. */
    double[] border(double[] direction) {
        double[] row = unit(direction);
        for (int i = 0; i < row.length; i++) {
            row[i] = row[i] / scales[i] / scales[i];
        }
        return row;
    }
}
