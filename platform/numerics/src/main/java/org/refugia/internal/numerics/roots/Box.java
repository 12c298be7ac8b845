package org.refugia.internal.numerics.roots;

import java.util.Arrays;
import java.util.List;
import org.refugia.model.State;
import org.refugia.system.CompiledSystem;

/** A closed range for each state. Its ends may be infinite. */
public record Box(double[] lower, double[] upper) {
    /** The ranges that the model declares. */
    public static Box ranges(CompiledSystem system) {
        List<State> states = system.definition().states();
        double[] upper = new double[system.dimension()];
        Arrays.setAll(upper, i -> i < states.size() ? states.get(i).max() : Double.POSITIVE_INFINITY);
        return new Box(system.lowerBounds(), upper);
    }

    /** This box with each infinite end moved to {@code reach} times the scale, or times the other end if larger. */
    public Box closed(double[] scales, double reach) {
        double[] low = lower.clone();
        double[] high = upper.clone();
        for (int i = 0; i < low.length; i++) {
            if (Double.isInfinite(lower[i])) {
                low[i] = -reach * Math.max(scales[i], -upper[i]);
            }
            if (Double.isInfinite(upper[i])) {
                high[i] = reach * Math.max(scales[i], lower[i]);
            }
        }
        return new Box(low, high);
    }

    public boolean contains(double[] point) {
        for (int i = 0; i < lower.length; i++) {
            if (!(point[i] >= lower[i] && point[i] <= upper[i])) {
                return false;
            }
        }
        return true;
    }

    /** The point of this finite box that lies at these shares, from 0 to 1, of its sides. */
    public double[] at(double[] shares) {
        double[] point = new double[lower.length];
        Arrays.setAll(point, i -> lower[i] + shares[i] * (upper[i] - lower[i]));
        return point;
    }

    /** The point of the box that is nearest to the one given. */
    public double[] clamp(double[] point) {
        double[] clamped = new double[lower.length];
        Arrays.setAll(clamped, i -> Math.min(upper[i], Math.max(lower[i], point[i])));
        return clamped;
    }
}
