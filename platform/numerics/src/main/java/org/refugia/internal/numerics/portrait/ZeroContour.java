package org.refugia.internal.numerics.portrait;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.refugia.chart.Point;

/** The curves on which a function changes sign in a window, by marching squares with each crossing refined. */
final class ZeroContour {
    private static final int CELLS = 120;
    private static final int BISECTIONS = 24;

    /** The grid keeps this far inside the window, where a border such as {@code x = 0} may be a zero itself. */
    private static final double INSET = 1e-7;

    /** The side of a cell from a grid node to its neighbour on the right, or above. */
    private record Edge(int column, int row, boolean upward) {}

    private final ToDoubleFunction<Point> function;
    private final Window window;
    private final double[][] values = new double[CELLS + 1][CELLS + 1];
    private final Map<Edge, List<Edge>> links = new LinkedHashMap<>();

    private ZeroContour(ToDoubleFunction<Point> function, Window window) {
        this.function = function;
        this.window = window;
    }

    /** The curves, with a gap after each. */
    static List<Point> of(ToDoubleFunction<Point> function, Window window) {
        return new ZeroContour(function, window).trace();
    }

    private List<Point> trace() {
        for (int i = 0; i <= CELLS; i++) {
            for (int j = 0; j <= CELLS; j++) {
                values[i][j] = function.applyAsDouble(node(i, j));
                if (i > 0 && j > 0) {
                    linkCell(i - 1, j - 1);
                }
            }
        }
        List<Point> points = new ArrayList<>();
        addBorder(window.at(0, 0), window.at(0, 1), points);
        addBorder(window.at(0, 0), window.at(1, 0), points);
        // Open curves are followed from an end; what is left after them are loops.
        for (int degree = 1; degree <= 2; degree++) {
            for (Map.Entry<Edge, List<Edge>> entry : links.entrySet()) {
                if (entry.getValue().size() == degree) {
                    follow(entry.getKey(), points);
                }
            }
        }
        return points;
    }

    private void linkCell(int i, int j) {
        List<Edge> crossed = new ArrayList<>();
        for (Edge edge : List.of(
                new Edge(i, j, false), new Edge(i + 1, j, true), new Edge(i, j + 1, false), new Edge(i, j, true))) {
            double start = values[edge.column][edge.row];
            if ((start > 0) != (end(edge) > 0) && Double.isFinite(start - end(edge))) {
                crossed.add(edge);
            }
        }
        // In a saddle, the centre tells which two corners are joined.
        if (crossed.size() == 4 && (function.applyAsDouble(node(i + 0.5, j + 0.5)) > 0) != (values[i][j] > 0)) {
            crossed.add(crossed.remove(0));
        }
        for (int k = 0; k + 1 < crossed.size(); k += 2) {
            neighbours(crossed.get(k)).add(crossed.get(k + 1));
            neighbours(crossed.get(k + 1)).add(crossed.get(k));
        }
    }

    private List<Edge> neighbours(Edge edge) {
        return links.computeIfAbsent(edge, key -> new ArrayList<>());
    }

    private void follow(Edge first, List<Point> points) {
        Edge edge = first;
        points.add(crossing(edge));
        while (!neighbours(edge).isEmpty()) {
            Edge next = neighbours(edge).remove(0);
            neighbours(next).remove(edge);
            edge = next;
            points.add(crossing(edge));
        }
        points.add(Point.GAP);
    }

    /** Where the sign changes on an edge; a gap if it does so through a pole. */
    private Point crossing(Edge edge) {
        double start = values[edge.column][edge.row];
        double low = 0;
        double high = 1;
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = (low + high) / 2;
            if ((function.applyAsDouble(along(edge, middle)) > 0) == (start > 0)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        Point point = along(edge, high);
        return Math.abs(function.applyAsDouble(point)) <= 2 * Math.abs(start - end(edge)) ? point : Point.GAP;
    }

    private void addBorder(Point from, Point to, List<Point> points) {
        for (int k = 0; k <= CELLS; k++) {
            double share = (double) k / CELLS;
            Point point = Point.of(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
            if (Math.abs(function.applyAsDouble(point)) > 0) {
                return;
            }
        }
        points.addAll(List.of(from, to, Point.GAP));
    }

    private double end(Edge edge) {
        return edge.upward ? values[edge.column][edge.row + 1] : values[edge.column + 1][edge.row];
    }

    private Point along(Edge edge, double share) {
        return edge.upward ? node(edge.column, edge.row + share) : node(edge.column + share, edge.row);
    }

    private Point node(double column, double row) {
        return window.at(Math.max(INSET, column / CELLS), Math.max(INSET, row / CELLS));
    }
}
