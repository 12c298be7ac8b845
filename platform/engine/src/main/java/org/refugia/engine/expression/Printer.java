package org.refugia.engine.expression;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.refugia.internal.support.text.Numbers;
import org.refugia.math.Operator;

/** Writes an expression with just the parentheses that make it parse back to the same tree. */
final class Printer {
    private Printer() {}

    static String print(Node root) {
        StringBuilder text = new StringBuilder();
        // Holds text that is ready, and nodes still to be spelt out.
        Deque<Object> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Object next = pending.pop();
            if (next instanceof Node node) {
                List<Object> parts = parts(node);
                for (int i = parts.size() - 1; i >= 0; i--) {
                    pending.push(parts.get(i));
                }
            } else {
                text.append(next);
            }
        }
        return text.toString();
    }

    private static List<Object> parts(Node node) {
        Operator operator = node.operator();
        Precedence own = Precedence.of(operator);
        List<Object> parts = new ArrayList<>();
        if (node.arity() == 0) {
            parts.add(node.isConstant() ? Numbers.exact(node.value()) : operator == Operator.TIME ? "t" : node.name());
        } else if (own == Precedence.ATOM) {
            for (int i = 0; i < node.arity(); i++) {
                parts.add(i == 0 ? operator.spelling() + "(" : ", ");
                parts.add(node.operand(i));
            }
            parts.add(")");
        } else if (node.arity() == 1) {
            parts.add(operator == Operator.NOT ? "not " : "-");
            add(parts, node.operand(0), own, false);
        } else {
            boolean spaced = !own.isTighterThan(Precedence.SUM);
            add(parts, node.operand(0), own, own != Precedence.POWER && own != Precedence.COMPARISON);
            parts.add(spaced ? " " + operator.spelling() + " " : operator.spelling());
            add(parts, node.operand(1), own, own == Precedence.POWER);
        }
        return parts;
    }

    private static void add(List<Object> parts, Node operand, Precedence outer, boolean associates) {
        Precedence inner = operand.value() < 0 ? Precedence.SIGN : Precedence.of(operand.operator());
        boolean bare = inner.isTighterThan(outer) || (associates && inner == outer);
        parts.addAll(bare ? List.of(operand) : List.of("(", operand, ")"));
    }
}
