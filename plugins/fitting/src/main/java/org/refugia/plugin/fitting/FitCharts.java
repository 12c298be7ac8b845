package org.refugia.plugin.fitting;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.refugia.chart.Axis;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.chart.Point;
import org.refugia.plugin.fitting.Observations.Observation;
import org.refugia.plugin.fitting.estimation.Profile;
import org.refugia.result.Result;

/** The figures of a fit: the predictions over the data, the residuals, and each profile. */
record FitCharts(Predictor predictor, Observations observations, Estimate estimate, double start, boolean discrete) {
    private static final int CURVE_POINTS = 1000;
    private static final List<Layer.Shape> SHAPES = List.of(Layer.Shape.values());

    /** Observations that differ by more than this factor are drawn on a logarithmic axis. */
    private static final double WIDE_RANGE = 100;

    void addTo(Result.Builder result, List<String> names, double[] residuals, boolean lognormal) {
        result.chart("fit", this::fit).chart("residuals", () -> residuals(residuals, lognormal));
        for (int j = 0; j < estimate.profiles().size(); j++) {
            int index = j;
            result.chart(
                    "profile_" + names.get(j),
                    () -> profile(names.get(index), estimate.profiles().get(index)));
        }
    }

    private Chart fit() {
        double[] times = curveTimes();
        double[][] curves = predictor.replay(estimate.best().values(), times).values;
        List<Layer> layers = new ArrayList<>();
        for (int s = 0; s < observations.series().size(); s++) {
            int series = s;
            String name = observations.series().get(s).name();
            List<Point> curve = IntStream.range(0, times.length)
                    .mapToObj(i -> Point.of(times[i], curves[i][series]))
                    .toList();
            layers.add(Layer.Line.of(observations.series().get(s).text(), curve).withGroup(name));
            layers.add(marks(s, i -> observations.points().get(i).value()));
        }
        Axis axis = Axis.of(
                observations.series().size() == 1 ? observations.series().get(0).name() : "observed value");
        DoubleSummaryStatistics values =
                observations.points().stream().mapToDouble(Observation::value).summaryStatistics();
        boolean wide = observations.series().size() > 1
                && values.getMin() > 0
                && values.getMax() > WIDE_RANGE * values.getMin();
        return new Chart("Fit to the data", List.of(Axis.of("t"), wide ? axis.withLogScale() : axis), layers);
    }

    private Chart residuals(double[] residuals, boolean lognormal) {
        List<Layer> layers = new ArrayList<>(List.of(level("", start, observations.lastTime(), 0)));
        IntStream.range(0, observations.series().size()).forEach(s -> layers.add(marks(s, i -> residuals[i])));
        return Chart.of("Residuals", "t", lognormal ? "ln(observed / predicted)" : "observed − predicted", layers);
    }

    private Chart profile(String name, Profile profile) {
        List<Point> points = profile.nodes().stream()
                .map(node -> Point.of(node.value(), node.deviance()))
                .toList();
        double threshold = estimate.quantile() * estimate.quantile();
        Layer limit = level(
                "confidence limit",
                points.get(0).x(),
                points.get(points.size() - 1).x(),
                threshold);
        boolean wide = points.get(0).x() > 0
                && points.get(points.size() - 1).x()
                        > WIDE_RANGE * points.get(0).x();
        List<Axis> axes = List.of(wide ? Axis.of(name).withLogScale() : Axis.of(name), Axis.of("deviance"));
        return new Chart("Profile likelihood of " + name, axes, List.of(limit, Layer.Line.of("profile", points)));
    }

    private Layer marks(int series, IntToDoubleFunction height) {
        String name = observations.series().get(series).name();
        List<Point> points = IntStream.range(0, observations.size())
                .filter(i -> observations.points().get(i).series() == series)
                .mapToObj(i -> Point.of(observations.points().get(i).time(), height.applyAsDouble(i)))
                .toList();
        return new Layer.Marks(name, name, points, SHAPES.get(series % SHAPES.size()));
    }

    private static Layer level(String label, double from, double to, double height) {
        return new Layer.Line(
                label, "", List.of(Point.of(from, height), Point.of(to, height)), Layer.Stroke.DOTTED, false);
    }

    private double[] curveTimes() {
        double span = observations.lastTime() - start;
        DoubleStream even = IntStream.range(0, CURVE_POINTS)
                .mapToDouble(k -> span * k / CURVE_POINTS)
                .map(elapsed -> start + (discrete ? Math.floor(elapsed) : elapsed));
        return DoubleStream.concat(even, DoubleStream.of(observations.times()))
                .sorted()
                .distinct()
                .toArray();
    }
}
