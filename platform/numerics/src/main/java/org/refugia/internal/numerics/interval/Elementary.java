package org.refugia.internal.numerics.interval;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** The elementary functions of intervals. Each covers the part of its argument that lies within its domain. */
final class Elementary {
    static final Interval UNIT = new Interval(-1, 1);

    private static final Interval PI = new Interval(Math.PI, Math.nextUp(Math.PI));
    private static final Interval HALF = Interval.of(0.5);

    private Elementary() {}

    static Interval exp(Interval x) {
        return rising(Math::exp, x, 0).intersect(Interval.NOT_NEGATIVE);
    }

    static Interval ln(Interval x) {
        return rising(Math::log, x.intersect(Interval.NOT_NEGATIVE), 1);
    }

    static Interval log10(Interval x) {
        return rising(Math::log10, x.intersect(Interval.NOT_NEGATIVE), 1);
    }

    static Interval sqrt(Interval x) {
        return rising(Math::sqrt, x.intersect(Interval.NOT_NEGATIVE), 0).intersect(Interval.NOT_NEGATIVE);
    }

    static Interval sinh(Interval x) {
        return rising(Math::sinh, x, 0);
    }

    static Interval cosh(Interval x) {
        return rising(Math::cosh, x.abs(), 0);
    }

    static Interval tanh(Interval x) {
        return rising(Math::tanh, x, 0).intersect(UNIT);
    }

    static Interval asin(Interval x) {
        return rising(Math::asin, x.intersect(UNIT), 0);
    }

    static Interval acos(Interval x) {
        return rising(value -> Math.acos(-value), x.intersect(UNIT).negate(), -1);
    }

    static Interval atan(Interval x) {
        return rising(Math::atan, x, 0);
    }

    static Interval sin(Interval x) {
        return wave(Math::sin, x, 0.5);
    }

    static Interval cos(Interval x) {
        return wave(Math::cos, x, 0);
    }

    static Interval tan(Interval x) {
        return reaches(x, 0.5) || reaches(x, 1.5) ? Interval.ENTIRE : rising(Math::tan, x, 0);
    }

    /** Away from the cut along the negative x axis, the angle takes its extremes at the corners. */
    static Interval atan2(Interval y, Interval x) {
        if (meetsCut(y, x)) {
            return PI.hull(PI.negate());
        }
        return atCorners(Math::atan2, y, x);
    }

    static boolean meetsCut(Interval y, Interval x) {
        return y.contains(0) && x.low() <= 0;
    }

    static Interval floor(Interval x) {
        return Interval.of(Math.floor(x.low()), Math.floor(x.high()));
    }

    static Interval mod(Interval a, Interval b) {
        // Rounding in a - b*floor(a/b) may overstep the period by a few units in the last place of a.
        Interval period = b.hull(Interval.ZERO).widen(a.isBounded() ? 2 * Math.ulp(a.magnitude()) : 0);
        return a.minus(b.times(floor(a.dividedBy(b)))).intersect(period);
    }

    static Interval power(Interval base, Interval exponent) {
        if (isInteger(exponent)) {
            return integerPower(base, exponent.low());
        }
        Interval result = positivePower(base.intersect(Interval.NOT_NEGATIVE), exponent);
        if (base.low() < 0 && Math.floor(exponent.high()) >= exponent.low()) {
            Interval mirrored = positivePower(base.negate().intersect(Interval.NOT_NEGATIVE), exponent);
            return result.hull(mirrored).hull(mirrored.negate());
        }
        return result;
    }

    static boolean isInteger(Interval x) {
        return x.isPoint() && x.low() == Math.rint(x.low());
    }

    private static Interval integerPower(Interval base, double exponent) {
        if (exponent < 0) {
            return Interval.ONE.dividedBy(integerPower(base, -exponent));
        }
        if (exponent <= 2) {
            return exponent == 2 ? base.abs().times(base.abs()) : exponent == 1 ? base : Interval.ONE;
        }
        Interval above = positivePower(base.intersect(Interval.NOT_NEGATIVE), Interval.of(exponent));
        Interval below = positivePower(base.negate().intersect(Interval.NOT_NEGATIVE), Interval.of(exponent));
        return above.hull(exponent % 2 == 0 ? below : below.negate());
    }

    private static Interval positivePower(Interval base, Interval exponent) {
        if (base.isEmpty() || (base.isZero() && exponent.low() > 0)) {
            return base;
        }
        return atCorners(Math::pow, base.abs(), exponent).intersect(Interval.NOT_NEGATIVE);
    }

    /** The range of a function that is monotone in each argument while the other is held. */
    private static Interval atCorners(DoubleBinaryOperator function, Interval a, Interval b) {
        Interval range = Interval.EMPTY;
        for (int corner = 0; corner < 4; corner++) {
            double value =
                    function.applyAsDouble(corner < 2 ? a.low() : a.high(), corner % 2 == 0 ? b.low() : b.high());
            range = range.hull(Double.isNaN(value) ? Interval.ENTIRE : around(value));
        }
        return range;
    }

    /** A rising function, whose floating-point value is exact at the argument {@code exact}. */
    private static Interval rising(DoubleUnaryOperator function, Interval x, double exact) {
        return Interval.of(
                at(function, x.low(), exact).low(),
                at(function, x.high(), exact).high());
    }

    /** A sine or cosine with its crests at {@code (crest + 2k)π}. */
    private static Interval wave(DoubleUnaryOperator function, Interval x, double crest) {
        Interval range = at(function, x.low(), 0).hull(at(function, x.high(), 0));
        range = reaches(x, crest) ? range.hull(Interval.ONE) : range;
        range = reaches(x, crest + 1) ? range.hull(Interval.ONE.negate()) : range;
        return range.intersect(UNIT);
    }

    /** Whether x may hold a number {@code (phase + 2k)π}. */
    private static boolean reaches(Interval x, double phase) {
        Interval turns = x.dividedBy(PI).minus(Interval.of(phase)).times(HALF);
        return Math.floor(turns.high()) >= turns.low();
    }

    private static Interval at(DoubleUnaryOperator function, double x, double exact) {
        double value = function.applyAsDouble(x);
        return x == exact ? Interval.of(value) : around(value);
    }

    private static Interval around(double value) {
        return Interval.of(Rounding.libraryDown(value), Rounding.libraryUp(value));
    }
}
