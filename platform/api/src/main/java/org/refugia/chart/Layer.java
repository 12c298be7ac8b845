package org.refugia.chart;

import java.util.List;

/**
 * One series of a chart. Layers of one {@code group} share a colour; the empty group is neutral. Each distinct label
 * stands once in the legend, and an empty one not at all.
 */
public sealed interface Layer {
    String label();

    /** By convention solid is stable, dashed unstable, and dotted a guide such as a nullcline. */
    enum Stroke {
        SOLID,
        DASHED,
        DOTTED
    }

    /** By convention filled is stable and open unstable. */
    enum Shape {
        CIRCLE,
        OPEN_CIRCLE,
        SQUARE,
        DIAMOND,
        TRIANGLE,
        CROSS
    }

    /**
     * Points joined in order.
     *
     * @param directed whether arrowheads show the way it runs
     */
    record Line(String label, String group, List<Point> points, Stroke stroke, boolean directed) implements Layer {
        public Line {
            points = List.copyOf(points);
        }

        /** A solid line whose group is its label. */
        public static Line of(String label, List<Point> points) {
            return new Line(label, label, points, Stroke.SOLID, false);
        }

        public Line withGroup(String group) {
            return new Line(label, group, points, stroke, directed);
        }

        public Line withStroke(Stroke stroke) {
            return new Line(label, group, points, stroke, directed);
        }

        public Line withArrows() {
            return new Line(label, group, points, stroke, true);
        }
    }

    /** Separate points: observations, equilibria, bifurcations. */
    record Marks(String label, String group, List<Point> points, Shape shape) implements Layer {
        public Marks {
            points = List.copyOf(points);
        }

        /** Marks in the neutral colour. */
        public static Marks of(String label, Shape shape, List<Point> points) {
            return new Marks(label, "", points, shape);
        }
    }

    /** The area between two curves over the same x values. */
    record Band(String label, String group, List<Point> lower, List<Point> upper) implements Layer {
        public Band {
            lower = List.copyOf(lower);
            upper = List.copyOf(upper);
        }
    }

    /** A direction field: at each of {@code points}, the direction of the vector at the same index. */
    record Field(String label, List<Point> points, List<Point> vectors) implements Layer {
        public Field {
            points = List.copyOf(points);
            vectors = List.copyOf(vectors);
        }
    }

    /** A value, {@code z}, at each point of a rectangular grid; the label names the colour scale. */
    record HeatMap(String label, List<Point> cells) implements Layer {
        public HeatMap {
            cells = List.copyOf(cells);
        }
    }

    /** A class at each point of a rectangular grid: {@code z} is its index in {@code classes}. */
    record Regions(String label, List<String> classes, List<Point> cells) implements Layer {
        public Regions {
            classes = List.copyOf(classes);
            cells = List.copyOf(cells);
        }
    }

    /** Bars over named categories, which the first axis lists. Such a chart holds no other kind of layer. */
    record Bars(String label, List<Bar> bars) implements Layer {
        public Bars {
            bars = List.copyOf(bars);
        }
    }

    /** One bar and its interval; NaN ends draw no interval. */
    record Bar(String category, double value, double low, double high) {}
}
