package org.refugia.plugin.figures.math;

import java.util.List;
import org.refugia.internal.support.text.Numbers;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.plugin.figures.markup.Tag;
import org.refugia.plugin.figures.math.Formula.Binding;
import org.refugia.plugin.figures.math.Formula.Edge;

/** How each operator is written, given its typeset operands. */
final class Notation {
    private Notation() {}

    static Formula of(Expression node, List<Formula> operands) {
        if (operands.isEmpty()) {
            return node.operator() == Operator.CONSTANT ? number(node.value()) : symbol(node.toString());
        }
        Formula first = operands.get(0);
        Formula last = operands.get(operands.size() - 1);
        return switch (node.operator()) {
            case ADD -> infix(first, "+", last, Binding.SUM, Binding.PRODUCT);
            case SUBTRACT -> infix(first, "−", last, Binding.SUM, Binding.PRODUCT);
            case NEGATE -> negation(first);
            case MULTIPLY -> product(first.atLeast(Binding.NEGATION), last.atLeast(Binding.PRODUCT));
            case DIVIDE ->
                Formula.of(Binding.FRACTION, Tag.of("mfrac").add(first.markup(), last.markup()))
                        .withEdges(first.leading() == Edge.NUMBER ? Edge.NUMBER : Edge.LETTER, Edge.LETTER);
            case POWER -> power(first.atLeast(Binding.ATOM), last);
            case LESS, GREATER -> comparison(first, node.operator().spelling(), last);
            case LESS_OR_EQUAL -> comparison(first, "≤", last);
            case GREATER_OR_EQUAL -> comparison(first, "≥", last);
            case EQUAL -> comparison(first, "=", last);
            case NOT_EQUAL -> comparison(first, "≠", last);
            case AND -> infix(first, "and", last, Binding.AND, Binding.AND);
            case OR -> infix(first, "or", last, Binding.OR, Binding.OR);
            case NOT ->
                Formula.row(
                        Binding.NOT,
                        Tag.of("mo", "not"),
                        first.atLeast(Binding.ATOM).markup());
            case IF -> cases(first, operands.get(1), last);
            case SQRT -> Formula.of(Binding.POWER, Tag.of("msqrt").add(first.markup()));
            case ABS -> Formula.fenced("|", first.markup(), "|");
            case FLOOR -> Formula.fenced("⌊", first.markup(), "⌋");
            case CEIL -> Formula.fenced("⌈", first.markup(), "⌉");
            default -> call(node.operator().spelling(), operands);
        };
    }

    private static Formula number(double value) {
        if (value < 0) {
            return negation(number(-value));
        }
        String[] parts =
                Numbers.exact(value).replace("inf", "∞").replace('-', '−').split("e", -1);
        Formula number = Formula.of(Binding.ATOM, Tag.of("mn", parts[0]));
        if (parts.length > 1) {
            Tag power = Tag.of("msup").add(Tag.of("mn", "10"), Tag.of("mn", parts[1]));
            number = Formula.row(Binding.PRODUCT, number.markup(), Tag.of("mo", "×"), power);
        }
        return number.withEdges(Edge.NUMBER, Edge.NUMBER);
    }

    private static Formula symbol(String name) {
        Edge edge = MathNames.isWord(name) ? Edge.WORD : Edge.LETTER;
        return new Formula(MathNames.symbol(name), Binding.ATOM, edge, edge);
    }

    private static Formula negation(Formula operand) {
        Formula negated = operand.atLeast(Binding.PRODUCT);
        return Formula.row(Binding.NEGATION, Tag.of("mo", "−"), negated.markup())
                .withEdges(Edge.LETTER, negated.trailing());
    }

    private static Formula infix(Formula left, String sign, Formula right, Binding binding, Binding onTheRight) {
        return Formula.row(
                binding,
                left.atLeast(binding).markup(),
                Tag.of("mo", sign),
                right.atLeast(onTheRight).markup());
    }

    private static Formula comparison(Formula left, String sign, Formula right) {
        return infix(left.atLeast(Binding.SUM), sign, right, Binding.COMPARISON, Binding.SUM);
    }

    /** Factors stand side by side, unless they could then be read as one number or one word. */
    private static Formula product(Formula left, Formula right) {
        boolean signed = right.leading() != Edge.LETTER || left.trailing() == Edge.WORD;
        Tag sign = signed ? Tag.of("mo", "·") : Tag.of("mspace").with("width", "0.1em");
        Binding binding = left.binding() == Binding.NEGATION ? Binding.NEGATION : Binding.PRODUCT;
        return Formula.row(binding, left.markup(), sign, right.markup()).withEdges(left.leading(), right.trailing());
    }

    private static Formula power(Formula base, Formula exponent) {
        return Formula.of(Binding.POWER, Tag.of("msup").add(base.markup(), exponent.markup()))
                .withEdges(base.leading(), Edge.LETTER);
    }

    private static Formula cases(Formula condition, Formula then, Formula otherwise) {
        Tag rows = Tag.of("mtable")
                .add(line(then, Tag.of("mtext", "if\u00A0"), condition.markup()))
                .add(line(otherwise, Tag.of("mtext", "otherwise")));
        return Formula.row(Binding.CASES, Tag.of("mo", "{"), rows);
    }

    private static Tag line(Formula value, Tag... condition) {
        return Tag.of("mtr")
                .add(Tag.of("mtd").add(value.markup()), Tag.of("mtd").add(condition));
    }

    private static Formula call(String name, List<Formula> operands) {
        Tag arguments = Tag.of("mrow").add(operands.get(0).markup());
        operands.subList(1, operands.size()).forEach(next -> arguments.add(Tag.of("mo", ","), next.markup()));
        Tag gap = Tag.of("mspace").with("width", "0.1em");
        return Formula.row(
                Binding.POWER,
                gap,
                MathNames.upright(name),
                Formula.fenced("(", arguments, ")").markup());
    }
}
