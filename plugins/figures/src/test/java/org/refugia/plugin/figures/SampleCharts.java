package org.refugia.plugin.figures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.refugia.chart.Axis;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.chart.Layer.Shape;
import org.refugia.chart.Layer.Stroke;
import org.refugia.chart.Point;

/** Charts that between them hold every kind of layer, stroke, shape and axis. */
final class SampleCharts {
    private SampleCharts() {}

    static Map<String, Chart> all() {
        Map<String, Chart> charts = new LinkedHashMap<>();
        charts.put("series", series());
        charts.put("portrait", portrait());
        charts.put("branches", branches());
        charts.put("space", space());
        charts.put(
                "heat",
                Chart.of(
                        "Rent",
                        "effort",
                        "reserve",
                        List.of(new Layer.HeatMap("rent", grid(60, (x, y) -> 4e6 * x * (1 - x) * y)))));
        charts.put("regions", regions());
        charts.put("bars", bars());
        charts.put("logarithmic", logarithmic());
        charts.put("empty", Chart.of("", "t", "x", List.of()));
        return charts;
    }

    /** The curve at evenly spaced values from 0 to 1. */
    static List<Point> curve(int steps, DoubleFunction<Point> at) {
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> at.apply((double) i / steps))
                .toList();
    }

    static List<Point> grid(int steps, DoubleBinaryOperator value) {
        return curve(steps, x -> Point.of(x, 0)).stream()
                .flatMap(column ->
                        curve(steps, y -> new Point(column.x(), y, value.applyAsDouble(column.x(), y))).stream())
                .toList();
    }

    private static Chart series() {
        return Chart.of(
                "Stocks in the reserve, x₁, and outside it, with σ = 0.4 and a title that needs a second line",
                "year",
                "biomass (t)",
                List.of(
                        new Layer.Band(
                                "90% of runs",
                                "x₁",
                                curve(50, s -> Point.of(1990 + 30 * s, 4e5 * (1 - s))),
                                curve(50, s -> Point.of(1990 + 30 * s, 4e5 + 2e5 * s))),
                        Layer.Line.of("x₁", curve(200, s -> Point.of(1990 + 30 * s, 3e5 + 1e5 * Math.cos(20 * s)))),
                        Layer.Line.of("x₂", curve(200, s -> Point.of(1990 + 30 * s, 1e5 + 1e5 * s)))));
    }

    private static Chart portrait() {
        List<Point> places = grid(14, (x, y) -> 0);
        return Chart.of(
                "Phase portrait",
                "prey",
                "predator",
                List.of(
                        new Layer.Field(
                                "direction",
                                places,
                                places.stream()
                                        .map(at -> Point.of(0.5 - at.y(), at.x() - 0.5))
                                        .toList()),
                        Layer.Line.of("nullcline", curve(1, s -> Point.of(s, 0.5)))
                                .withStroke(Stroke.DOTTED),
                        Layer.Line.of(
                                        "orbit",
                                        curve(
                                                900,
                                                s -> Point.of(
                                                        0.5 + 0.45 * s * Math.cos(25 * s),
                                                        0.5 + 0.45 * s * Math.sin(25 * s))))
                                .withArrows(),
                        Layer.Marks.of("unstable", Shape.OPEN_CIRCLE, List.of(Point.of(0.5, 0.5)))));
    }

    private static Chart branches() {
        List<Layer> layers = new ArrayList<>(List.of(
                Layer.Line.of("stable", curve(99, s -> Point.of(1 - s * s, 1 + s)))
                        .withGroup("x"),
                Layer.Line.of("unstable", curve(99, s -> Point.of(1 - s * s, 1 - s)))
                        .withGroup("x")
                        .withStroke(Stroke.DASHED)));
        for (Shape shape : Shape.values()) {
            double s = (layers.size() - 2) / 7.0;
            layers.add(Layer.Marks.of(shape.name(), shape, List.of(Point.of(1 - s * s, 1 + s))));
        }
        return new Chart("Fold", List.of(Axis.of("quota").withRange(0.2, 1.1), Axis.of("stock")), layers);
    }

    private static Chart space() {
        return new Chart(
                "Orbit in space",
                List.of(Axis.of("prey x"), Axis.of("reserve y"), Axis.of("predator z")),
                List.of(
                        Layer.Line.of(
                                        "orbit",
                                        curve(
                                                900,
                                                s -> new Point(
                                                        200 + 150 * (1 - s) * Math.cos(30 * s),
                                                        0.05 + 0.04 * (1 - s) * Math.sin(30 * s),
                                                        30 * s)))
                                .withArrows(),
                        Layer.Marks.of("equilibrium", Shape.CIRCLE, List.of(new Point(200, 0.05, 30)))));
    }

    private static Chart regions() {
        return Chart.of(
                "Outcomes",
                "effort",
                "reserve",
                List.of(
                        new Layer.Regions(
                                "",
                                List.of("equilibrium", "cycle", "collapse", "absent"),
                                grid(40, (x, y) -> x * x > y ? 2 : x + y < 0.6 ? 1 : 0)),
                        Layer.Line.of("boundary", curve(40, s -> Point.of(s, s * s)))
                                .withGroup("")));
    }

    private static Chart bars() {
        return Chart.of(
                "Sobol indices",
                "parameter",
                "share of variance",
                List.of(
                        new Layer.Bars(
                                "first order",
                                List.of(
                                        new Layer.Bar("r", 0.4, 0.35, 0.45),
                                        new Layer.Bar("carrying capacity", -0.1, Double.NaN, Double.NaN))),
                        new Layer.Bars(
                                "total",
                                List.of(new Layer.Bar("r", 0.6, 0.5, 0.7), new Layer.Bar("q", 0.2, 0.1, 0.3)))));
    }

    private static Chart logarithmic() {
        return new Chart(
                "Error",
                List.of(Axis.of("step").withLogScale(), Axis.of("error").withLogScale()),
                List.of(Layer.Line.of("error", curve(100, s -> Point.of(s, Math.pow(s, 5))))));
    }
}
