package org.refugia.internal.numerics.interval;

/**
 * A closed set of real numbers. Each operation returns an interval that holds the exact result for every choice of
 * operands for which it is defined. The ends of the empty interval are NaN.
 */
public record Interval(double low, double high) {
    public static final Interval EMPTY = new Interval(Double.NaN, Double.NaN);
    public static final Interval ENTIRE = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Interval NOT_NEGATIVE = new Interval(0, Double.POSITIVE_INFINITY);
    public static final Interval ZERO = new Interval(0, 0);
    public static final Interval ONE = new Interval(1, 1);

    /** One number. An infinity stands for all numbers beyond the largest double. */
    public static Interval of(double value) {
        return new Interval(Math.min(value, Double.MAX_VALUE), Math.max(value, -Double.MAX_VALUE));
    }

    /** The numbers from {@code low} to {@code high}, which are none if {@code low} is the larger. */
    public static Interval of(double low, double high) {
        return low <= high ? new Interval(low, high) : EMPTY;
    }

    public boolean isEmpty() {
        return Double.isNaN(low);
    }

    public boolean isPoint() {
        return low == high;
    }

    public boolean isZero() {
        return low == 0 && high == 0;
    }

    public boolean isBounded() {
        return Double.isFinite(low) && Double.isFinite(high);
    }

    public boolean contains(double value) {
        return low <= value && value <= high;
    }

    public boolean contains(Interval other) {
        return low <= other.low && other.high <= high;
    }

    public double width() {
        return high - low;
    }

    /** A point of a bounded interval, at its middle up to rounding. */
    public double middle() {
        return Math.min(high, Math.max(low, low / 2 + high / 2));
    }

    /** The largest absolute value. */
    public double magnitude() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    public Interval intersect(Interval other) {
        return of(Math.max(low, other.low), Math.min(high, other.high));
    }

    public Interval hull(Interval other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** This interval with both ends moved outward. */
    public Interval widen(double margin) {
        return plus(new Interval(-margin, margin));
    }

    public Interval negate() {
        return new Interval(-high, -low);
    }

    public Interval plus(Interval other) {
        if (isEmpty() || other.isEmpty()) {
            return EMPTY;
        }
        return new Interval(Rounding.sumDown(low, other.low), Rounding.sumUp(high, other.high));
    }

    public Interval minus(Interval other) {
        return plus(other.negate());
    }

    public Interval times(double factor) {
        if (isEmpty()) {
            return EMPTY;
        }
        return factor >= 0
                ? new Interval(Rounding.productDown(low, factor), Rounding.productUp(high, factor))
                : new Interval(Rounding.productDown(high, factor), Rounding.productUp(low, factor));
    }

    public Interval times(Interval other) {
        if (isEmpty() || other.isEmpty()) {
            return EMPTY;
        }
        if (low >= 0 && other.low >= 0) {
            return new Interval(Rounding.productDown(low, other.low), Rounding.productUp(high, other.high));
        }
        return times(other.low).hull(times(other.high));
    }

    /** Division by exactly zero gives every number, as a floating-point infinity may lead on to a finite result. */
    public Interval dividedBy(Interval other) {
        if (isEmpty() || other.isEmpty() || (isZero() && other.isZero())) {
            return EMPTY;
        }
        if (isZero()) {
            return ZERO;
        }
        if (other.isZero() || (other.low < 0 && other.high > 0)) {
            return ENTIRE;
        }
        if (other.low < 0) {
            return negate().dividedBy(other.negate());
        }
        return new Interval(
                Rounding.quotientDown(low, low >= 0 ? other.high : other.low),
                Rounding.quotientUp(high, high >= 0 ? other.low : other.high));
    }

    /** The part of this interval whose product with some member of {@code factor} lies in {@code product}. */
    public Interval solving(Interval factor, Interval product) {
        if (factor.contains(0) && product.contains(0)) {
            return this;
        }
        Interval positive = factor.high > 0 ? product.dividedBy(factor.intersect(NOT_NEGATIVE)) : EMPTY;
        Interval negative = factor.low < 0 ? product.dividedBy(factor.intersect(NOT_NEGATIVE.negate())) : EMPTY;
        return intersect(positive).hull(intersect(negative));
    }

    public Interval abs() {
        return contains(0) ? new Interval(0, magnitude()) : of(Math.min(Math.abs(low), Math.abs(high)), magnitude());
    }

    public Interval min(Interval other) {
        return of(Math.min(low, other.low), Math.min(high, other.high));
    }

    public Interval max(Interval other) {
        return of(Math.max(low, other.low), Math.max(high, other.high));
    }
}
