package org.refugia.internal.numerics.continuation;

import java.util.Optional;
import org.refugia.internal.numerics.linear.Vectors;

/** The short piece of a curve between two of its points. Places on it are given by a share from 0 to 1. */
public final class Arc {
    private final Curve curve;
    private final CurvePoint from;
    private final CurvePoint to;
    private final Metric metric;
    private final double length;

    public Arc(Curve curve, CurvePoint from, CurvePoint to) {
        this.curve = curve;
        this.from = from;
        this.to = to;
        metric = Metric.at(curve, from.values());
        length = metric.distance(from.values(), to.values());
    }

    public CurvePoint from() {
        return from;
    }

    public CurvePoint to() {
        return to;
    }

    /** The length of its chord, in the curve's scales. */
    public double length() {
        return length;
    }

    /** The angle between the tangents at its ends. */
    public double turn() {
        return metric.angle(from.tangent(), to.tangent());
    }

    /** The point of the cubic through both ends and their tangents, whose error goes as the length to the fourth. */
    public CurvePoint interpolate(double share) {
        if (share == 0 || share == 1 || length == 0) {
            return share == 1 ? to : from;
        }
        // The arc of a circle is longer than its chord by this factor; without it the cubic would lose an order.
        double speed = length / Math.pow(Math.cos(turn() / 4), 2);
        double endSpeed = speed / metric.length(to.tangent());
        double[] values = new double[from.values().length];
        double[] tangent = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            double chord = to.value(i) - from.value(i);
            double first = speed * from.tangent()[i];
            double last = endSpeed * to.tangent()[i];
            double square = 3 * chord - 2 * first - last;
            double cube = first + last - 2 * chord;
            values[i] = from.value(i) + share * (first + share * (square + share * cube));
            tangent[i] = first + share * (2 * square + 3 * share * cube);
        }
        return new CurvePoint(values, Metric.at(curve, values).unit(tangent), 0);
    }

    /** The point of the curve itself; empty where Newton's method fails or leaves the arc. */
    public Optional<CurvePoint> correct(double share) {
        CurvePoint guess = interpolate(share);
        return Corrector.correct(curve, guess.values(), guess.tangent())
                .filter(point -> metric.distance(point.values(), guess.values()) < 0.02 * length + 1e-9)
                .filter(point -> metric.angle(point.tangent(), guess.tangent()) < 0.1);
    }

    /** The point of the curve, or the interpolated one at a singular point. */
    public CurvePoint at(double share) {
        return correct(share).orElseGet(() -> interpolate(share));
    }

    /** Whether a solution of the equations lies on this arc, and not merely on a curve close by. */
    public boolean contains(double[] point) {
        double[] chord = Vectors.plus(to.values(), -1, from.values());
        double[] offset = Vectors.plus(point, -1, from.values());
        if (metric.length(offset) > 1.01 * length) {
            return false;
        }
        double share = metric.dot(offset, chord) / (length * length);
        if (!(share >= -1e-6 && share <= 1 + 1e-6)) {
            return false;
        }
        CurvePoint near = interpolate(share);
        if (metric.distance(near.values(), point) > 0.02 * length) {
            return false;
        }
        double[] direction = Metric.at(curve, point).unit(near.tangent());
        double ahead = Metric.at(curve, point).dot(Vectors.plus(point, -1, near.values()), direction);
        double[] guess = Vectors.plus(near.values(), ahead, direction);
        double[] onArc = Corrector.correct(curve, guess, direction)
                .map(CurvePoint::values)
                .orElse(guess);
        return metric.distance(onArc, point) < 1e-7;
    }
}
