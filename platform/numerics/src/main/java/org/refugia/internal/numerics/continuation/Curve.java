package org.refugia.internal.numerics.continuation;

import java.util.Optional;

/** The solutions of n equations {@code F(u) = 0} in n + 1 unknowns. One instance serves one thread. */
public interface Curve {
    /**
     * For each unknown, the positive change that counts as 1 near this point. Lengths, angles and tolerances are all
     * measured in these units. {@code max(|u|, floor)} makes steps relative, which suits values that span decades.
     */
    double[] scales(double[] point);

    /** The correction, in scales, at which Newton's method stops. The tangent is that of the point before it. */
    default double tolerance() {
        return 1e-14;
    }

    /** Solves with the Jacobian J of F and {@code border} as a last row; empty where that is undefined or singular. */
    Optional<Linearization> linearize(double[] point, double[] border);

    /**
     * What the bordered Jacobian gives at one point.
     *
     * @param correction Newton's step d: {@code J d = -F} and {@code border·d = 0}
     * @param tangent the vector v with {@code J v = 0} and {@code border·v = 1}
     * @param orientation the sign of the bordered determinant, which changes where two curves cross
     */
    record Linearization(double[] correction, double[] tangent, int orientation) {}
}
