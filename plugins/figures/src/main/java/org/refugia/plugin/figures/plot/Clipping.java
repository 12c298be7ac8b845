package org.refugia.plugin.figures.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.refugia.chart.Point;

/** Cuts away what lies outside the unit cube, so that a drawing holds only what it shows. */
final class Clipping {
    /** What lies on a face but for rounding is inside. */
    private static final double SLACK = 1e-6;

    /** For each face, how far a point is on its inner side. */
    private static final List<ToDoubleFunction<Point>> FACES = List.of(
            point -> point.x() + SLACK,
            point -> 1 + SLACK - point.x(),
            point -> point.y() + SLACK,
            point -> 1 + SLACK - point.y(),
            point -> point.z() + SLACK,
            point -> 1 + SLACK - point.z());

    private Clipping() {}

    static boolean isInside(Point point) {
        return isShare(point.x()) && isShare(point.y()) && isShare(point.z());
    }

    static boolean isGap(Point point) {
        return !Double.isFinite(point.x() + point.y() + point.z());
    }

    private static boolean isShare(double share) {
        return share >= -SLACK && share <= 1 + SLACK;
    }

    /** The visible pieces of a line with gaps. A piece may be a single point. */
    static List<List<Point>> line(Iterable<Point> points) {
        List<List<Point>> pieces = new ArrayList<>();
        Point previous = Point.GAP;
        for (Point point : points) {
            if (isInside(previous) && isInside(point)) {
                pieces.get(pieces.size() - 1).add(point);
            } else if (!isGap(previous) && !isGap(point)) {
                List<Point> visible = segment(previous, point);
                if (isInside(previous)) {
                    pieces.get(pieces.size() - 1).add(visible.get(1));
                } else if (!visible.isEmpty()) {
                    pieces.add(new ArrayList<>(visible));
                }
            } else if (isInside(point)) {
                pieces.add(new ArrayList<>(List.of(point)));
            }
            previous = point;
        }
        return pieces;
    }

    private static List<Point> segment(Point from, Point to) {
        Point start = from;
        Point end = to;
        for (ToDoubleFunction<Point> face : FACES) {
            boolean startsOutside = face.applyAsDouble(start) < 0;
            boolean endsOutside = face.applyAsDouble(end) < 0;
            if (startsOutside && endsOutside) {
                return isInside(from) ? List.of(from, from) : isInside(to) ? List.of(to, to) : List.of();
            } else if (startsOutside) {
                start = crossing(end, start, face);
            } else if (endsOutside) {
                end = crossing(start, end, face);
            }
        }
        return List.of(start, end);
    }

    /** The visible part of a polygon, by Sutherland and Hodgman's algorithm. */
    static List<Point> polygon(List<Point> corners) {
        List<Point> kept = corners;
        for (ToDoubleFunction<Point> face : FACES) {
            List<Point> cut = new ArrayList<>();
            for (int i = 0; i < kept.size(); i++) {
                Point corner = kept.get(i);
                Point next = kept.get((i + 1) % kept.size());
                boolean inside = face.applyAsDouble(corner) >= 0;
                if (inside) {
                    cut.add(corner);
                }
                if (inside != (face.applyAsDouble(next) >= 0)) {
                    cut.add(inside ? crossing(corner, next, face) : crossing(next, corner, face));
                }
            }
            kept = cut;
        }
        return kept;
    }

    /** Measured from the inner point, as the outer one may be so far off that it has no digits to spare. */
    private static Point crossing(Point inner, Point outer, ToDoubleFunction<Point> face) {
        double share = face.applyAsDouble(inner) / (face.applyAsDouble(inner) - face.applyAsDouble(outer));
        return new Point(
                inner.x() + share * (outer.x() - inner.x()),
                inner.y() + share * (outer.y() - inner.y()),
                inner.z() + share * (outer.z() - inner.z()));
    }
}
