package org.refugia.internal.numerics.continuation;

import org.refugia.internal.numerics.linear.Vectors;

/**
 * A point of a curve. Its arrays are shared: do not change them.
 *
 * @param values the unknowns
 * @param tangent the direction of travel, of length 1 in the curve's scales at this point
 * @param orientation see {@link Curve.Linearization}; 0 at an interpolated point
 */
public record CurvePoint(double[] values, double[] tangent, int orientation) {
    public double value(int index) {
        return values[index];
    }

    /** The same point, facing the other way. */
    public CurvePoint reversed() {
        return new CurvePoint(values, Vectors.plus(new double[values.length], -1, tangent), -orientation);
    }
}
