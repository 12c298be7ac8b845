package org.refugia.plugin.xppaut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.refugia.internal.support.text.Numbers;
import org.refugia.math.Algebra;
import org.refugia.math.Expression;
import org.refugia.math.Operator;

/** Writes expressions in XPPAUT's grammar (see {@link Formula}), which also forbids a sign right after an operator. */
final class OdeFormulas {
    /** XPPAUT holds a line in 1,024 characters. A longer part goes into a fixed quantity of its own. */
    private static final int LONGEST_PART = 300;

    private enum Level {
        SIGNED,
        SUM,
        PRODUCT,
        POWER,
        ATOM
    }

    private record Text(String text, Level level) {
        String atLeast(Level wanted) {
            return level.compareTo(wanted) >= 0 ? text : "(" + text + ")";
        }
    }

    private final Algebra algebra;
    private final OdeNames names;
    private final List<String> parts = new ArrayList<>();

    private int partCount;

    OdeFormulas(Algebra algebra, OdeNames names) {
        this.algebra = algebra;
        this.names = names;
    }

    String write(String formula) {
        return write(algebra.parse(formula));
    }

    String write(Expression tree) {
        Map<Expression, Text> texts = new HashMap<>();
        for (Expression node : algebra.nodes(List.of(tree))) {
            Text text = spell(
                    node,
                    node.operands().stream()
                            .map(operand -> Objects.requireNonNull(texts.get(operand)))
                            .toList());
            if (text.text.length() > LONGEST_PART) {
                String name = names.fresh("part" + ++partCount);
                parts.add(name + "=" + text.text);
                text = new Text(name, Level.ATOM);
            }
            texts.put(node, text);
        }
        return Objects.requireNonNull(texts.get(tree)).text;
    }

    /** The lines that the formulas written since the last call need before them. */
    List<String> takeParts() {
        List<String> taken = List.copyOf(parts);
        parts.clear();
        return taken;
    }

    private Text spell(Expression node, List<Text> operands) {
        Operator operator = node.operator();
        return switch (operator) {
            case CONSTANT -> new Text(Numbers.exact(node.value()), node.value() < 0 ? Level.SIGNED : Level.ATOM);
            case SYMBOL -> atom(names.find(node.name()).orElseGet(() -> builtIn(node.name())));
            case TIME -> atom("t");
            case ADD, SUBTRACT ->
                new Text(
                        operands.get(0).text
                                + operator.spelling()
                                + operands.get(1).atLeast(Level.PRODUCT),
                        operands.get(0).level == Level.SIGNED ? Level.SIGNED : Level.SUM);
            case MULTIPLY, DIVIDE ->
                new Text(
                        operands.get(0).atLeast(Level.PRODUCT)
                                + operator.spelling()
                                + operands.get(1).atLeast(Level.POWER),
                        Level.PRODUCT);
            case POWER -> new Text(infix(operands, "^"), Level.POWER);
            case NEGATE -> new Text("-" + operands.get(0).atLeast(Level.POWER), Level.SIGNED);
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, EQUAL ->
                atom("(" + infix(operands, operator.spelling()) + ")");
            case NOT_EQUAL -> atom("(not(" + infix(operands, "==") + "))");
            case AND -> atom("(" + infix(operands, "&") + ")");
            case OR -> atom("(" + infix(operands, "|") + ")");
            case NOT -> atom("(not(" + operands.get(0).text + "))");
            case IF ->
                atom("(if(" + operands.get(0).text + ")then(" + operands.get(1).text + ")else(" + operands.get(2).text
                        + "))");
            case CEIL -> new Text("-flr(-" + operands.get(0).atLeast(Level.ATOM) + ")", Level.SIGNED);
            case FLOOR -> call("flr", operands);
            case MOD -> node.operands().get(1).value() > 0 ? call("mod", operands) : anyMod(operands);
            default -> call(operator.spelling(), operands);
        };
    }

    /** XPPAUT's own mod differs from ours where the divisor is negative. */
    private static Text anyMod(List<Text> operands) {
        String a = operands.get(0).atLeast(Level.ATOM);
        String b = operands.get(1).atLeast(Level.ATOM);
        return atom("(" + a + "-" + b + "*flr(" + a + "/" + b + "))");
    }

    private static String builtIn(String name) {
        return switch (name) {
            case "π" -> "pi";
            case "inf" -> "1e308";
            default -> name;
        };
    }

    private static String infix(List<Text> operands, String sign) {
        return operands.get(0).atLeast(Level.ATOM) + sign + operands.get(1).atLeast(Level.ATOM);
    }

    private static Text call(String function, List<Text> operands) {
        return atom(function + "("
                + String.join(",", operands.stream().map(Text::text).toList()) + ")");
    }

    private static Text atom(String text) {
        return new Text(text, Level.ATOM);
    }
}
