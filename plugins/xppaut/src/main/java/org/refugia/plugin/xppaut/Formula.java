package org.refugia.plugin.xppaut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.refugia.internal.support.text.Numbers;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.math.Algebra;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.plugin.xppaut.Declarations.Declaration;
import org.refugia.plugin.xppaut.Declarations.Kind;

/**
 * The grammar of XPPAUT. It has three levels, each from left to right: {@code + - |}, then {@code * / &} and the signs,
 * then {@code ^} together with the comparisons. So {@code 2^3^2} is 64, and {@code 2*3<4} is {@code 2*(3<4)}.
 */
final class Formula {
    private static final Map<String, Operator> SUMS =
            Map.of("+", Operator.ADD, "-", Operator.SUBTRACT, "|", Operator.OR);
    private static final Map<String, Operator> PRODUCTS =
            Map.of("*", Operator.MULTIPLY, "/", Operator.DIVIDE, "&", Operator.AND);
    private static final Map<String, Operator> POWERS = Map.of(
            "^", Operator.POWER,
            "**", Operator.POWER,
            "<", Operator.LESS,
            "<=", Operator.LESS_OR_EQUAL,
            ">", Operator.GREATER,
            ">=", Operator.GREATER_OR_EQUAL,
            "==", Operator.EQUAL,
            "!=", Operator.NOT_EQUAL);

    private final Translator translator;
    private final Algebra algebra;
    private final Tokens tokens;

    /** The arguments of the function being read, and the index of a sum, by key. */
    private final Map<String, Expression> bound;

    Formula(Translator translator, Tokens tokens, Map<String, Expression> bound) {
        this.translator = translator;
        this.algebra = translator.algebra;
        this.tokens = tokens;
        this.bound = bound;
    }

    Expression whole() {
        Expression expression = sum();
        tokens.expect("");
        return expression;
    }

    private Expression sum() {
        return chain(SUMS, () -> chain(PRODUCTS, this::powers));
    }

    private Expression powers() {
        return chain(POWERS, this::operand);
    }

    private Expression chain(Map<String, Operator> level, Supplier<Expression> part) {
        Expression left = part.get();
        for (Operator operator = level.get(tokens.peek()); operator != null; operator = level.get(tokens.peek())) {
            tokens.next();
            left = algebra.apply(operator, left, part.get());
        }
        return left;
    }

    private Expression operand() {
        translator.enter(tokens.line);
        Expression operand = tokens.peek().equals("(") ? group() : word(tokens.next());
        translator.leave();
        return operand;
    }

    private Expression word(String word) {
        String key = Declarations.key(word);
        OptionalDouble number = Numbers.tryParse(word);
        Expression argument = bound.get(key);
        if (number.isPresent()) {
            return algebra.constant(number.getAsDouble());
        } else if (argument != null && !tokens.peek().equals("(")) {
            return argument;
        }
        return switch (key) {
            case "-" -> powers().negate();
            case "+" -> powers();
            case "not" -> algebra.apply(Operator.NOT, powers());
            case "t" -> algebra.time();
            case "pi" -> algebra.symbol("pi");
            case "if" -> algebra.apply(Operator.IF, group(), groupAfter("then"), groupAfter("else"));
            default -> name(word);
        };
    }

    private Expression name(String word) {
        if (!Declarations.NAME.matcher(word).matches()) {
            throw tokens.unexpected(word, "a number, a name or '('");
        } else if (tokens.peek().equals("(")) {
            return call(word, arguments());
        }
        Declaration declaration = translator
                .names
                .find(word)
                .orElseThrow(() -> tokens.line.error(Suggestions.message("name", word, translator.names.names())));
        if (declaration.kind() == Kind.FUNCTION) {
            throw tokens.line.error("the function " + word + " needs its arguments");
        }
        return algebra.symbol(declaration.name());
    }

    private Expression call(String name, List<Expression> arguments) {
        Declaration function = translator
                .names
                .find(name)
                .filter(found -> found.kind() == Kind.FUNCTION)
                .orElse(null);
        if (function == null) {
            BuiltIns builtIns = new BuiltIns(translator, tokens.line);
            return name.equalsIgnoreCase("sum") ? series(builtIns.limits(arguments)) : builtIns.call(name, arguments);
        }
        BuiltIns.requireCount(name, function.arguments().size(), arguments, tokens.line);
        Map<String, Expression> values = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            values.put("arg" + (i + 1), arguments.get(i));
            values.put(function.arguments().get(i), arguments.get(i));
        }
        return translator.call(function.body(), values);
    }

    /** {@code sum(a,b)of(term)}, in which {@code i'} counts from a to b. */
    private Expression series(BuiltIns.Limits limits) {
        tokens.expect("of");
        Expression total = algebra.constant(0);
        Map<String, Expression> values = new HashMap<>(bound);
        for (long i = limits.first(); i <= limits.last(); i++) {
            values.put("i'", algebra.constant((double) i));
            total = total.plus(new Formula(translator, tokens.fork(), values).group());
        }
        tokens.skipGroup();
        return total;
    }

    private List<Expression> arguments() {
        List<Expression> arguments = new ArrayList<>();
        tokens.expect("(");
        do {
            arguments.add(sum());
        } while (tokens.accept(","));
        tokens.expect(")");
        return arguments;
    }

    private Expression groupAfter(String keyword) {
        tokens.expect(keyword);
        return group();
    }

    private Expression group() {
        tokens.expect("(");
        Expression inner = sum();
        tokens.expect(")");
        return inner;
    }
}
