package org.refugia.plugin.figures.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.refugia.chart.Axis;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.chart.Point;

/** The scales of a chart. They map what is to be shown into the unit cube, and a flat chart onto its floor. */
record Space(List<Scale> scales) {
    private static final double PADDING = 0.04;
    private static final List<ToDoubleFunction<Point>> COORDINATES = List.of(Point::x, Point::y, Point::z);

    static Space of(Chart chart) {
        boolean flat = chart.axes().size() == 2;
        boolean tiled =
                chart.layers().stream().anyMatch(layer -> !Grid.cells(layer).isEmpty());
        List<Scale> scales = new ArrayList<>();
        for (Axis axis : chart.axes()) {
            int index = scales.size();
            boolean tight = flat && (tiled || (index == 0 && showsFunctions(chart)));
            DoubleStream values = chart.layers().stream().flatMapToDouble(layer -> extent(layer, index, chart));
            scales.add(Scale.of(axis, values, tight ? 0 : PADDING));
        }
        return new Space(scales);
    }

    /** Graphs over time or a parameter run from edge to edge. Orbits and marks need room around them. */
    private static boolean showsFunctions(Chart chart) {
        return chart.layers().stream()
                .allMatch(layer -> layer instanceof Layer.Band || (layer instanceof Layer.Line line && isGraph(line)));
    }

    private static boolean isGraph(Layer.Line line) {
        List<Point> points = line.points();
        for (int i = 1; i < points.size(); i++) {
            if (points.get(i).x() < points.get(i - 1).x()) {
                return false;
            }
        }
        return !line.directed();
    }

    private static DoubleStream extent(Layer layer, int index, Chart chart) {
        List<Point> cells = Grid.cells(layer);
        if (!cells.isEmpty() && index < 2) {
            boolean logarithmic = chart.axes().get(index).logarithmic();
            return DoubleStream.of(
                    Grid.Side.of(cells, COORDINATES.get(index), logarithmic).edges());
        }
        boolean flat = chart.axes().size() == 2;
        return points(layer)
                .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
                .filter(point -> flat || Double.isFinite(point.z()))
                .mapToDouble(COORDINATES.get(index));
    }

    /** The places of all that a layer shows, unless it shows bars. */
    static Stream<Point> points(Layer layer) {
        if (layer instanceof Layer.Line line) {
            return line.points().stream();
        } else if (layer instanceof Layer.Marks marks) {
            return marks.points().stream();
        } else if (layer instanceof Layer.Band band) {
            return Stream.concat(band.lower().stream(), band.upper().stream());
        } else if (layer instanceof Layer.Field field) {
            return field.points().stream();
        }
        return Grid.cells(layer).stream();
    }

    Scale x() {
        return scales.get(0);
    }

    Scale y() {
        return scales.get(1);
    }

    Point shares(Point point) {
        double z = scales.size() == 2 ? 0 : scales.get(2).share(point.z());
        return new Point(x().share(point.x()), y().share(point.y()), z);
    }

    /** What becomes of a vector at a point, shortened so that its largest part is one. */
    Point direction(Point at, Point vector) {
        double x = vector.x() * x().slope(at.x());
        double y = vector.y() * y().slope(at.y());
        double z = scales.size() == 2 ? 0 : vector.z() * scales.get(2).slope(at.z());
        double largest = Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z)));
        return new Point(x / largest, y / largest, z / largest);
    }
}
