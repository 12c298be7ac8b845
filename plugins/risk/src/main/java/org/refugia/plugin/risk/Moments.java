package org.refugia.plugin.risk;

/** A running mean and variance, by Welford's update, which loses nothing to cancellation. */
final class Moments {
    private long count;
    private double mean;
    private double squares;

    void add(double value) {
        double deviation = value - mean;
        count++;
        mean += deviation / (double) count;
        squares += deviation * (value - mean);
    }

    long count() {
        return count;
    }

    double mean() {
        return count == 0 ? Double.NaN : mean;
    }

    double deviation() {
        return count < 2 ? Double.NaN : Math.sqrt(squares / (double) (count - 1));
    }

    double standardError() {
        return deviation() / Math.sqrt((double) count);
    }
}
