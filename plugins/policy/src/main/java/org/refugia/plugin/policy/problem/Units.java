package org.refugia.plugin.policy.problem;

/**
 * What 1 stands for in the scaled problem.
 *
 * @param origin the model's time at scaled time 0
 * @param fastest the largest rate of the dynamics, per scaled unit of time
 */
public record Units(double origin, double time, double rent, double[] states, double[] efforts, double fastest) {
    /** The unit of a present value. */
    public double value() {
        return rent * time;
    }

    /** The unit of each entry of a point. */
    public double[] point() {
        double[] units = new double[2 * states.length + efforts.length];
        for (int i = 0; i < states.length; i++) {
            units[i] = states[i];
            units[states.length + i] = value() / states[i];
        }
        System.arraycopy(efforts, 0, units, 2 * states.length, efforts.length);
        return units;
    }

    public double modelTime(double scaled) {
        return origin + time * scaled;
    }

    public double scaledTime(double modelTime) {
        return (modelTime - origin) / time;
    }

    /** A scaled point in the model's units. */
    public double[] modelPoint(double[] scaled) {
        double[] point = point();
        for (int i = 0; i < point.length; i++) {
            point[i] *= scaled[i];
        }
        return point;
    }

    /** The scaled point of states, shadow prices and efforts in the model's units. */
    public double[] scaledPoint(double[] modelStates, double[] shadowPrices, double[] modelEfforts) {
        double[] point = point();
        int n = states.length;
        for (int i = 0; i < point.length; i++) {
            point[i] = (i < n ? modelStates[i] : i < 2 * n ? shadowPrices[i - n] : modelEfforts[i - 2 * n]) / point[i];
        }
        return point;
    }
}
