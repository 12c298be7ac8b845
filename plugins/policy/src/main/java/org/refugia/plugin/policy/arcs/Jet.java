package org.refugia.plugin.policy.arcs;

/** Functions at one point and time, with their first derivatives. */
record Jet(double[] numbers, int outputs, int width) {
    double value(int output) {
        return numbers[output];
    }

    /** The derivative by an entry of the point. */
    double slope(int output, int entry) {
        return numbers[outputs + output * (width + 1) + entry];
    }

    double timeSlope(int output) {
        return slope(output, width);
    }
}
