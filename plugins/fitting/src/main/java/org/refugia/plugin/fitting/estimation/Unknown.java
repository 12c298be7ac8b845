package org.refugia.plugin.fitting.estimation;

/** A value to be estimated, from {@code min} to {@code max}, either of which may be infinite. */
public record Unknown(String name, double start, double min, double max) {

    /** A size that is natural for it, for use where its value is zero. */
    public double typicalSize() {
        return start != 0 ? Math.abs(start) : Double.isFinite(max - min) ? max - min : 1;
    }

    public boolean isAtBound(double value) {
        return value == min || value == max;
    }
}
