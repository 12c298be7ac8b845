package org.refugia.internal.numerics.continuation;

import java.util.Optional;
import org.refugia.internal.numerics.linear.Vectors;

/** Newton's method from a guess back to a curve. */
public final class Corrector {
    private static final int MAX_ITERATIONS = 12;
    private static final int MAX_PROJECTIONS = 60;

    /** A correction below this that no longer shrinks is rounding noise, as next to a singular point. */
    private static final double NOISE = 1e-8;

    private Corrector() {}

    /**
     * The point of the curve in the plane through {@code guess} that is normal to {@code direction}, facing that way.
     * With a coordinate axis as the direction, that unknown keeps its value. Empty unless the iteration contracts at
     * every step, so that the answer is the curve next to the guess and no other.
     */
    public static Optional<CurvePoint> correct(Curve curve, double[] guess, double[] direction) {
        Metric metric = Metric.at(curve, guess);
        double[] border = metric.border(direction);
        double[] point = guess;
        double previous = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            Curve.Linearization step = curve.linearize(point, border).orElse(null);
            if (step == null) {
                break;
            }
            double size = metric.length(step.correction());
            boolean contracts = size < 0.5 * previous;
            point = Vectors.plus(point, 1, step.correction());
            if (size < curve.tolerance() || (!contracts && size < NOISE)) {
                double[] tangent = Metric.at(curve, point).unit(step.tangent());
                return Optional.of(new CurvePoint(point, tangent, step.orientation()))
                        .filter(found -> Double.isFinite(metric.length(tangent)));
            }
            if (!contracts) {
                break;
            }
            previous = size;
        }
        return Optional.empty();
    }

    /**
     * Some point of the curve, from a guess that may be far off: damped Gauss-Newton steps of least length, in which
     * all unknowns move. It faces to the side of {@code direction}.
     */
    public static Optional<CurvePoint> project(Curve curve, double[] guess, double[] direction) {
        double[] point = guess;
        for (int i = 0; i < MAX_PROJECTIONS; i++) {
            Metric metric = Metric.at(curve, point);
            Curve.Linearization step =
                    curve.linearize(point, metric.border(direction)).orElse(null);
            if (step == null) {
                break;
            }
            double[] tangent = metric.unit(step.tangent());
            double[] least = Vectors.plus(step.correction(), -metric.dot(step.correction(), tangent), tangent);
            double size = metric.length(least);
            if (size < 1e-6) {
                return correct(curve, point, tangent);
            }
            point = Vectors.plus(point, Math.min(1, 0.8 / size), least);
        }
        return Optional.empty();
    }
}
