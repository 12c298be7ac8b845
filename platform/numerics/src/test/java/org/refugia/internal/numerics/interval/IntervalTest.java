package org.refugia.internal.numerics.interval;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IntervalTest {
    @Property(tries = 300, seed = "1")
    void arithmeticHoldsTheExactResult(@ForAll long seed) {
        Random random = new Random(seed);
        double a = Math.scalb(random.nextGaussian(), random.nextInt(-60, 60));
        double b = Math.scalb(random.nextGaussian(), random.nextInt(-60, 60));
        BigDecimal x = new BigDecimal(a);
        BigDecimal y = new BigDecimal(b);
        assertHolds(Interval.of(a).plus(Interval.of(b)), x.add(y));
        assertHolds(Interval.of(a).minus(Interval.of(b)), x.subtract(y));
        assertHolds(Interval.of(a).times(Interval.of(b)), x.multiply(y));
        Interval quotient = Interval.of(a).dividedBy(Interval.of(Math.abs(b)));
        assertThat(x)
                .isBetween(
                        new BigDecimal(quotient.low()).multiply(y.abs()),
                        new BigDecimal(quotient.high()).multiply(y.abs()));
    }

    @Test
    void zerosStayExact() {
        assertThat(Interval.ZERO.times(Interval.ENTIRE).isZero()).isTrue();
        assertThat(Interval.ONE.minus(Elementary.exp(Interval.ZERO)).isZero()).isTrue();
        assertThat(Elementary.power(Interval.ZERO, Interval.of(1.5)).isZero()).isTrue();
    }

    @Test
    void overflowAndUnderflowRoundOutward() {
        assertThat(Interval.of(1e300).times(1e300)).isEqualTo(Interval.of(Double.POSITIVE_INFINITY));
        assertThat(Interval.of(1e-300).times(1e-300).high()).isPositive();
    }

    @Test
    void aDivisorThatEndsAtZeroGivesAHalfLine() {
        Interval quotient = Interval.of(1, 2).dividedBy(Interval.of(0, 4));
        assertThat(quotient.low()).isBetween(0.2499, 0.25);
        assertThat(quotient.high()).isInfinite();
    }

    @Test
    void solvingSkipsTheGapAroundZero() {
        assertThat(Interval.of(-0.5, 0.5)
                        .solving(Interval.of(-1, 1), Interval.ONE)
                        .isEmpty())
                .isTrue();
    }

    private static void assertHolds(Interval interval, BigDecimal exact) {
        assertThat(exact).isBetween(new BigDecimal(interval.low()), new BigDecimal(interval.high()));
    }
}
