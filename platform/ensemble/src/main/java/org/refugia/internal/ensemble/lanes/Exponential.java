package org.refugia.internal.ensemble.lanes;

/**
 * The exponential function from plain arithmetic, within 2 units in the last place. The Vector API's own gives other
 * last bits once it is compiled than before, which would make a result depend on timing.
 *
 * <p>With k the whole number nearest to x/ln 2, exp x = 2^k exp r where r = x - k ln 2, and |r| ≤ 0.35 is small enough
 * for a Taylor polynomial. Splitting ln 2 in two keeps r exact (Cody and Waite 1980, Software Manual for the Elementary
 * Functions).
 */
final class Exponential {
    private static final double LN2_HIGH = 0x1.62e42feep-1;
    private static final double LN2_LOW = 0x1.a39ef35793c76p-33;
    private static final int DEGREE = 13;

    /** Adding this rounds to a whole number, and leaves that number plus the exponent's bias in the lowest bits. */
    private static final double ROUNDER = 0x1.8p52 + 1023;

    /** Beyond these the result is 0 or infinite anyway. */
    private static final double LEAST = -746;

    private static final double GREATEST = 710;

    private Exponential() {}

    static Term of(Terms terms, Term argument) {
        Term x = argument.atLeast(terms.number(LEAST)).atMost(terms.number(GREATEST));
        Term rounder = terms.number(ROUNDER);
        Term k = x.times(1 / (LN2_HIGH + LN2_LOW)).plus(rounder).minus(rounder);
        Term r = x.minus(k.times(LN2_HIGH)).minus(k.times(LN2_LOW));
        // 2^k itself can lie outside the normal numbers, so it is applied in two halves.
        Term half = k.times(0.5).plus(rounder);
        Term rest = k.minus(half.minus(rounder)).plus(rounder);
        return taylor(terms, r).times(terms.make(Op.POWER_OF_TWO, half)).times(terms.make(Op.POWER_OF_TWO, rest));
    }

    /** The even and the odd terms are summed apart, which halves the chain of operations that wait for each other. */
    private static Term taylor(Terms terms, Term r) {
        Term square = r.times(r);
        Term even = terms.number(inverseFactorial(DEGREE - 1));
        Term odd = terms.number(inverseFactorial(DEGREE));
        for (int degree = DEGREE - 3; degree >= 2; degree -= 2) {
            even = even.times(square).plus(inverseFactorial(degree));
            odd = odd.times(square).plus(inverseFactorial(degree + 1));
        }
        return even.plus(odd.times(r)).times(square).plus(r).plus(1);
    }

    private static double inverseFactorial(int n) {
        double factorial = 1;
        for (int i = 2; i <= n; i++) {
            factorial *= i;
        }
        return 1 / factorial;
    }
}
