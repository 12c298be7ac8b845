package org.refugia.plugin.xppaut;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.plugin.xppaut.Declarations.Declaration;
import org.refugia.plugin.xppaut.Declarations.Kind;

/** The functions of XPPAUT, as they are called in one line. */
record BuiltIns(Translator translator, Line line) {
    /** Those that are one of Refugia's operators. */
    static final Map<String, Operator> OPERATORS = operators();

    static final Map<String, String> REFUSED = refused();

    /** The first and the last index of a sum. */
    record Limits(long first, long last) {}

    private static Map<String, Operator> operators() {
        Map<String, Operator> operators = new HashMap<>(Map.of("log", Operator.LN, "flr", Operator.FLOOR));
        Stream.of(
                        Operator.EXP,
                        Operator.LN,
                        Operator.LOG10,
                        Operator.SQRT,
                        Operator.ABS,
                        Operator.SIGN,
                        Operator.MIN,
                        Operator.MAX,
                        Operator.MOD,
                        Operator.SIN,
                        Operator.COS,
                        Operator.TAN,
                        Operator.ASIN,
                        Operator.ACOS,
                        Operator.ATAN,
                        Operator.ATAN2,
                        Operator.SINH,
                        Operator.COSH,
                        Operator.TANH)
                .forEach(operator -> operators.put(operator.spelling(), operator));
        return Map.copyOf(operators);
    }

    private static Map<String, String> refused() {
        Map<String, String> refused = new HashMap<>();
        List.of("delay", "del_shft").forEach(name -> refused.put(name, "delays"));
        List.of("ran", "normal", "poisson").forEach(name -> refused.put(name, "random numbers"));
        List.of("erf", "erfc", "lgamma", "besselj", "bessely", "besseli")
                .forEach(name -> refused.put(name, "special functions"));
        List.of("ishift", "set", "hom_bcs").forEach(name -> refused.put(name, "calls of this kind"));
        return Map.copyOf(refused);
    }

    static void requireCount(String function, int count, List<Expression> arguments, Line line) {
        if (arguments.size() != count) {
            throw line.error(function + " takes " + count + (count == 1 ? " argument" : " arguments") + ", not "
                    + arguments.size());
        }
    }

    Expression call(String name, List<Expression> arguments) {
        String key = Declarations.key(name);
        Operator operator = OPERATORS.get(key);
        if (operator != null) {
            requireCount(name, operator.arity(), arguments, line);
            // For a positive divisor, XPPAUT's mod is ours. For a negative one it is neither ours nor C's.
            if (operator == Operator.MOD && valueOf(arguments.get(1), true) < 0) {
                throw line.unsupported("mod with a negative divisor is");
            }
            return translator.algebra.apply(operator, arguments.toArray(new Expression[0]));
        } else if (key.equals("heav")) {
            requireCount(name, 1, arguments, line);
            return translator.algebra.apply(
                    Operator.GREATER_OR_EQUAL, arguments.get(0), translator.algebra.constant(0));
        } else if (key.equals("shift")) {
            requireCount(name, 2, arguments, line);
            return shift(arguments.get(0), whole(arguments.get(1), "a shift"));
        } else if (REFUSED.containsKey(key)) {
            throw line.unsupported(REFUSED.get(key) + " (" + key + ") are");
        }
        Stream<String> own = translator.names.all(Kind.FUNCTION).stream().map(Declaration::name);
        throw line.error(Suggestions.message(
                "function",
                name,
                Stream.concat(
                                own,
                                Stream.concat(
                                        Stream.of("heav"),
                                        OPERATORS.keySet().stream().sorted()))
                        .toList()));
    }

    Limits limits(List<Expression> arguments) {
        requireCount("sum", 2, arguments, line);
        return new Limits(whole(arguments.get(0), "a limit of a sum"), whole(arguments.get(1), "a limit of a sum"));
    }

    /** The name that stands so many places later: XPPAUT keeps the states in one row with the fixed quantities. */
    private Expression shift(Expression from, long places) {
        Declaration start = translator
                .names
                .find(from.name())
                .orElseThrow(() -> line.error("shift needs a name as its first argument"));
        List<Declaration> row = translator.names.row(start);
        long index = translator.names.position(start) + places;
        if (index < 0 || index >= row.size()) {
            throw line.error("shift(" + start.name() + ", " + places + ") points past the declared names");
        }
        return translator.algebra.symbol(row.get((int) index).name());
    }

    private long whole(Expression expression, String subject) {
        double value = valueOf(expression, false);
        if (!Double.isFinite(value)) {
            throw line.unsupported(subject + " that changes with a parameter, a state or time is");
        }
        return (int) value;
    }

    /** The value with numbers, and perhaps parameters, as declared; NaN if it depends on more. */
    private double valueOf(Expression expression, boolean withParameters) {
        Map<Expression, Expression> values = new HashMap<>();
        for (Expression variable : expression.variables()) {
            Optional<Declaration> constant = translator
                    .names
                    .find(variable.name())
                    .filter(found -> found.kind() == Kind.NUMBER || (withParameters && found.kind() == Kind.PARAMETER));
            constant.ifPresent(found -> values.put(
                    variable, translator.algebra.constant(new Setting(found.name(), found.body()).number())));
        }
        return values.isEmpty()
                ? expression.value()
                : expression.substitute(values).value();
    }
}
