package org.refugia.engine.system;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.refugia.engine.expression.Differentiator;
import org.refugia.engine.expression.Graphs;
import org.refugia.engine.expression.Node;
import org.refugia.engine.expression.Simplifier;
import org.refugia.engine.syntax.Parser;
import org.refugia.math.Algebra;
import org.refugia.math.Expression;
import org.refugia.math.Operator;

/** The public face of the expression graphs. */
public final class GraphAlgebra implements Algebra {
    public static final Algebra INSTANCE = new GraphAlgebra();

    private GraphAlgebra() {}

    @Override
    public Expression constant(double value) {
        return Node.constant(value);
    }

    @Override
    public Expression symbol(String name) {
        return Node.symbol(name);
    }

    @Override
    public Expression time() {
        return Node.TIME;
    }

    @Override
    public Expression apply(Operator operator, Expression... operands) {
        Node[] nodes = new Node[operands.length];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = Node.of(operands[i]);
        }
        return Simplifier.apply(operator, nodes);
    }

    @Override
    public Expression parse(String text) {
        return Parser.parse(text);
    }

    @Override
    public List<Expression> substitute(List<Expression> expressions, Map<Expression, Expression> replacements) {
        return Graphs.substitute(expressions, replacements);
    }

    @Override
    public List<Expression> jacobian(List<Expression> functions, List<Expression> variables) {
        return Differentiator.jacobian(functions, variables);
    }

    @Override
    public List<Expression> nodes(List<Expression> roots) {
        return Collections.unmodifiableList(Graphs.operandsFirst(roots));
    }
}
