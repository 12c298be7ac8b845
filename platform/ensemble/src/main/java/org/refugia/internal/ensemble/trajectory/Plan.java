package org.refugia.internal.ensemble.trajectory;

import java.util.List;
import java.util.Optional;
import org.refugia.math.Expression;

/**
 * What to do with each trajectory. A member's row holds the outputs at the end; then, with a threshold, the first time
 * below it, or NaN; then, for each sample time, each of the sampled expressions.
 */
public record Plan(
        double until, List<Expression> outputs, Optional<Threshold> threshold, Samples samples, Optional<Noise> noise) {

    /** Watches for an expression to fall below a level. */
    public record Threshold(Expression watched, double level) {}

    /** Expressions to be recorded at some ascending times, from the start to the end. */
    public record Samples(List<Expression> expressions, double[] times) {
        int size() {
            return expressions.size() * times.length;
        }
    }

    /**
     * Independent noise on each state, {@code dx = f dt + σ x dW} in Itô's sense.
     *
     * @param intensities σ of each state; may be 0
     * @param steps the equal parts of the whole time that get one random factor each; in discrete time, its length
     */
    public record Noise(double[] intensities, int steps, long seed) {}

    /** Runs from the model's start to a later time, and gives these expressions' values there. */
    public static Plan until(double time, List<Expression> outputs) {
        return new Plan(
                time, List.copyOf(outputs), Optional.empty(), new Samples(List.of(), new double[0]), Optional.empty());
    }

    public Plan with(Threshold watch) {
        return new Plan(until, outputs, Optional.of(watch), samples, noise);
    }

    public Plan with(Samples record) {
        return new Plan(until, outputs, threshold, record, noise);
    }

    public Plan with(Noise disturbance) {
        return new Plan(until, outputs, threshold, samples, Optional.of(disturbance));
    }

    public int passageColumn() {
        return outputs.size();
    }

    public int firstSampleColumn() {
        return outputs.size() + (threshold.isPresent() ? 1 : 0);
    }

    public int width() {
        return firstSampleColumn() + samples.size();
    }
}
