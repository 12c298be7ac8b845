package org.refugia.plugin.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.refugia.result.Result;

/** The returned table of efforts, put through an integrator of this test's own, with and without changes. */
class PerturbationTest {
    private static final double HORIZON = 12;
    private static final Result RESULT =
            Models.solve(Models.patches().option("horizon", HORIZON).option("points", "4001"));
    private static final double[] TIMES = RESULT.table("path").numbers("t");
    private static final double[] EFFORTS = RESULT.table("path").numbers("E");
    private static final double UNCHANGED = value(time -> 0);

    @Test
    void thePathEarnsTheReportedValue() {
        assertThat(Models.kinds(RESULT)).contains("singular", "max");
        assertThat(UNCHANGED).isCloseTo(RESULT.number("present_value"), withinPercentage(1e-6));
    }

    @Property(tries = 200, seed = "1956")
    void noBumpEarnsMore(
            @ForAll @DoubleRange(max = HORIZON) double centre,
            @ForAll @DoubleRange(min = 0.05, max = 5) double width,
            @ForAll @DoubleRange(min = -1, max = 1) double size,
            @ForAll @DoubleRange(max = 10) double frequency) {
        double height = size * size * size;
        DoubleUnaryOperator bump = time ->
                height * Math.exp(-Math.pow((time - centre) / width, 2)) * Math.cos(frequency * (time - centre));

        assertThat(value(bump)).isLessThanOrEqualTo(UNCHANGED + 1e-9);
    }

    /** The classical Runge-Kutta method from row to row, for {@link Models#patches}. */
    private static double value(DoubleUnaryOperator change) {
        double[] state = {0.05, 0.6, 0};
        for (int k = 1; k < TIMES.length; k++) {
            double step = TIMES[k] - TIMES[k - 1];
            double[] next = state.clone();
            double[] slope = new double[3];
            for (int stage = 0; stage < 4; stage++) {
                double share = Math.ceil(stage / 2.0) / 2;
                double time = TIMES[k - 1] + share * step;
                double effort = EFFORTS[k - 1] + share * (EFFORTS[k] - EFFORTS[k - 1]) + change.applyAsDouble(time);
                slope = rates(time, plus(state, share * step, slope), Math.max(0, Math.min(3, effort)));
                next = plus(next, step * (stage % 3 == 0 ? 1 : 2) / 6, slope);
            }
            state = next;
        }
        return state[2];
    }

    private static double[] rates(double time, double[] state, double effort) {
        double x = state[0];
        double y = state[1];
        double flow = 0.2 * (x / 0.3 - y / 0.7);
        double rent = Math.exp(-0.03 * time) * (5 * y - 0.4) * effort;
        return new double[] {x * (1 - x / 0.3) - flow, y * (1 - y / 0.7) + flow - effort * y, rent};
    }

    private static double[] plus(double[] state, double factor, double[] slope) {
        double[] sum = new double[3];
        Arrays.setAll(sum, i -> state[i] + factor * slope[i]);
        return sum;
    }
}
