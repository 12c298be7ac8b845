package org.refugia.plugin.xppaut;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.refugia.fault.InputException;
import org.refugia.math.Algebra;
import org.refugia.math.Expression;
import org.refugia.math.Operator;

/** Turns the formulas of one file into Refugia's expressions, within a budget: functions are written out at each call. */
final class Translator {
    private static final int MOST_TERMS = 2_000_000;
    private static final int DEEPEST_NESTING = 200;

    final Algebra algebra;
    final Declarations names;
    private final Map<Line, Tokens> functions = new HashMap<>();
    private double terms;
    private int depth;

    Translator(Algebra algebra, Declarations names) {
        this.algebra = algebra;
        this.names = names;
    }

    Expression formula(Line line) {
        depth = 0;
        return new Formula(this, Tokens.of(line), Map.of()).whole();
    }

    /** What stands between the brackets of an array. */
    Expression index(Line line, Optional<Double> j) {
        return new Formula(
                        this,
                        Tokens.of(line),
                        j.map(value -> Map.of("j", algebra.constant(value))).orElse(Map.of()))
                .whole();
    }

    Expression call(Line body, Map<String, Expression> arguments) {
        return new Formula(this, functions.computeIfAbsent(body, Tokens::of).fork(), arguments).whole();
    }

    /** The expression as text. A graph with shared parts can be exponentially longer as text, so it is measured first. */
    String text(Expression expression, Line origin) {
        Map<Expression, Double> sizes = new HashMap<>();
        for (Expression node : algebra.nodes(List.of(expression))) {
            if (node.operator() == Operator.CONSTANT && !Double.isFinite(node.value())) {
                throw origin.error("a constant part of this formula is undefined or infinite");
            }
            sizes.put(
                    node,
                    1
                            + node.operands().stream()
                                    .mapToDouble(operand -> sizes.getOrDefault(operand, 0.0))
                                    .sum());
        }
        spend(sizes.getOrDefault(expression, 0.0) / 2, origin);
        return expression.toString();
    }

    /** Whether the budget is gone, so that every later formula would fail for the same cause. */
    boolean isExhausted() {
        return terms > MOST_TERMS;
    }

    void enter(Line line) {
        spend(1, line);
        if (++depth > DEEPEST_NESTING) {
            throw line.error("this formula is nested deeper than the limit of " + DEEPEST_NESTING
                    + " levels, or a function calls itself");
        }
    }

    void leave() {
        depth--;
    }

    void spend(double more, Line line) {
        terms += more;
        if (isExhausted()) {
            throw tooLong(line);
        }
    }

    private static InputException tooLong(Line line) {
        return line.error(
                "with its functions and sums written out, the file passes the limit of " + MOST_TERMS + " terms");
    }
}
