package org.refugia.plugin.dynamics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.refugia.Analysis;
import org.refugia.harness.TestPlatform;
import org.refugia.internal.numerics.interval.Interval;
import org.refugia.internal.numerics.interval.IntervalEvaluator;
import org.refugia.internal.numerics.interval.IntervalProgram;
import org.refugia.internal.numerics.interval.Regularity;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.system.CompiledSystem;

/** Interval evaluation and contraction against the compiled code, for every operator. */
class EnclosureTest {
    private static final CompiledSystem SYSTEM =
            TestPlatform.analyze(Models.flow("a = 0: 0", "b = 0: 0", "c = 0: 0"), Analysis::system);

    @ParameterizedTest
    @EnumSource(
            value = Operator.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"CONSTANT", "SYMBOL", "TIME", "CODE"})
    void holdsEveryValueAndLosesNoPoint(Operator operator) {
        List<Expression> outputs = List.of(SYSTEM.algebra()
                .apply(operator, SYSTEM.states().subList(0, operator.arity()).toArray(Expression[]::new)));
        CompiledFunction function = SYSTEM.compile(outputs);
        IntervalEvaluator evaluator =
                IntervalProgram.of(SYSTEM, outputs, SYSTEM.states()).evaluator(new double[0]);
        Random random = new Random(1);
        double[] value = new double[1];
        for (int k = 0; k < 1000; k++) {
            double[] point = {number(random), number(random), number(random)};
            Interval[] box = {around(point[0], random), around(point[1], random), around(point[2], random)};
            function.evaluate(0, point, new double[0], value);
            Interval range = evaluator.evaluate(box)[0];
            String place = List.of(box) + " at " + point[0] + ", " + point[1];
            if (!Double.isFinite(value[0])) {
                assertThat(evaluator.regularity(0)).as(place).isEqualTo(Regularity.PARTIAL);
                continue;
            }
            assertThat(range.contains(value[0])).as(place).isTrue();
            boolean kept = evaluator.contract(box, new Interval[] {
                Interval.of(value[0]).widen(8 * Math.ulp(value[0]))
            });
            assertThat(kept && box[0].contains(point[0]) && box[1].contains(point[1]))
                    .as(place)
                    .isTrue();
        }
    }

    private static double number(Random random) {
        return random.nextBoolean() ? random.nextInt(-2, 4) : 3 * random.nextGaussian();
    }

    private static Interval around(double x, Random random) {
        return Interval.of(x - Math.max(0, number(random)), x + Math.max(0, number(random)));
    }
}
