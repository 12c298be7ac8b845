/**
 * Pseudo-arclength continuation of a curve {@code F(u) = 0} of n equations in n + 1 unknowns (Allgower and Georg,
 * Numerical Continuation Methods, 1990).
 *
 * <p>Describe the equations as a {@link org.refugia.internal.numerics.continuation.DenseCurve}, let a {@link
 * org.refugia.internal.numerics.continuation.CurveFollower} trace a {@link
 * org.refugia.internal.numerics.continuation.CurvePath}, and ask the path for the zeros of test functions.
 */
@NullMarked
package org.refugia.internal.numerics.continuation;

import org.jspecify.annotations.NullMarked;
