package org.refugia.internal.numerics.continuation;

import java.util.Optional;
import org.refugia.internal.numerics.linear.Vectors;

/**
 * Takes steps along a curve and controls their length. A step stands if the corrector stays near the prediction and
 * the tangent turns little. Neighbouring curves have opposite orientations, so a step that changes the orientation has
 * either passed a crossing or jumped a gap; it stands only if bisection finds the curve unbroken.
 */
public final class Stepper {
    private static final double SHORTEST = 1e-9;

    /** Curves that come closer than this are taken to cross: rounding errors decide at the square of this length. */
    private static final double CROSSING = 1e-5;

    private final double longest;
    private final boolean careful;
    private final double maxTurn;
    private double length;

    private Stepper(double longest, boolean careful) {
        this.longest = longest;
        this.careful = careful;
        maxTurn = careful ? 0.2 : 0.5;
        length = longest / 8;
    }

    /** A stepper that checks crossings and turns the corners of a piecewise smooth curve. */
    public static Stepper careful(double longest) {
        return new Stepper(longest, true);
    }

    /** A stepper for large systems, whose steps are dear: it does neither, and turns faster. */
    public static Stepper plain(double longest) {
        return new Stepper(longest, false);
    }

    /** Keeps the next step within this length. */
    public void shortenTo(double limit) {
        length = Math.min(length, limit);
    }

    /** The next point; empty if no step, however short, stands. */
    public Optional<CurvePoint> advance(Curve curve, CurvePoint from) {
        Metric metric = Metric.at(curve, from.values());
        for (; length >= SHORTEST; length /= 3) {
            double[] guess = Vectors.plus(from.values(), length, from.tangent());
            CurvePoint to = Corrector.correct(curve, guess, from.tangent()).orElse(null);
            if (to == null) {
                continue;
            }
            double turn = Math.max(
                    metric.angle(from.tangent(), to.tangent()), 2 * metric.distance(guess, to.values()) / length);
            if (turn <= maxTurn && (!careful || unbroken(curve, from, to))) {
                length = Math.min(longest, length * Math.min(2, maxTurn / 2 / turn));
                return Optional.of(to);
            }
        }
        length = 100 * SHORTEST;
        return careful ? aroundCorner(curve, from) : Optional.empty();
    }

    private static boolean unbroken(Curve curve, CurvePoint from, CurvePoint to) {
        if (from.orientation() * to.orientation() >= 0) {
            return true;
        }
        Arc arc = new Arc(curve, from, to);
        while (arc.length() > CROSSING) {
            Arc whole = arc;
            CurvePoint middle = whole.correct(0.5).or(() -> whole.correct(0.3)).orElse(null);
            if (middle == null) {
                return false;
            }
            arc = middle.orientation() == from.orientation()
                    ? new Arc(curve, middle, arc.to())
                    : new Arc(curve, arc.from(), middle);
        }
        return true;
    }

    /** Past a kink of the equations the curve goes on along the new tangent that keeps its orientation. */
    private Optional<CurvePoint> aroundCorner(Curve curve, CurvePoint from) {
        Metric metric = Metric.at(curve, from.values());
        double[] beyond = Vectors.plus(from.values(), 10 * SHORTEST, from.tangent());
        return curve.linearize(beyond, metric.border(from.tangent()))
                .flatMap(there -> {
                    double[] tangent = metric.unit(there.tangent());
                    double way = there.orientation() * from.orientation();
                    double[] onward = Vectors.plus(new double[tangent.length], way, tangent);
                    return Corrector.correct(curve, Vectors.plus(beyond, 100 * SHORTEST, onward), onward);
                })
                .filter(to -> metric.distance(from.values(), to.values()) < 1000 * SHORTEST)
                .filter(to -> metric.angle(from.tangent(), to.tangent()) > maxTurn / 2);
    }
}
