package org.refugia.plugin.bifurcation.family;

import org.refugia.internal.support.text.Numbers;
import org.refugia.system.CompiledSystem;

/**
 * The values that a varied parameter takes.
 *
 * @param index its place among the system's parameters
 * @param floor steps are relative to the value down to this size, so that a range may span decades
 */
public record Range(String name, int index, double low, double high, double floor) {
    /** A located point counts as in the range if it is beyond an end by no more than this share of the scale. */
    private static final double ROUNDING = 1e-9;

    /** Branches are followed this far beyond the ends, so that a point at an end is passed and seen. */
    private static final double OVERRUN = 1e-4;

    private static final double DECADES = 100;

    /** A range whose floor heeds the parameter's {@code usual} value, the only hint of its size if zero is in range. */
    public static Range of(String name, int index, double low, double high, double usual) {
        double width = high - low;
        if (low > 0 || high < 0) {
            return new Range(name, index, low, high, Math.min(Math.abs(low), Math.abs(high)));
        }
        double floor = usual == 0 ? 0.01 * width : Math.min(0.01 * width, 0.1 * Math.abs(usual));
        return new Range(name, index, low, high, Math.max(floor, 1e-9 * width));
    }

    /** The change that counts as 1 near this value. */
    public double scale(double value) {
        double size = Math.hypot(value, floor);
        return Math.max(Math.min(high - low, size), 1e-4 * size);
    }

    public boolean contains(double value) {
        return within(value, ROUNDING);
    }

    /** Whether a branch is still to be followed here. */
    public boolean reaches(double value) {
        return within(value, OVERRUN);
    }

    /** Whether the value is at an end or beyond it, where the equations may well be undefined. */
    public boolean atEdge(double value) {
        return !within(value, -OVERRUN);
    }

    /** The value, or the end or the zero from which only rounding parts it. */
    public double snap(double value) {
        if (contains(value) && !within(value, -1e-11)) {
            return value - low < high - value ? low : high;
        }
        return Math.abs(value) < 1e-11 * floor ? 0 : value;
    }

    /** Whether charts and grids are to space it by ratios. */
    public boolean logarithmic() {
        return low > 0 && high > DECADES * low;
    }

    /** The value at a share of the way from low to high, as a chart spaces it. */
    public double at(double share) {
        if (share == 1) {
            return high;
        }
        return logarithmic() ? low * Math.pow(high / low, share) : low + share * (high - low);
    }

    /** The value at a share of the way, with each decade above the floor given the same room. */
    public double byDecades(double share) {
        return floor * Math.sinh((1 - share) * decades(low) + share * decades(high));
    }

    /** The system with this parameter at a value, which may lie just beyond the parameter's limits. */
    public CompiledSystem set(CompiledSystem system, double value) {
        double[] parameters = system.parameterValues();
        parameters[index] = value;
        return system.withParameterValues(parameters);
    }

    /** {@code name = value}, for messages. */
    public String describe(double value) {
        return name + " = " + Numbers.brief(value);
    }

    private double decades(double value) {
        return Math.copySign(Math.log((Math.abs(value) + Math.hypot(value, floor)) / floor), value);
    }

    private boolean within(double value, double margin) {
        return value >= low - margin * scale(low) && value <= high + margin * scale(high);
    }
}
