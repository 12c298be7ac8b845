package org.refugia.internal.numerics.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NewtonTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1, 1e12})
    void dampsAStepThatWouldDivergeInAnyUnits(double unit) {
        Equations arctangent =
                scalar(x -> Math.atan(x / unit - 2) * 1e-20, x -> 1e-20 / unit / (1 + Math.pow(x / unit - 2, 2)));
        Solution solution = Newton.scaledBy(new double[] {unit}).solve(arctangent, new double[] {30 * unit});
        assertThat(solution.root().orElseThrow()[0] / unit).isCloseTo(2, within(1e-14));
    }

    @Test
    void findsADoubleRootButNoNearMiss() {
        Newton newton = Newton.scaledBy(new double[] {1});
        Solution touching = newton.solve(scalar(x -> x * x - 0.6 * x + 0.09, x -> 2 * x - 0.6), new double[] {1});
        assertThat(touching.root().orElseThrow()[0]).isCloseTo(0.3, within(1e-7));
        assertThat(newton.solve(scalar(x -> x * x + 1e-10, x -> 2 * x), new double[] {1}))
                .isInstanceOf(Solution.Failed.class);
        assertThat(newton.solve(scalar(x -> 1, x -> 0), new double[] {1})).isInstanceOf(Solution.Failed.class);
    }

    @Test
    void reachesALineOfRoots() {
        Equations exchange = new Equations() {
            @Override
            public void residual(double[] x, double[] residual) {
                residual[0] = x[1] - x[0];
                residual[1] = x[0] - x[1];
            }

            @Override
            public void jacobian(double[] x, double[] jacobian) {
                System.arraycopy(new double[] {-1, 1, 1, -1}, 0, jacobian, 0, 4);
            }
        };
        Solution solution = Newton.scaledBy(new double[] {5, 5}).solve(exchange, new double[] {1, 3});
        assertThat(solution.root().orElseThrow()).containsExactly(new double[] {2, 2}, within(1e-5));
    }

    private static Equations scalar(DoubleUnaryOperator function, DoubleUnaryOperator slope) {
        return new Equations() {
            @Override
            public void residual(double[] x, double[] residual) {
                residual[0] = function.applyAsDouble(x[0]);
            }

            @Override
            public void jacobian(double[] x, double[] jacobian) {
                jacobian[0] = slope.applyAsDouble(x[0]);
            }
        };
    }
}
