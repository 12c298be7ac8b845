package org.refugia.engine.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.refugia.math.Expression;
import org.refugia.math.Operator;

/** Random graphs over x, y, the parameter p and time, which use every operator and share subexpressions. */
public final class RandomExpressions {
    public static final List<Expression> VARIABLES = List.of(Node.symbol("x"), Node.symbol("y"));
    public static final List<Expression> PARAMETERS = List.of(Node.symbol("p"));
    public static final Inputs INPUTS = new Inputs(VARIABLES, PARAMETERS);

    private static final List<Operator> OPERATORS = Arrays.stream(Operator.values())
            .filter(operator -> operator.arity() > 0)
            .toList();
    private static final List<Operator> COMMON = List.of(
            Operator.ADD, Operator.SUBTRACT, Operator.MULTIPLY, Operator.DIVIDE, Operator.POWER, Operator.NEGATE);

    private RandomExpressions() {}

    /** All nodes made, unsimplified, the leaves first. */
    public static List<Expression> graph(Random random, int operations) {
        List<Expression> nodes = new ArrayList<>(
                List.of(Node.ZERO, Node.ONE, Node.constant(2), Node.constant(3), Node.constant(0.37), Node.TIME));
        nodes.addAll(PARAMETERS);
        nodes.addAll(VARIABLES);
        int leaves = nodes.size();
        for (int i = 0; i < operations; i++) {
            List<Operator> choice = random.nextBoolean() ? COMMON : OPERATORS;
            Operator operator = choice.get(random.nextInt(choice.size()));
            Node[] operands = new Node[operator.arity()];
            // Mostly leaves and recent nodes, so that large graphs are not all NaN.
            Arrays.setAll(
                    operands,
                    k -> Node.of(nodes.get(
                            switch (random.nextInt(3)) {
                                case 0 -> random.nextInt(leaves);
                                case 1 -> nodes.size() - 1 - random.nextInt(3);
                                default -> random.nextInt(nodes.size());
                            })));
            nodes.add(Node.verbatim(operator, operands));
        }
        return nodes;
    }
}
