package org.refugia.plugin.economics.sustained;

import java.util.Arrays;
import org.refugia.internal.numerics.linear.Vectors;

/**
 * The efforts {@code origin + level*direction}, for levels from 0 to {@code length}.
 *
 * @param length may be infinite
 */
public record EffortRay(double[] origin, double[] direction, double length) {

    /** From no effort at all, through these efforts, without end. */
    public static EffortRay through(double[] efforts) {
        return new EffortRay(new double[efforts.length], efforts, Double.POSITIVE_INFINITY);
    }

    /** One effort from {@code min} to {@code max}, while the others keep their values. */
    public static EffortRay along(double[] efforts, int effort, double min, double max) {
        double[] origin = efforts.clone();
        double[] direction = new double[efforts.length];
        origin[effort] = min;
        direction[effort] = 1;
        return new EffortRay(origin, direction, max - min);
    }

    double[] at(double level) {
        return Vectors.plus(origin, level, direction);
    }

    /** The efforts at the far end of an endless ray. */
    double[] atInfinity() {
        double[] efforts = origin.clone();
        Arrays.setAll(efforts, j -> direction[j] == 0 ? origin[j] : Double.POSITIVE_INFINITY);
        return efforts;
    }

    /** The level at which the first of the efforts reaches its scale, or the ray's length if that is shorter. */
    double scale(double[] effortScales) {
        double scale = length > 0 ? length : Double.POSITIVE_INFINITY;
        for (int j = 0; j < direction.length; j++) {
            scale = Math.min(scale, effortScales[j] / Math.abs(direction[j]));
        }
        return scale;
    }
}
