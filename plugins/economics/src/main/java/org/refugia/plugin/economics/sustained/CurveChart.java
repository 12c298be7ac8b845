package org.refugia.plugin.economics.sustained;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.refugia.chart.Layer;
import org.refugia.chart.Point;
import org.refugia.internal.numerics.linear.Stability;

/**
 * Draws steady states against effort: solid where they are stable, and dashed where they are not.
 *
 * @param effort the index of the effort on the horizontal axis
 */
public record CurveChart(List<Sustained> samples, int effort) {

    /** A chart against the first effort that changes along the curve. */
    public static CurveChart of(List<Sustained> samples) {
        double[] first = samples.get(0).efforts();
        double[] middle = samples.get(samples.size() / 2).efforts();
        int effort = 0;
        while (effort < first.length - 1 && first[effort] == middle[effort]) {
            effort++;
        }
        return new CurveChart(samples, effort);
    }

    public String axisLabel(List<String> effortNames) {
        return "effort " + effortNames.get(effort) + (effortNames.size() > 1 ? ", the others in proportion" : "");
    }

    /** The lines of one quantity. */
    public List<Layer> lines(String label, ToDoubleFunction<Sustained> quantity) {
        List<Point> stable = new ArrayList<>();
        List<Point> unstable = new ArrayList<>();
        boolean dashed = samples.get(0).stability() == Stability.UNSTABLE;
        for (Sustained sample : samples) {
            Point point = point(sample, quantity);
            (dashed ? unstable : stable).add(point);
            if (sample.stability() == (dashed ? Stability.STABLE : Stability.UNSTABLE)) {
                (dashed ? unstable : stable).add(Point.GAP);
                dashed = !dashed;
                (dashed ? unstable : stable).add(point);
            }
        }
        List<Layer> lines = new ArrayList<>(List.of(Layer.Line.of(label, stable)));
        if (!unstable.isEmpty()) {
            lines.add(Layer.Line.of(label + ", unstable", unstable)
                    .withGroup(label)
                    .withStroke(Layer.Stroke.DASHED));
        }
        return lines;
    }

    public Point point(Sustained state, ToDoubleFunction<Sustained> quantity) {
        return Point.of(state.efforts()[effort], quantity.applyAsDouble(state));
    }
}
