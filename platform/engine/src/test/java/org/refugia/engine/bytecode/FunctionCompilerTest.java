package org.refugia.engine.bytecode;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refugia.engine.expression.Interpreter;
import org.refugia.engine.expression.RandomExpressions;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;

class FunctionCompilerTest {
    @Property(tries = 200, seed = "1")
    void compiledCodeEqualsPlainEvaluationWhetherSplitOrNot(
            @ForAll long seed, @ForAll @IntRange(max = 900) int operations) {
        Random random = new Random(seed);
        List<Expression> outputs = RandomExpressions.graph(random, operations).stream()
                .filter(node -> random.nextBoolean())
                .toList();
        CompiledFunction compiled = FunctionCompiler.compile(outputs, RandomExpressions.INPUTS);
        double[] variables = random.doubles(2, -1, 2).toArray();
        double[] parameters = {random.nextDouble()};
        double[] expected = new double[outputs.size()];
        double[] actual = new double[compiled.size()];
        Arrays.fill(actual, 42);
        new Interpreter(outputs, RandomExpressions.INPUTS).evaluate(0.3, variables, parameters, expected);
        compiled.evaluate(0.3, variables, parameters, actual);
        assertThat(actual).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(ints = {50, 2000})
    void aCallAllocatesNothing(int operations) {
        List<Expression> outputs = RandomExpressions.graph(new Random(3), operations);
        CompiledFunction function = FunctionCompiler.compile(outputs, RandomExpressions.INPUTS);
        double[] variables = {0.4, 0.7};
        double[] results = new double[outputs.size()];
        function.evaluate(0, variables, variables, results);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int calls = 2000;
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < calls; i++) {
            function.evaluate(0, variables, variables, results);
        }
        // The smallest object takes 16 bytes; what is left is the JVM's own linking.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(8L * calls);
    }

    @Test
    void aGeneratedClassGoesWithItsFunction() {
        WeakReference<Class<?>> generated =
                new WeakReference<>(FunctionCompiler.compile(RandomExpressions.VARIABLES, RandomExpressions.INPUTS)
                        .getClass());
        for (int i = 0; i < 10 && generated.get() != null; i++) {
            System.gc();
        }
        assertThat(generated.get()).isNull();
    }
}
