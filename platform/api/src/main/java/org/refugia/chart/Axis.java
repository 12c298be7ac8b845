package org.refugia.chart;

/** An axis. A limit that is NaN follows the data. */
public record Axis(String label, double min, double max, boolean logarithmic) {
    public static Axis of(String label) {
        return new Axis(label, Double.NaN, Double.NaN, false);
    }

    public Axis withRange(double min, double max) {
        return new Axis(label, min, max, logarithmic);
    }

    public Axis withLogScale() {
        return new Axis(label, min, max, true);
    }
}
