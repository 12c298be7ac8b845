package org.refugia.plugin.economics.sustained;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.refugia.internal.numerics.continuation.CurvePath;
import org.refugia.internal.numerics.continuation.CurvePoint;

/**
 * A piece of the sustained curve along which the same stocks are present.
 *
 * @param end the position on the path at which the stretch ends
 * @param last the point at which it ends; where a stock is lost, the limit just beyond the path
 */
record Stretch(Community community, CurvePath path, double end, double[] last) {

    /** Where a function changes sign, in order. */
    List<CurvePoint> zeros(ToDoubleFunction<CurvePoint> test, double noise) {
        return within(path.zeros(test, noise));
    }

    /** The folds, at which the effort turns back. */
    List<CurvePoint> turns() {
        return within(path.turns(community.level()));
    }

    /** The points at which the path stepped. */
    List<CurvePoint> steps() {
        return path.points().subList(0, (int) end + 1);
    }

    /** The two ends, and each point between them at which a measure is stationary. */
    List<double[]> extremes(Measure measure) {
        double largest = steps().stream()
                .mapToDouble(point -> Math.abs(community.value(measure, point.values())))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        List<double[]> extremes = new ArrayList<>();
        extremes.add(path.points().get(0).values());
        zeros(point -> community.trend(measure, point), 1e-12 * largest).forEach(point -> extremes.add(point.values()));
        extremes.add(last);
        return extremes;
    }

    /** Points close enough together to be drawn. Those that crowd in on a loss are left out. */
    List<double[]> samples(int perStep) {
        List<double[]> samples = new ArrayList<>();
        double[] sizes = community.sizes();
        for (int k = 0; k < end * perStep; k++) {
            double[] point = path.at((double) k / perStep).values();
            double[] previous = samples.isEmpty() ? point : samples.get(samples.size() - 1);
            if (k == 0
                    || IntStream.range(0, sizes.length)
                            .anyMatch(i -> Math.abs(point[i] - previous[i]) > 5e-3 * sizes[i])) {
                samples.add(point);
            }
        }
        samples.add(last);
        return samples;
    }

    private List<CurvePoint> within(List<CurvePath.Zero> zeros) {
        return zeros.stream()
                .filter(zero -> zero.position() <= end)
                .map(CurvePath.Zero::point)
                .toList();
    }
}
