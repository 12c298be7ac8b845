package org.refugia.internal.numerics.continuation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.refugia.internal.numerics.continuation.CurvePath.End;

/**
 * Traces a curve, through its folds and crossings, until it leaves a region or closes. Get a first point from the
 * {@link Corrector}.
 *
 * @param longestStep in the curve's scales; 0.05 is a good choice
 * @param maxSteps in each direction
 * @param checkCancelled called before each step
 */
public record CurveFollower(Curve curve, double longestStep, int maxSteps, Runnable checkCancelled) {
    /** Follows the tangent of {@code start}. A path that leaves the region ends with its first point outside. */
    public CurvePath follow(CurvePoint start, Predicate<CurvePoint> inside) {
        List<CurvePoint> points = new ArrayList<>(List.of(start));
        End end = extend(points, inside);
        return new CurvePath(curve, points, end == End.CLOSED ? end : End.START, end);
    }

    /** Follows both directions. The path runs the way that {@code start} faces. */
    public CurvePath followBothWays(CurvePoint start, Predicate<CurvePoint> inside) {
        CurvePath ahead = follow(start, inside);
        if (ahead.last() == End.CLOSED) {
            return ahead;
        }
        CurvePath behind = follow(start.reversed(), inside);
        List<CurvePoint> points = new ArrayList<>();
        behind.points().stream().skip(1).forEach(point -> points.add(point.reversed()));
        Collections.reverse(points);
        points.addAll(ahead.points());
        return new CurvePath(curve, points, behind.last(), ahead.last());
    }

    private End extend(List<CurvePoint> points, Predicate<CurvePoint> inside) {
        Stepper stepper = Stepper.careful(longestStep);
        CurvePoint start = points.get(0);
        CurvePoint from = start;
        for (int step = 0; step < maxSteps; step++) {
            checkCancelled.run();
            CurvePoint to = stepper.advance(curve, from).orElse(null);
            if (to == null) {
                return End.STALLED;
            }
            if (step > 2 && new Arc(curve, from, to).contains(start.values())) {
                points.add(new CurvePoint(start.values(), start.tangent(), to.orientation()));
                return End.CLOSED;
            }
            points.add(to);
            if (!inside.test(to)) {
                return End.LEFT;
            }
            from = to;
        }
        return End.EXHAUSTED;
    }
}
