package org.refugia.internal.numerics.continuation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A traced piece of a curve. A place on it is a position: {@code i} at point i, and fractions between.
 *
 * @param first why it goes no further back
 * @param last why it goes no further on
 */
public record CurvePath(Curve curve, List<CurvePoint> points, End first, End last) {
    /** Why a path ends. */
    public enum End {
        /** It was started here. */
        START,
        /** It left the region. */
        LEFT,
        /** It came back to its start, which is then also its last point. */
        CLOSED,
        /** No step stood: the equations are undefined, discontinuous or singular here. */
        STALLED,
        /** The steps ran out. */
        EXHAUSTED
    }

    /** A point at which a test function changes sign. */
    public record Zero(double position, CurvePoint point) {}

    public CurvePath {
        points = List.copyOf(points);
    }

    /** The arc from point {@code index} to the next. */
    public Arc arc(int index) {
        return new Arc(curve, points.get(index), points.get(index + 1));
    }

    /** The point of the curve at a position. */
    public CurvePoint at(double position) {
        int index = (int) position;
        return index == position ? points.get(index) : arc(index).at(position - index);
    }

    /** Whether a solution of the equations lies on this path. */
    public boolean contains(double[] point) {
        Metric metric = Metric.at(curve, point);
        double behind = metric.distance(points.get(0).values(), point);
        for (int i = 0; i + 1 < points.size(); i++) {
            double ahead = metric.distance(points.get(i + 1).values(), point);
            if (Math.min(behind, ahead) < 1 && arc(i).contains(point)) {
                return true;
            }
            behind = ahead;
        }
        return behind < 1e-7;
    }

    /**
     * Where a continuous function changes sign, in order, pairs of zeros within one step among them. They are located
     * to about 1e-12 of the scales, also where another curve crosses. Of a function that is NaN nothing is known.
     *
     * @param noise values of at most this size have no sign, so a function that is zero throughout has no zeros
     */
    public List<Zero> zeros(ToDoubleFunction<CurvePoint> test, double noise) {
        return new ZeroSearch(this, test, noise).zeros();
    }

    /** The points at which one unknown passes a value, with that value exact in them. */
    public List<Zero> passes(int unknown, double value) {
        List<Zero> found = new ArrayList<>();
        for (Zero zero : zeros(point -> point.value(unknown) - value, 0)) {
            double[] values = zero.point().values().clone();
            values[unknown] = value;
            found.add(new Zero(
                    zero.position(), new CurvePoint(values, zero.point().tangent(), 0)));
        }
        return found;
    }

    /** The points at which one unknown turns back: the folds, if it is the parameter. */
    public List<Zero> turns(int unknown) {
        return zeros(point -> point.tangent()[unknown] / curve.scales(point.values())[unknown], 1e-11);
    }
}
