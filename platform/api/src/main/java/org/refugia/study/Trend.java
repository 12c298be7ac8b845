package org.refugia.study;

import java.util.List;
import org.refugia.chart.Point;

/** Whether a sampled curve runs one way. */
final class Trend {
    /** Of the curve's size: a smaller step is the noise of a solver. */
    private static final double NOISE = 1e-9;

    private Trend() {}

    static Finding of(List<Point> curve, int sign) {
        if (curve.size() < 2 || curve.stream().anyMatch(point -> Double.isNaN(point.y()))) {
            return Finding.cannotBeChecked("", "The curve has gaps.");
        }
        double noise = NOISE
                * curve.stream().mapToDouble(point -> Math.abs(point.y())).max().orElseThrow();
        for (int start = 0; start < curve.size() - 1; start++) {
            int end = start;
            while (end < curve.size() - 1
                    && sign * (curve.get(end + 1).y() - curve.get(end).y()) < -noise) {
                end++;
            }
            if (end > start) {
                return Finding.check(
                        false,
                        stretch(curve.get(start), curve.get(end)),
                        "",
                        "Over this stretch it runs the other way.");
            }
        }
        Point first = curve.get(0);
        Point last = curve.get(curve.size() - 1);
        return Finding.check(
                sign * (last.y() - first.y()) > noise,
                stretch(first, last),
                "It does so through all " + curve.size() + " sampled points.",
                "It does not change.");
    }

    private static String stretch(Point from, Point to) {
        return Finding.show(from.y()) + " at " + Finding.show(from.x()) + ", " + Finding.show(to.y()) + " at "
                + Finding.show(to.x());
    }
}
