package org.refugia.plugin.economics.sustained;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refugia.internal.numerics.linear.Stability;

/**
 * A steady state under constant efforts. Its arrays are shared: do not change them.
 *
 * @param efforts all of the model's efforts; infinite if the state is a limit as that effort grows without bound
 * @param measures in the order of {@link Measure}; NaN for one that the model lacks
 * @param stability null where the rates have no derivative
 */
public record Sustained(
        double[] efforts,
        double[] states,
        double[] measures,
        @Nullable Stability stability) {

    /** Stands for a steady state that does not exist: all its numbers are NaN. */
    public static Sustained missing(int efforts, int states) {
        return new Sustained(unknown(efforts), unknown(states), unknown(Measure.values().length), null);
    }

    private static double[] unknown(int size) {
        double[] numbers = new double[size];
        Arrays.fill(numbers, Double.NaN);
        return numbers;
    }

    public double get(Measure measure) {
        return measures[measure.index];
    }

    /** Whether the biomass is at least this, to within rounding. Negative infinity asks for nothing. */
    public boolean keeps(double minBiomass) {
        return minBiomass == Double.NEGATIVE_INFINITY
                || get(Measure.BIOMASS) >= minBiomass - 1e-12 * Math.abs(minBiomass);
    }

    /** Whether every effort is finite. */
    public boolean attained() {
        return Arrays.stream(efforts).noneMatch(Double::isInfinite);
    }

    /** The efforts, with NaN for an infinite one. */
    public double[] finiteEfforts() {
        return Arrays.stream(efforts)
                .map(effort -> Double.isInfinite(effort) ? Double.NaN : effort)
                .toArray();
    }

    public @Nullable String stabilityLabel() {
        return stability == null ? null : stability.label();
    }
}
