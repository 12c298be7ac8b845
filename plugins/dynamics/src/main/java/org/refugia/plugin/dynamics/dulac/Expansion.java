package org.refugia.plugin.dynamics.dulac;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.refugia.math.Algebra;
import org.refugia.math.Expression;
import org.refugia.math.Operator;

/**
 * An expression multiplied out into terms, so that like terms cancel exactly; interval arithmetic would not see that
 * they do. A term is a whole number times whole powers of atoms: symbols, and whatever cannot be multiplied out.
 */
record Expansion(Map<Map<Expression, Integer>, Double> terms) {
    private static final int MAX_PRODUCT = 2000;
    private static final int MAX_POWER = 6;
    private static final double MAX_COEFFICIENT = 64;
    private static final Expansion ONE = new Expansion(Map.of(Map.of(), 1.0));

    static Expansion of(Algebra algebra, Expression expression) {
        Map<Expression, Expansion> known = new HashMap<>();
        Expansion latest = ONE;
        for (Expression node : algebra.nodes(List.of(expression))) {
            latest = expand(node, node.operands().stream().map(known::get).toList());
            known.put(node, latest);
        }
        return latest;
    }

    /** The distinct powers to which the terms hold these symbols. */
    List<Map<Expression, Integer>> powersOf(List<Expression> symbols) {
        return terms.keySet().stream()
                .map(powers -> {
                    Map<Expression, Integer> kept = new LinkedHashMap<>(powers);
                    kept.keySet().retainAll(symbols);
                    return kept;
                })
                .distinct()
                .toList();
    }

    Expansion dividedBy(Map<Expression, Integer> powers) {
        return times(reciprocal(powers, 1));
    }

    /** The sum again, with the coefficients of terms that are alike in the states added up first. */
    Expression collected(Algebra algebra, List<Expression> states) {
        Map<Map<Expression, Integer>, Expression> coefficients = new LinkedHashMap<>();
        terms.forEach((powers, number) -> {
            Map<Expression, Integer> varying = new LinkedHashMap<>();
            Map<Expression, Integer> fixed = new LinkedHashMap<>();
            powers.forEach((atom, power) ->
                    (states.stream().anyMatch(atom.variables()::contains) ? varying : fixed).put(atom, power));
            coefficients.merge(varying, product(algebra, fixed).times(number), Expression::plus);
        });
        List<Expression> parts = new ArrayList<>();
        coefficients.forEach((varying, coefficient) -> parts.add(coefficient.times(product(algebra, varying))));
        return parts.stream().reduce(algebra.constant(0), Expression::plus);
    }

    private static Expansion expand(Expression node, List<Expansion> operands) {
        return switch (node.operator()) {
            case CONSTANT ->
                small(node.value(), MAX_COEFFICIENT) ? new Expansion(Map.of()).plus(node.value(), ONE) : atom(node, 1);
            case ADD -> operands.get(0).plus(1, operands.get(1));
            case SUBTRACT -> operands.get(0).plus(-1, operands.get(1));
            case NEGATE -> new Expansion(Map.of()).plus(-1, operands.get(0));
            case MULTIPLY ->
                operands.get(0).terms.size() * operands.get(1).terms.size() > MAX_PRODUCT
                        ? atom(node, 1)
                        : operands.get(0).times(operands.get(1));
            case DIVIDE ->
                operands.get(0).times(operands.get(1).inverse(node.operands().get(1)));
            case POWER -> power(node, operands.get(0), node.operands().get(1).value());
            default -> atom(node, 1);
        };
    }

    private static Expansion power(Expression node, Expansion base, double exponent) {
        if (!small(exponent, MAX_POWER) || Math.pow(base.terms.size(), exponent) > MAX_PRODUCT) {
            return atom(node, 1);
        }
        Expansion factor = exponent < 0 ? base.inverse(node.operands().get(0)) : base;
        Expansion power = ONE;
        for (int k = 0; k < Math.abs(exponent); k++) {
            power = power.times(factor);
        }
        return power;
    }

    private Expansion inverse(Expression node) {
        if (terms.size() == 1) {
            Map.Entry<Map<Expression, Integer>, Double> term =
                    terms.entrySet().iterator().next();
            if (Math.abs(term.getValue()) == 1) {
                return reciprocal(term.getKey(), term.getValue());
            }
        }
        return atom(node, -1);
    }

    private static Expansion reciprocal(Map<Expression, Integer> powers, double sign) {
        Map<Expression, Integer> inverse = new LinkedHashMap<>(powers);
        inverse.replaceAll((atom, power) -> -power);
        return new Expansion(Map.of(inverse, sign));
    }

    private Expansion plus(double factor, Expansion other) {
        Map<Map<Expression, Integer>, Double> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((powers, number) -> sum.merge(powers, factor * number, Double::sum));
        sum.values().removeIf(number -> number == 0);
        return new Expansion(sum);
    }

    private Expansion times(Expansion other) {
        Map<Map<Expression, Integer>, Double> product = new LinkedHashMap<>();
        terms.forEach((powers, number) -> other.terms.forEach((more, factor) -> {
            Map<Expression, Integer> both = new LinkedHashMap<>(powers);
            more.forEach((atom, power) -> both.merge(atom, power, Integer::sum));
            both.values().removeIf(power -> power == 0);
            product.merge(both, number * factor, Double::sum);
        }));
        product.values().removeIf(number -> number == 0);
        return new Expansion(product);
    }

    private static Expansion atom(Expression node, int power) {
        return new Expansion(Map.of(Map.of(node, power), 1.0));
    }

    private static boolean small(double value, double limit) {
        return value == Math.rint(value) && Math.abs(value) <= limit;
    }

    private static Expression product(Algebra algebra, Map<Expression, Integer> powers) {
        return powers.entrySet().stream()
                .map(entry -> algebra.apply(Operator.POWER, entry.getKey(), algebra.constant(entry.getValue())))
                .reduce(algebra.constant(1), Expression::times);
    }
}
