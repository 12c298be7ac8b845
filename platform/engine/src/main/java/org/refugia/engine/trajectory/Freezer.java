package org.refugia.engine.trajectory;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.refugia.engine.trajectory.Switch.Rule;
import org.refugia.math.Algebra;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.system.CompiledSystem;

/** Finds the switches in expressions, inner ones first, and replaces each by a smooth expression of its mode. */
final class Freezer {
    final List<Switch> switches = new ArrayList<>();

    /** The symbol of each switch's mode. */
    final List<Expression> modes = new ArrayList<>();

    private final Algebra algebra;
    private final Set<Expression> states;
    private final Map<Expression, Expression> replacements = new HashMap<>();
    private final Map<Expression, Integer> indexOfMode = new HashMap<>();

    Freezer(CompiledSystem system, List<Expression> roots) {
        algebra = system.algebra();
        states = new HashSet<>(system.states());
        Set<Expression> moving = new HashSet<>(states);
        moving.add(algebra.time());
        for (Expression node : algebra.nodes(roots)) {
            boolean moves = false;
            for (Expression operand : node.operands()) {
                moves |= moving.contains(operand);
            }
            if (moves) {
                moving.add(node);
                visit(node);
            }
        }
    }

    List<Expression> freeze(List<Expression> expressions) {
        return replacements.isEmpty() ? expressions : algebra.substitute(expressions, replacements);
    }

    private void visit(Expression node) {
        switch (node.operator()) {
            case GREATER, LESS, GREATER_OR_EQUAL, LESS_OR_EQUAL, EQUAL, NOT_EQUAL, MIN, MAX, MOD -> {
                List<Expression> operands = freeze(node.operands());
                replacements.put(node, binary(node, operands.get(0), operands.get(1)));
            }
            case ABS, SIGN, FLOOR, CEIL ->
                replacements.put(node, unary(node, freeze(node.operands()).get(0)));
            default -> {}
        }
    }

    private Expression binary(Expression node, Expression a, Expression b) {
        return switch (node.operator()) {
            case GREATER -> mode(node, Rule.POSITIVE, a.minus(b));
            case LESS -> mode(node, Rule.POSITIVE, b.minus(a));
            case GREATER_OR_EQUAL -> mode(node, Rule.NOT_NEGATIVE, a.minus(b));
            case LESS_OR_EQUAL -> mode(node, Rule.NOT_NEGATIVE, b.minus(a));
            case MIN -> algebra.apply(Operator.IF, mode(node, Rule.POSITIVE, a.minus(b)), b, a);
            case MAX -> algebra.apply(Operator.IF, mode(node, Rule.POSITIVE, b.minus(a)), b, a);
            case MOD -> a.minus(b.times(mode(node, Rule.FLOOR, a.dividedBy(b))));
            default -> algebra.apply(node.operator(), mode(node, Rule.SIGN, a.minus(b)), algebra.constant(0));
        };
    }

    private Expression unary(Expression node, Expression a) {
        return switch (node.operator()) {
            case ABS -> algebra.apply(Operator.IF, mode(node, Rule.NOT_NEGATIVE, a), a, a.negate());
            case SIGN -> mode(node, Rule.SIGN, a);
            case FLOOR -> mode(node, Rule.FLOOR, a);
            default -> mode(node, Rule.CEILING, a);
        };
    }

    private Expression mode(Expression node, Rule rule, Expression argument) {
        boolean onStates = false;
        BitSet inner = new BitSet();
        for (Expression variable : argument.variables()) {
            onStates |= states.contains(variable);
            Integer index = indexOfMode.get(variable);
            if (index != null) {
                inner.set(index);
                inner.or(switches.get(index).inner());
            }
        }
        Expression mode = algebra.symbol("mode of switch " + switches.size());
        indexOfMode.put(mode, switches.size());
        modes.add(mode);
        switches.add(new Switch(node, rule, argument, onStates, inner));
        return mode;
    }
}
