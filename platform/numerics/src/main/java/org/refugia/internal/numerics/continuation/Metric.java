package org.refugia.internal.numerics.continuation;

/** Lengths and angles near one point of a curve, with each unknown in units of its {@linkplain Curve#scales scale}. */
public record Metric(double[] scales) {
    public static Metric at(Curve curve, double[] point) {
        return new Metric(curve.scales(point));
    }

    /** {@code point + factor*direction}. */
    public static double[] moved(double[] point, double factor, double[] direction) {
        double[] moved = new double[point.length];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = point[i] + factor * direction[i];
        }
        return moved;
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
        return length(moved(a, -1, b));
    }

    public double[] unit(double[] vector) {
        return moved(new double[vector.length], 1 / length(vector), vector);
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
