package org.refugia.plugin.figures.plot;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.refugia.chart.Axis;

/**
 * Maps values to shares of an axis: 0 at {@code low}, 1 at {@code high}. On a logarithmic scale both are logarithms.
 */
record Scale(String label, double low, double high, boolean logarithmic) {
    /** Beyond this the length of an axis would overflow. */
    private static final double LARGEST = 1e300;
    /** Data that vary by less than this share of their size are constant but for numerical error. */
    private static final double NOISE = 1e-7;

    /**
     * The scale of an axis, whose open limits follow the values.
     *
     * @param padding the share of the values' range to leave free beyond each open limit
     */
    static Scale of(Axis axis, DoubleStream values, double padding) {
        boolean logarithmic = axis.logarithmic();
        DoubleSummaryStatistics data = values.map(value -> straightened(value, logarithmic))
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
        double min = straightened(axis.min(), logarithmic);
        double max = straightened(axis.max(), logarithmic);
        double low = !Double.isNaN(min) ? min : data.getCount() > 0 ? data.getMin() : 0;
        double high = !Double.isNaN(max) ? max : data.getCount() > 0 ? data.getMax() : low + 1;
        if (Double.isNaN(min) != Double.isNaN(max) && low > high) {
            low = Double.isNaN(min) ? max : min;
            high = low;
        }
        double size = Math.max(Math.abs(low), Math.abs(high));
        double free = padding * (high - low);
        if (Math.abs(high - low) <= Math.max(NOISE * size, 1 / LARGEST)) {
            free = logarithmic || size < 1 / LARGEST ? 1 : 0.1 * size;
            if (!Double.isNaN(min) && !Double.isNaN(max)) {
                return new Scale(axis.label(), low - free, high + free, logarithmic);
            }
        }
        return new Scale(
                axis.label(),
                Double.isNaN(min) ? low - free : low,
                Double.isNaN(max) ? high + free : high,
                logarithmic);
    }

    /** The value's share of the axis; NaN if it has no place on this kind of scale. */
    double share(double value) {
        return (straightened(value, logarithmic) - low) / (high - low);
    }

    /** How fast the share changes with the value. */
    double slope(double value) {
        return (logarithmic ? 1 / (value * Math.log(10)) : 1) / (high - low);
    }

    private static double straightened(double value, boolean logarithmic) {
        double straight = logarithmic ? Math.log10(value) : value;
        return Math.abs(straight) <= LARGEST ? straight : Double.NaN;
    }
}
