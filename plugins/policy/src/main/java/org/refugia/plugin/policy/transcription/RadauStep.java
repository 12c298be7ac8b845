package org.refugia.plugin.policy.transcription;

import static org.refugia.plugin.policy.transcription.Interval.STAGES;

import java.util.Arrays;
import java.util.Optional;
import org.refugia.internal.numerics.linear.Lu;
import org.refugia.internal.numerics.linear.Vectors;

/**
 * One step at constant efforts. The method has order 5 and is L-stable, so neither fast mixing nor a large effort
 * limits the step's length.
 */
final class RadauStep {
    private static final int MAX_ITERATIONS = 12;
    private static final double TOLERANCE = 1e-9;

    /** The real eigenvalue of the Butcher matrix, which scales the embedded error estimate. */
    private static final double GAMMA = 0.27489;

    /** A stock below this share of its unit need not be accurate relative to its own size. */
    private static final double SMALL_STOCK = 1e-8;

    private final Flow flow;
    private final Interval interval;
    private final int n;

    /** The points at the start and at the stages. */
    private final double[][] points;

    private final Flow.Sample[] samples = new Flow.Sample[STAGES];
    private final Lu stageMatrix;
    private double rent;

    private RadauStep(Flow flow, Interval interval, double[] start, double[] guess) {
        this.flow = flow;
        this.interval = interval;
        n = flow.problem().states();
        stageMatrix = new Lu(STAGES * n);
        points = new double[STAGES + 1][];
        Arrays.setAll(points, node -> start.clone());
        for (int stage = 0; stage < STAGES; stage++) {
            System.arraycopy(guess, stage * n, points[stage + 1], 0, n);
        }
    }

    /**
     * The step from a point, at its efforts; empty if Newton's method does not find the stages.
     *
     * @param guess the states at each stage in turn
     */
    static Optional<RadauStep> take(Flow flow, Interval interval, double[] start, double[] guess) {
        RadauStep step = new RadauStep(flow, interval, start, guess);
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double correction = step.iterate();
            if (!(correction < Double.POSITIVE_INFINITY && Double.isFinite(step.rent))) {
                break;
            }
            if (correction < TOLERANCE) {
                return Optional.of(step);
            }
        }
        return Optional.empty();
    }

    Interval interval() {
        return interval;
    }

    double[] start() {
        return points[0];
    }

    double[] stage(int stage) {
        return points[stage + 1];
    }

    double[] end() {
        return points[STAGES];
    }

    /** The point at a time of the interval, without shadow prices. */
    double[] at(double time) {
        return Interval.POLYNOMIAL.interpolate(points, (time - interval.start()) / interval.length());
    }

    /** The rent of the interval, discounted to its start. */
    double rent() {
        return rent;
    }

    Flow.Sample sample(int stage) {
        return samples[stage];
    }

    /** The Jacobian of the stage equations by the stages, factored. */
    Lu stageMatrix() {
        return stageMatrix;
    }

    /** A cautious estimate of the relative error: the defect at the start, damped where the equations are stiff. */
    double error() {
        Flow.Sample first = flow.at(interval.inside(0), start());
        double[] defect = Arrays.copyOf(Interval.POLYNOMIAL.slope(points, 0), n);
        double[] filter = Vectors.identity(n);
        double[] sizes = new double[n];
        for (int i = 0; i < n; i++) {
            defect[i] = GAMMA * (interval.length() * first.rate(i) - defect[i]);
            double floor = Double.isFinite(flow.problem().bound(i)) ? SMALL_STOCK : 1;
            sizes[i] = floor + Math.abs(end()[i]);
            for (int j = 0; j < n; j++) {
                filter[i * n + j] -= GAMMA * interval.length() * samples[0].rateSlope(i, j);
            }
        }
        Lu lu = new Lu(n);
        if (lu.factor(filter)) {
            lu.solve(defect);
        }
        double error = Math.max(Vectors.scaledNorm(defect, sizes), rentError(first));
        return Double.isNaN(error) ? 0 : error;
    }

    /** The rent may vary in time while the states do not: compare it at the start with the stages' parabola. */
    private double rentError(Flow.Sample first) {
        if (flow.autonomous()) {
            return 0;
        }
        double[][] rents = {{first.rent()}, {samples[0].rent()}, {samples[1].rent()}, {samples[2].rent()}};
        double cubic = 0;
        for (int node = 0; node <= STAGES; node++) {
            cubic += Interval.POLYNOMIAL.coefficient(node, STAGES) * rents[node][0];
        }
        return Math.abs(cubic) * interval.length() / 100;
    }

    /** One Newton iteration; returns the size of its correction. */
    private double iterate() {
        int size = STAGES * n;
        double[] matrix = Vectors.identity(size);
        double[] correction = new double[size];
        for (int j = 0; j < STAGES; j++) {
            samples[j] = flow.at(interval.stageTime(j), stage(j));
        }
        for (int row = 0; row < size; row++) {
            int state = row % n;
            correction[row] = start()[state] - stage(row / n)[state];
            for (int j = 0; j < STAGES; j++) {
                double coupling = interval.coupling(row / n, j);
                correction[row] += coupling * samples[j].rate(state);
                for (int other = 0; other < n; other++) {
                    matrix[row * size + j * n + other] -= coupling * samples[j].rateSlope(state, other);
                }
            }
        }
        if (!stageMatrix.factor(matrix)) {
            return Double.NaN;
        }
        stageMatrix.solve(correction);
        return apply(correction);
    }

    private double apply(double[] correction) {
        double largest = 0;
        rent = 0;
        for (int j = 0; j < STAGES; j++) {
            double stageRent = samples[j].rent();
            for (int i = 0; i < n; i++) {
                double change = correction[j * n + i];
                stage(j)[i] += change;
                stageRent += samples[j].rentSlope(i) * change;
                largest = Math.max(largest, Math.abs(change) / (1 + Math.abs(stage(j)[i])));
            }
            rent += interval.weights()[j] * stageRent;
        }
        return largest;
    }
}
