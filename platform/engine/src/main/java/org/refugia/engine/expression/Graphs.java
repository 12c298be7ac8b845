package org.refugia.engine.expression;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.refugia.math.Expression;
import org.refugia.math.Operator;

/** Walks over expression graphs. None recurses: a sum of 10,000 terms is 10,000 levels deep. */
public final class Graphs {
    /** Says which nodes a walk leaves out, with all that is only below them. */
    interface Pruning {
        boolean prunes(Node node);
    }

    private Graphs() {}

    /** Each distinct node once, from left to right, operands before their users. */
    public static List<Node> operandsFirst(List<? extends Expression> roots) {
        return operandsFirst(roots, node -> false);
    }

    static List<Node> operandsFirst(List<? extends Expression> roots, Pruning pruning) {
        List<Node> order = new ArrayList<>();
        Set<Node> opened = new HashSet<>();
        Set<Node> done = new HashSet<>();
        Deque<Node> pending = new ArrayDeque<>();
        for (Expression root : roots) {
            pending.push(Node.of(root));
            while (!pending.isEmpty()) {
                Node node = pending.element();
                if (done.contains(node) || pruning.prunes(node)) {
                    pending.pop();
                } else if (opened.add(node)) {
                    for (int i = node.arity() - 1; i >= 0; i--) {
                        pending.push(node.operand(i));
                    }
                } else {
                    done.add(node);
                    order.add(pending.pop());
                }
            }
        }
        return order;
    }

    /** Replaces nodes, and simplifies all the rest on the way up. */
    public static List<Expression> substitute(
            List<? extends Expression> roots, Map<Expression, Expression> replacements) {
        Map<Expression, Expression> rebuilt = new HashMap<>();
        for (Node node : operandsFirst(roots)) {
            Expression replacement = replacements.get(node);
            if (replacement != null) {
                rebuilt.put(node, replacement);
            } else if (node.arity() > 0) {
                Node[] operands = new Node[node.arity()];
                for (int i = 0; i < operands.length; i++) {
                    operands[i] = Node.of(rebuilt.getOrDefault(node.operand(i), node.operand(i)));
                }
                boolean code = node.operator() == Operator.CODE;
                rebuilt.put(
                        node, code ? Node.code(node.call(), operands) : Simplifier.apply(node.operator(), operands));
            }
        }
        List<Expression> results = new ArrayList<>(roots.size());
        for (Expression root : roots) {
            results.add(rebuilt.getOrDefault(root, root));
        }
        return List.copyOf(results);
    }
}
