package org.refugia.engine.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.junit.jupiter.api.Test;
import org.refugia.engine.syntax.Parser;
import org.refugia.math.Expression;

class DifferentiatorTest {
    private static final int ORDER = 3;
    private static final DSFactory FACTORY = new DSFactory(4, ORDER);
    private static final List<Expression> BY = List.of(Node.symbol("x"), Node.symbol("y"), Node.symbol("p"), Node.TIME);

    @Property(tries = 1500, seed = "1", maxDiscardRatio = 20)
    void mixedDerivativesAgreeWithAutomaticDifferentiation(@ForAll long seed) {
        Random random = new Random(seed);
        List<Expression> graph = RandomExpressions.graph(random, 8);
        Expression function = graph.get(graph.size() - 1);
        double[] point = random.doubles(4, 0.2, 1.8).toArray();
        Map<Expression, DerivativeStructure> values = new HashMap<>();
        IntStream.range(0, 4).forEach(i -> values.put(BY.get(i), FACTORY.variable(i, point[i])));
        Graphs.operandsFirst(List.of(function))
                .forEach(node -> values.computeIfAbsent(node, key -> reference(node, values)));
        double size = values.values().stream()
                .flatMapToDouble(value -> Arrays.stream(value.getAllDerivatives()))
                .map(Math::abs)
                .max()
                .orElseThrow();
        // Where some part is undefined or huge there is nothing to compare.
        Assume.that(size < 1e5);

        int[] orders = new int[4];
        Expression derivative = function.substitute(Map.of());
        for (int order = 0; order <= ORDER; order++) {
            double[] computed = new double[1];
            new Interpreter(List.of(derivative), RandomExpressions.INPUTS)
                    .evaluate(point[3], point, new double[] {point[2]}, computed);
            assertThat(computed[0])
                    .as("%s by %s", function, Arrays.toString(orders))
                    .isCloseTo(values.get(function).getPartialDerivative(orders), within(1e-10 * size));
            int next = random.nextInt(4);
            orders[next]++;
            derivative = derivative.derivative(BY.get(next));
        }
    }

    private static DerivativeStructure reference(Node node, Map<Expression, DerivativeStructure> values) {
        if (node.isConstant()) {
            return FACTORY.constant(node.value());
        }
        DerivativeStructure a = values.get(node.operand(0));
        DerivativeStructure b = values.get(node.operand(Math.min(1, node.arity() - 1)));
        return switch (node.operator()) {
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            case DIVIDE -> a.divide(b);
            case POWER -> node.operand(1).isConstant() && a.getValue() != 0 ? a.pow(b.getValue()) : a.pow(b);
            case NEGATE -> a.negate();
            case IF -> a.getValue() != 0 ? b : values.get(node.operand(2));
            case EXP -> a.exp();
            case LN -> a.log();
            case LOG10 -> a.log10();
            case SQRT -> a.sqrt();
            case ABS -> a.abs();
            case MIN -> a.getValue() <= b.getValue() ? a : b;
            case MAX -> a.getValue() >= b.getValue() ? a : b;
            case MOD -> a.subtract(b.multiply(Math.floor(a.getValue() / b.getValue())));
            case SIN -> a.sin();
            case COS -> a.cos();
            case TAN -> a.tan();
            case ASIN -> a.asin();
            case ACOS -> a.acos();
            case ATAN -> a.atan();
            case ATAN2 -> a.getValue() == 0 ? FACTORY.constant(Double.NaN) : a.atan2(b);
            case SINH -> a.sinh();
            case COSH -> a.cosh();
            case TANH -> a.tanh();
            default -> FACTORY.constant(Arithmetic.apply(node.operator(), a.getValue(), b.getValue(), 0));
        };
    }

    @Test
    void sharedSubexpressionsKeepHighDerivativesSmall() {
        // Written out as a tree, this iterate of the logistic map has 2^40 leaves.
        Node x = Node.symbol("x");
        Node iterate = x;
        for (int i = 0; i < 40; i++) {
            iterate = iterate.times(Node.ONE.minus(iterate));
        }
        Node third = iterate.derivative(x).derivative(x).derivative(x);
        assertThat(Graphs.operandsFirst(List.of(third))).hasSizeLessThan(40 * 40);
        // The n-th iterate is x - n x^2 + n (n - 1) x^3 + ...
        assertThat(third.substitute(Map.of(x, Node.ZERO)).value()).isEqualTo(6.0 * 40 * 39);
    }

    @Test
    void aSumOfTenThousandTermsIsNotNesting() {
        Node sum = Parser.parse(
                IntStream.rangeClosed(1, 10_000).mapToObj(i -> i + "*x").collect(Collectors.joining(" + ")));
        assertThat(sum.derivative(Node.symbol("x")).value()).isEqualTo(10_000 * 10_001 / 2.0);
        assertThat(Parser.parse(sum.toString())).isSameAs(sum);
    }

    @Test
    void theJacobianIsLaidOutByRows() {
        List<Expression> jacobian =
                Differentiator.jacobian(List.of(Parser.parse("x*y"), Parser.parse("3*x")), RandomExpressions.VARIABLES);
        assertThat(jacobian).map(Object::toString).containsExactly("y", "x", "3", "0");
    }
}
