package org.refugia.plugin.bifurcation.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.refugia.chart.Point;

/** Cuts a curve into the parts that are drawn one way, and those that are drawn another. */
final class Strokes {
    private Strokes() {}

    /** The segments between neighbours that pass a test, as one line with gaps. */
    static <T> List<Point> where(List<T> curve, BiPredicate<T, T> test, Function<T, Point> place) {
        List<Point> line = new ArrayList<>();
        boolean drawing = false;
        for (int i = 1; i < curve.size(); i++) {
            boolean passes = test.test(curve.get(i - 1), curve.get(i));
            if (passes && !drawing) {
                line.add(Point.GAP);
                line.add(place.apply(curve.get(i - 1)));
            }
            if (passes) {
                line.add(place.apply(curve.get(i)));
            }
            drawing = passes;
        }
        return line;
    }
}
