package org.refugia.internal.numerics.portrait;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.refugia.chart.Point;

/** A rectangle of the plane. */
public record Window(double left, double right, double bottom, double top) {
    private static final double MARGIN = 0.12;

    /** The window around some points, with a margin that stops at the states' lower bounds. */
    public static Window around(List<Point> points, double[] lowerBounds) {
        double[] x = range(
                points.stream().mapToDouble(Point::x).filter(Double::isFinite).summaryStatistics());
        double[] y = range(
                points.stream().mapToDouble(Point::y).filter(Double::isFinite).summaryStatistics());
        return new Window(Math.max(x[0], lowerBounds[0]), x[1], Math.max(y[0], lowerBounds[1]), y[1]);
    }

    /** The point at these fractions of the width and the height. */
    Point at(double across, double up) {
        return Point.of(left + across * (right - left), bottom + up * (top - bottom));
    }

    private static double[] range(DoubleSummaryStatistics values) {
        double size = Math.max(Math.abs(values.getMin()), Math.abs(values.getMax()));
        double width = values.getMax() - values.getMin();
        double margin = width > 1e-6 * size ? MARGIN * width : size > 0 ? size / 2 : 1;
        return new double[] {values.getMin() - margin, values.getMax() + margin};
    }
}
