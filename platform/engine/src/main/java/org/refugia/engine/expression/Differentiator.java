package org.refugia.engine.expression;

import static org.refugia.engine.expression.Node.ONE;
import static org.refugia.engine.expression.Node.ZERO;
import static org.refugia.engine.expression.Simplifier.apply;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.refugia.math.Expression;
import org.refugia.math.Operator;

/**
 * Forward symbolic differentiation by one variable. Each node is differentiated once, and the rules reuse the node
 * itself where they can, so a derivative's graph is at most a constant times its function's.
 */
public final class Differentiator {
    private final Node variable;
    private final Map<Node, Node> known = new HashMap<>();

    Differentiator(Node variable) {
        if (!variable.isVariable()) {
            throw new IllegalArgumentException("a derivative is taken by a symbol or by time, not by " + variable);
        }
        this.variable = variable;
        known.put(variable, ONE);
    }

    /** Row by row. Only the variables that occur in a function cost any work. */
    public static List<Expression> jacobian(List<Expression> functions, List<Expression> variables) {
        int columns = variables.size();
        List<Set<Expression>> occurring = new ArrayList<>();
        for (Expression function : functions) {
            occurring.add(function.variables());
        }
        List<Expression> entries = new ArrayList<>(Collections.nCopies(functions.size() * columns, ZERO));
        for (int column = 0; column < columns; column++) {
            Differentiator by = new Differentiator(Node.of(variables.get(column)));
            for (int row = 0; row < functions.size(); row++) {
                if (occurring.get(row).contains(by.variable)) {
                    entries.set(row * columns + column, by.derivative(Node.of(functions.get(row))));
                }
            }
        }
        return Collections.unmodifiableList(entries);
    }

    Node derivative(Node root) {
        for (Node node : Graphs.operandsFirst(List.of(root), n -> !n.mayDependOn(variable) || known.containsKey(n))) {
            known.put(node, isLocallyConstant(node) ? ZERO : chainRule(node));
        }
        return of(root);
    }

    private Node of(Node node) {
        return known.getOrDefault(node, ZERO);
    }

    private boolean isLocallyConstant(Node node) {
        for (int i = 0; i < node.arity(); i++) {
            if (!of(node.operand(i)).isZero()) {
                return false;
            }
        }
        return true;
    }

    private Node chainRule(Node f) {
        Node u = f.operand(0);
        Node v = f.operand(Math.min(1, f.arity() - 1));
        Node du = of(u);
        Node dv = of(v);
        return switch (f.operator()) {
            case ADD -> du.plus(dv);
            case SUBTRACT -> du.minus(dv);
            case MULTIPLY -> du.times(v).plus(u.times(dv));
            case DIVIDE -> du.minus(f.times(dv)).dividedBy(v);
            case POWER ->
                v.times(apply(Operator.POWER, u, v.minus(ONE)))
                        .times(du)
                        .plus(f.times(apply(Operator.LN, u)).times(dv));
            case NEGATE -> du.negate();
            case IF -> apply(Operator.IF, u, dv, of(f.operand(2)));
            case EXP -> f.times(du);
            case LN -> du.dividedBy(u);
            case LOG10 -> du.dividedBy(u.times(Math.log(10)));
            case SQRT -> du.dividedBy(f.times(2));
            // At zero, the derivative from the right: the side on which a stock lives.
            case ABS -> apply(Operator.IF, apply(Operator.LESS, u, ZERO), du.negate(), du);
            case MIN -> apply(Operator.IF, apply(Operator.LESS_OR_EQUAL, u, v), du, dv);
            case MAX -> apply(Operator.IF, apply(Operator.GREATER_OR_EQUAL, u, v), du, dv);
            case MOD -> du.minus(apply(Operator.FLOOR, u.dividedBy(v)).times(dv));
            case SIN -> apply(Operator.COS, u).times(du);
            case COS -> apply(Operator.SIN, u).times(du).negate();
            case TAN -> ONE.plus(square(f)).times(du);
            case ASIN -> du.dividedBy(apply(Operator.SQRT, ONE.minus(square(u))));
            case ACOS ->
                du.dividedBy(apply(Operator.SQRT, ONE.minus(square(u)))).negate();
            case ATAN -> du.dividedBy(ONE.plus(square(u)));
            case ATAN2 -> v.times(du).minus(u.times(dv)).dividedBy(square(u).plus(square(v)));
            case SINH -> apply(Operator.COSH, u).times(du);
            case COSH -> apply(Operator.SINH, u).times(du);
            case TANH -> ONE.minus(square(f)).times(du);
            case CODE -> throughCode(f);
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, EQUAL, NOT_EQUAL, AND, OR, NOT -> ZERO;
            case SIGN, FLOOR, CEIL, CONSTANT, SYMBOL, TIME -> ZERO;
        };
    }

    private Node throughCode(Node f) {
        Node[] arguments = f.operands().stream().map(Node::of).toArray(Node[]::new);
        Node sum = ZERO;
        for (int i = 0; i < arguments.length; i++) {
            if (!of(arguments[i]).isZero()) {
                sum = sum.plus(Node.code(f.call().differentiated(i), arguments).times(of(arguments[i])));
            }
        }
        return sum;
    }

    /** As a power, which interval arithmetic knows to be positive. */
    private static Node square(Node node) {
        return apply(Operator.POWER, node, Node.constant(2));
    }
}
