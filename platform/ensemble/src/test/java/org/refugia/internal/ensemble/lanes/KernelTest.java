package org.refugia.internal.ensemble.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refugia.harness.TestPlatform;
import org.refugia.math.Algebra;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.model.ModelDefinition;
import org.refugia.system.CompiledSystem;

class KernelTest {
    private static final double[] AWKWARD = {
        0, 1, -1, 0.5, -2.5, 3, 1e-300, -1e300, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN
    };

    @AfterEach
    void restoreChoice() {
        System.clearProperty("refugia.simd");
    }

    /** Computes a term of rows 0 and 1 for each pair of inputs. */
    private static double[] run(String simd, Function<Terms, Term> term, double[] first, double[] second) {
        System.setProperty("refugia.simd", simd);
        Kernel kernel = Kernel.of(List.of(List.of(new Store(2, term.apply(new Terms())))), 3);
        Block block = kernel.newBlock();
        double[] results = new double[first.length];
        for (int from = 0; from < first.length; from += block.lanes()) {
            int active = Math.min(block.lanes(), first.length - from);
            for (int lane = 0; lane < active; lane++) {
                block.scatter(0, lane, new double[] {first[from + lane], second[from + lane]});
            }
            kernel.run(block, active);
            for (int lane = 0; lane < active; lane++) {
                results[from + lane] = block.get(2, lane);
            }
        }
        return results;
    }

    private static double[] runBothWays(Function<Terms, Term> term, double[] first, double[] second) {
        double[] scalar = run("never", term, first, second);
        assertThat(run("always", term, first, second)).isEqualTo(scalar);
        return scalar;
    }

    private static Term exp(Terms terms) {
        return new Operators(terms).apply(Operator.EXP, List.of(terms.row(0)));
    }

    @Test
    void loadsTheVectorModuleWhenAllowed() {
        assertThat(Simd.width()).isGreaterThan(1);
    }

    @Test
    @Tag("without-vectors")
    void runsScalarCodeWhereTheVectorModuleIsMissing() {
        assertThat(Simd.width()).isEqualTo(1);
        assertThat(run("always", KernelTest::exp, new double[] {1}, new double[1])[0])
                .isCloseTo(Math.E, within(1e-15));
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"CONSTANT", "SYMBOL", "TIME", "CODE", "EXP"})
    void everyOperatorAgreesWithTheEngine(Operator operator) {
        int size = AWKWARD.length;
        double[] x = IntStream.range(0, size * size)
                .mapToDouble(i -> AWKWARD[i / size])
                .toArray();
        double[] y = IntStream.range(0, size * size)
                .mapToDouble(i -> AWKWARD[i % size])
                .toArray();
        CompiledSystem system = TestPlatform.refugia()
                .compile(ModelDefinition.builder("pair")
                        .state("x", 0, "0")
                        .state("y", 0, "0")
                        .build());
        Algebra algebra = system.algebra();
        List<Expression> operands =
                List.of(system.states().get(0), system.states().get(1), algebra.constant(7));
        Expression expression =
                algebra.apply(operator, operands.subList(0, operator.arity()).toArray(Expression[]::new));

        double[] results = runBothWays(
                terms -> new Operators(terms)
                        .apply(
                                operator,
                                List.of(terms.row(0), terms.row(1), terms.number(7))
                                        .subList(0, operator.arity())),
                x,
                y);

        for (int i = 0; i < x.length; i++) {
            double expected = system.evaluate(expression, 0, new double[] {x[i], y[i]});
            assertThat(Double.valueOf(results[i] + 0.0))
                    .as("%s, %s", x[i], y[i])
                    .isEqualTo(Double.valueOf(expected + 0.0));
        }
    }

    @Test
    void theExponentialIsWithinTwoUlpsOverItsWholeRange() {
        SplittableRandom random = new SplittableRandom(1);
        double[] x = DoubleStream.concat(random.doubles(2000, -707, 709.2), random.doubles(2000, -2, 2))
                .toArray();
        double[] results = runBothWays(KernelTest::exp, x, x);
        for (int i = 0; i < x.length; i++) {
            double exact = StrictMath.exp(x[i]);
            assertThat(results[i]).isCloseTo(exact, within(2 * Math.ulp(exact)));
        }
        double[] edges = {0, 709.8, 1e300, Double.NEGATIVE_INFINITY, Double.NaN};
        assertThat(runBothWays(KernelTest::exp, edges, edges))
                .isEqualTo(new double[] {1, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, Double.NaN});
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 2, 3, -2, 0.5, -1.5, 7, 0.3, 40})
    void constantPowersMatchTheGeneralOne(double exponent) {
        double[] x = {0.01, 1, 2.5, 300};
        double[] results = runBothWays(
                terms -> new Operators(terms).apply(Operator.POWER, List.of(terms.row(0), terms.number(exponent))),
                x,
                x);
        for (int i = 0; i < x.length; i++) {
            assertThat(results[i] / Math.pow(x[i], exponent)).isCloseTo(1, within(1e-15));
        }
    }

    @Test
    void theRoughRootIsWithinSevenPercent() {
        double[] x =
                new SplittableRandom(2).doubles(500, -200, 200).map(Math::exp).toArray();
        double[] results = runBothWays(terms -> terms.roughRoot(terms.row(0)), x, x);
        for (int i = 0; i < x.length; i++) {
            assertThat(results[i] / Math.pow(x[i], -3.0 / 32)).isCloseTo(1, within(0.07));
        }
    }

    @Test
    void aSumOfTenThousandTermsIsCutIntoLoops() {
        Function<Terms, Term> sum = terms -> IntStream.rangeClosed(1, 10_000)
                .mapToObj(k -> terms.row(0).times(k))
                .reduce(terms.row(1), Term::plus);
        assertThat(runBothWays(sum, new double[] {1, 2}, new double[] {0, 5})).containsExactly(50_005_000, 100_010_005);
    }
}
