package org.refugia.chart;

import java.util.List;
import java.util.stream.IntStream;

/** A point of a chart. A flat chart ignores {@code z}. A point with NaN in it is a gap. */
public record Point(double x, double y, double z) {
    /** Breaks a line in two. */
    public static final Point GAP = of(Double.NaN, Double.NaN);

    public static Point of(double x, double y) {
        return new Point(x, y, 0);
    }

    /** Pairs two columns of the same length. */
    public static List<Point> zip(double[] x, double[] y) {
        return zip(x, y, new double[x.length]);
    }

    /** Joins three columns of the same length. */
    public static List<Point> zip(double[] x, double[] y, double[] z) {
        if (y.length != x.length || z.length != x.length) {
            throw new IllegalArgumentException("the columns differ in length");
        }
        return IntStream.range(0, x.length)
                .mapToObj(i -> new Point(x[i], y[i], z[i]))
                .toList();
    }
}
