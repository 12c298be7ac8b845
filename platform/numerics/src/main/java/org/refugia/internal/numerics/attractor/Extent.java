package org.refugia.internal.numerics.attractor;

/** The time average and the extremes on an attractor: of each state, and then of each observed expression. */
public record Extent(double[] mean, double[] min, double[] max) {
    /** The extent of values that do not change. */
    static Extent constant(double[] values) {
        return new Extent(values, values.clone(), values.clone());
    }
}
