package org.refugia.plugin.xppaut;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.model.Event;
import org.refugia.plugin.xppaut.Declarations.Declaration;
import org.refugia.plugin.xppaut.Declarations.Kind;

/** Reads {@code global SIGN CONDITION {x=...; y=...}}. */
final class Globals {
    private static final Pattern FORM = Pattern.compile("([+-]?+[01]) *+(?:\\{([^{}]*+)}|([^{}]++)) *+\\{([^{}]*+)}");

    private Globals() {}

    static Event read(Line line, Translator translator, double start) {
        Matcher parts = FORM.matcher(line.text());
        if (!parts.matches()) {
            throw line.error("write a global as: global 1 x-1 {x=0; y=y+1}, with the sign 1, -1 or 0");
        }
        Expression condition = translator.formula(line.with(parts.group(2) == null ? parts.group(3) : parts.group(2)));
        int sign = Integer.parseInt(parts.group(1));
        Map<String, String> set = assignments(line.with(parts.group(4)), translator);
        if (sign == 0) {
            return new Event(atStart(condition, line, translator, start), set);
        }
        // With equality counted as crossed, a condition that starts at zero does not fire, as in XPPAUT.
        Operator crossed = sign > 0 ? Operator.GREATER_OR_EQUAL : Operator.LESS_OR_EQUAL;
        return new Event(
                new Event.When(translator.text(
                        translator.algebra.apply(crossed, condition, translator.algebra.constant(0)), line)),
                set);
    }

    /** The sign 0 fires only if a step happens to land on the zero, which is sure to happen only at the start. */
    private static Event.Trigger atStart(Expression condition, Line line, Translator translator, double start) {
        if (!condition
                        .substitute(Map.of(translator.algebra.time(), translator.algebra.constant(start)))
                        .isZero()
                || condition.isZero()) {
            throw line.error(
                    "a global with the sign 0 is not supported, except at the start (global 0 t {...}); use 1 or -1");
        }
        return new Event.At(Double.toString(start));
    }

    /** XPPAUT assigns one after the other and Refugia all at once, so earlier values are written into later ones. */
    private static Map<String, String> assignments(Line list, Translator translator) {
        Map<Expression, Expression> assigned = new HashMap<>();
        Map<String, String> set = new LinkedHashMap<>();
        for (String assignment : list.text().split(";", -1)) {
            if (assignment.isBlank()) {
                continue;
            }
            int equals = assignment.indexOf('=');
            String name = assignment.substring(0, Math.max(0, equals)).strip();
            Declaration target = translator
                    .names
                    .find(name)
                    .filter(found -> found.kind() == Kind.STATE || found.kind().isConstant())
                    .orElseThrow(() -> list.error("a global can set only states and parameters, not '"
                            + Suggestions.abridge(assignment.strip()) + "'"));
            Expression value = translator
                    .formula(list.with(assignment.substring(equals + 1)))
                    .substitute(assigned);
            assigned.put(translator.algebra.symbol(target.name()), value);
            set.put(target.name(), translator.text(value, list));
        }
        return set;
    }
}
