package org.refugia.internal.ensemble.lanes;

/**
 * The exponential function from plain arithmetic, within 2 units in the last place from 1e-307 to 1e308, and 0 or
 * infinite a little beyond. The Vector API's own gives other last bits once it is compiled than before, which would
 * make a result depend on timing.
 *
 * <p>With k the whole number nearest to x/ln 2, exp x = 2^k exp r where r = x - k ln 2. For |r| ≤ 0.35 the Padé
 * approximant of degree 6 over 6 is exact to 2e-19.
 */
final class Exponential {
    /** The first part of ln 2 ends in zeros, so that its product with k is exact. */
    private static final double LN2_HIGH = 0x1.62e42feep-1;

    private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

    /** Adding this rounds to a whole number, and leaves that number plus the exponent's bias in the lowest bits. */
    private static final double ROUNDER = 0x1.8p52 + 1023;

    /** Here the biased exponent has no bit set, which makes 2^k zero. */
    private static final double LEAST = -709;

    /** Here it has all set, which makes 2^k infinite. */
    private static final double GREATEST = 710;

    private Exponential() {}

    static Term of(Terms terms, Term argument) {
        Term x = argument.atLeast(terms.number(LEAST)).atMost(terms.number(GREATEST));
        Term biased = x.times(1 / (LN2_HIGH + LN2_LOW)).plus(ROUNDER);
        Term k = biased.minus(terms.number(ROUNDER));
        Term r = x.minus(k.times(LN2_HIGH)).minus(k.times(LN2_LOW));
        return pade(r).times(terms.make(Op.POWER_OF_TWO, biased));
    }

    /** (even + odd)/(even - odd), written so that the leading 1 suffers no rounding. */
    private static Term pade(Term r) {
        Term square = r.times(r);
        Term even = square.plus(840).times(square).plus(75_600).times(square).plus(665_280);
        Term odd = square.times(42).plus(10_080).times(square).plus(332_640).times(r);
        return odd.plus(odd).dividedBy(even.minus(odd)).plus(1);
    }
}
