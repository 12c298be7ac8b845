package org.refugia.plugin.figures.math;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.refugia.math.Algebra;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.plugin.figures.markup.Tag;
import org.refugia.plugin.figures.math.Formula.Binding;

/** Sets expressions, given as the text of a model file, as equations. */
public record Typesetter(Algebra algebra) {
    /** Longer text is generated rather than written, and would nest deeper than a browser allows. */
    private static final int LONGEST_TEXT = 1500;

    /** An equation on lines of its own. Browsers do not break MathML, so each term of a sum is a formula by itself. */
    public Tag equation(Tag left, String relation, String right) {
        Tag line = Tag.of("div").styled("equation").add(displayed(left));
        if (right.length() > LONGEST_TEXT) {
            return line.add(Tag.of("code", " " + relation + " " + right));
        }
        Deque<Tag> terms = new ArrayDeque<>();
        Expression rest = algebra.parse(right);
        while (rest.operator() == Operator.ADD || rest.operator() == Operator.SUBTRACT) {
            String sign = rest.operator() == Operator.ADD ? "+" : "−";
            terms.addFirst(term(sign, formula(rest.operands().get(1)).atLeast(Binding.PRODUCT)));
            rest = rest.operands().get(0);
        }
        Formula first = formula(rest);
        boolean bare = terms.isEmpty() && first.binding() == Binding.CASES;
        terms.addFirst(term(relation, bare ? first : first.atLeast(Binding.SUM)));
        return line.addAll(terms);
    }

    /** A variable between its limits. */
    public Tag bounds(Tag variable, String min, @Nullable String max) {
        Tag line = Tag.of("div").styled("equation").add(inline(min), term("≤", Formula.of(Binding.ATOM, variable)));
        return max == null ? line : line.add(term("≤", Formula.row(Binding.ATOM)), inline(max));
    }

    /** An expression within a sentence. */
    public Tag inline(String text) {
        return text.length() > LONGEST_TEXT
                ? Tag.of("code", text)
                : Tag.of("math").add(formula(algebra.parse(text)).markup());
    }

    private Formula formula(Expression root) {
        Map<Expression, Formula> typeset = new HashMap<>();
        for (Expression node : algebra.nodes(List.of(root))) {
            typeset.put(
                    node,
                    Notation.of(node, node.operands().stream().map(typeset::get).toList()));
        }
        return Objects.requireNonNull(typeset.get(root));
    }

    private static Tag term(String sign, Formula formula) {
        return displayed(Tag.of("mo", sign).with("form", "infix"), formula.markup());
    }

    private static Tag displayed(Tag... parts) {
        return Tag.of("math").with("displaystyle", "true").add(parts);
    }
}
