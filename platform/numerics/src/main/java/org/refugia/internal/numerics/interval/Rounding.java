package org.refugia.internal.numerics.interval;

/**
 * Lower bounds on exact results. Java cannot set the rounding mode, so a result is moved to the next number unless it
 * is known to be exact; upper bounds follow by symmetry. Zeros stay exact, which is what proves a boundary invariant.
 */
final class Rounding {
    /** {@link Math} promises its functions to within 2.5 units in the last place or better. */
    private static final int LIBRARY_ULPS = 4;

    private Rounding() {}

    /** Knuth's two-sum gives the rounding error exactly. */
    static double sumDown(double a, double b) {
        double sum = a + b;
        double share = sum - a;
        double error = (a - (sum - share)) + (b - share);
        if (error >= 0) {
            return sum;
        }
        return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : Math.nextDown(sum);
    }

    static double sumUp(double a, double b) {
        return -sumDown(-a, -b);
    }

    /** An infinite end stands for large numbers, so its product with zero is zero. */
    static double productDown(double a, double b) {
        if (a == 0 || b == 0) {
            return 0;
        }
        return Math.abs(a) == 1 || Math.abs(b) == 1 ? a * b : keepingSign(a * b, (a > 0) == (b > 0));
    }

    static double productUp(double a, double b) {
        return -productDown(-a, b);
    }

    /** The quotient by a divisor that is not negative; a divisor of zero stands for small positive numbers. */
    static double quotientDown(double a, double b) {
        if (a == 0 || b == 1) {
            return a;
        }
        return Math.abs(a) == b && Double.isFinite(b) ? a / b : keepingSign(a / Math.abs(b), a > 0);
    }

    static double quotientUp(double a, double b) {
        return -quotientDown(-a, b);
    }

    static double libraryDown(double value) {
        return Double.isInfinite(value) ? Math.nextDown(value) : value - LIBRARY_ULPS * Math.ulp(value);
    }

    static double libraryUp(double value) {
        return -libraryDown(-value);
    }

    private static double keepingSign(double rounded, boolean positive) {
        double down = Math.nextDown(rounded);
        return positive ? Math.max(0, down) : down;
    }
}
