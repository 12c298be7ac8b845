package org.refugia.internal.numerics.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.refugia.internal.numerics.continuation.CurvePath.End;
import org.refugia.internal.numerics.continuation.CurvePath.Zero;

class CurveFollowerTest {
    /** One equation in x and p, with x counted in a unit of its own. */
    private record Plane(DoubleBinaryOperator f, DoubleBinaryOperator byX, DoubleBinaryOperator byP, double unit)
            implements DenseCurve {
        @Override
        public double[] scales(double[] point) {
            return new double[] {unit, 1};
        }

        @Override
        public void evaluate(double[] point, double[] residual, double[] jacobian) {
            residual[0] = f.applyAsDouble(point[0] / unit, point[1]);
            jacobian[0] = byX.applyAsDouble(point[0] / unit, point[1]) / unit;
            jacobian[1] = byP.applyAsDouble(point[0] / unit, point[1]);
        }

        CurvePath trace(double x, double p) {
            CurvePoint start = Corrector.project(this, new double[] {x * unit, p}, new double[] {0.1 * unit, 1})
                    .orElseThrow();
            return new CurveFollower(this, 0.05, 2000, () -> {})
                    .followBothWays(start, point -> Math.hypot(point.value(0) / unit, point.value(1)) < 3);
        }
    }

    private static double[] parameters(List<Zero> zeros) {
        return zeros.stream().mapToDouble(z -> z.point().value(1)).sorted().toArray();
    }

    @Property(tries = 20, seed = "1")
    void closesACircleAndFindsBothFoldsInAnyUnit(@ForAll @IntRange(min = -9, max = 9) int decade) {
        CurvePath path = new Plane((x, p) -> x * x + p * p - 1, (x, p) -> 2 * x, (x, p) -> 2 * p, Math.pow(10, decade))
                .trace(2, 0.3);
        assertThat(path.last()).isEqualTo(End.CLOSED);
        assertThat(parameters(path.turns(1))).containsExactly(new double[] {-1, 1}, within(1e-12));
        assertThat(path.passes(1, 0.6)).hasSize(2);
    }

    @Test
    void findsTwoFoldsWithinOneStep() {
        double a = 3e-6;
        CurvePath path =
                new Plane((x, p) -> x * x * x - a * x - p, (x, p) -> 3 * x * x - a, (x, p) -> -1, 1).trace(1, 1);
        assertThat(path.turns(1).stream()
                        .mapToDouble(z -> z.point().value(0))
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {-1e-3, 1e-3}, within(1e-10));
    }

    @Test
    void keepsToItsBranchAtANarrowGap() {
        CurvePath path = new Plane((x, p) -> x * (p - x) + 1e-8, (x, p) -> p - 2 * x, (x, p) -> x, 1).trace(1, 1);
        assertThat(path.points()).allMatch(point -> point.value(0) > 0);
        assertThat(List.of(path.first(), path.last())).containsOnly(End.LEFT);
        assertThat(path.contains(new double[] {1e-4, 0})).isTrue();
        assertThat(path.contains(new double[] {-1e-4, 0})).isFalse();
    }

    @Test
    void goesStraightThroughACrossingAndLocatesIt() {
        Plane curve = new Plane(
                (x, p) -> (x - Math.sin(p)) * (x + p - 1 - Math.sin(1)),
                (x, p) -> 2 * x + p - 1 - Math.sin(1) - Math.sin(p),
                (x, p) -> x - Math.sin(p) - Math.cos(p) * (x + p - 1 - Math.sin(1)),
                1);
        CurvePath path = curve.trace(0, 0);
        assertThat(path.points()).allMatch(point -> Math.abs(point.value(0) - Math.sin(point.value(1))) < 1e-10);
        List<Zero> zeros = path.zeros(point -> curve.byX.applyAsDouble(point.value(0), point.value(1)), 0);
        assertThat(parameters(zeros)).containsExactly(new double[] {1}, within(1e-11));
    }

    @Test
    void turnsASharpCorner() {
        CurvePath path =
                new Plane((x, p) -> 3 * Math.abs(x) - p, (x, p) -> x < 0 ? -3 : 3, (x, p) -> -1, 1).trace(0.3, 1);
        assertThat(List.of(path.first(), path.last())).containsOnly(End.LEFT);
        assertThat(parameters(path.turns(1))).containsExactly(new double[] {0}, within(1e-7));
    }

    @Test
    void stallsWhereTheEquationsEnd() {
        CurvePath path = new Plane((x, p) -> p < 1 ? x - p : Double.NaN, (x, p) -> 1, (x, p) -> -1, 1).trace(0, 0);
        assertThat(path.last()).isEqualTo(End.STALLED);
        assertThat(path.at(path.points().size() - 1).value(1)).isCloseTo(1, within(1e-8));
    }
}
