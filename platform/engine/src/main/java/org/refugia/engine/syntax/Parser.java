package org.refugia.engine.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refugia.engine.expression.Node;
import org.refugia.engine.expression.Precedence;
import org.refugia.engine.syntax.Token.Kind;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.math.Operator;

/** Parses by precedence climbing. Sums and products are loops; only real nesting uses the stack, and that is limited. */
public final class Parser {
    /** Counts parentheses, calls, signs and powers that hold each other. */
    static final int DEEPEST_NESTING = 250;

    private static final Map<String, Operator> INFIX = new HashMap<>();

    static {
        for (Operator operator : Operator.values()) {
            if (operator.arity() == 2 && Precedence.of(operator) != Precedence.ATOM) {
                INFIX.put(operator.spelling(), operator);
            }
        }
    }

    private final String text;
    private final List<Token> tokens;
    private int next;
    private int depth;

    private Parser(String text) {
        this.text = text;
        tokens = Lexer.tokens(text);
    }

    /** The tree as written, with every name a symbol. */
    public static Node parse(String text) {
        Parser parser = new Parser(text);
        if (parser.peek().kind() == Kind.END) {
            throw new InputException("the expression is empty");
        }
        Node tree = parser.expression(null);
        if (parser.peek().kind() != Kind.END) {
            throw parser.leftOver();
        }
        return tree;
    }

    /** Takes the operators that bind tighter than {@code floor}; all of them if that is null. */
    private Node expression(@Nullable Precedence floor) {
        Node left = operand();
        boolean compared = false;
        while (true) {
            Token sign = peek();
            Operator operator = sign.kind() == Kind.SIGN ? INFIX.get(sign.text()) : null;
            if (operator == null || (floor != null && !Precedence.of(operator).isTighterThan(floor))) {
                return left;
            }
            Precedence precedence = Precedence.of(operator);
            if (compared && precedence == Precedence.COMPARISON) {
                throw error(sign, "comparisons do not chain; write a < b and b < c");
            }
            compared = precedence == Precedence.COMPARISON;
            next++;
            Node right = operator == Operator.POWER ? nested(Precedence.SIGN) : expression(precedence);
            left = Node.verbatim(operator, left, right);
        }
    }

    private Node nested(@Nullable Precedence floor) {
        if (++depth > DEEPEST_NESTING) {
            throw error(peek(), "the expression is nested deeper than the limit of " + DEEPEST_NESTING + " levels");
        }
        Node inner = expression(floor);
        depth--;
        return inner;
    }

    private Node operand() {
        Token token = tokens.get(next++);
        if (token.kind() == Kind.NUMBER) {
            double value = Double.parseDouble(token.text());
            if (Double.isInfinite(value)) {
                throw error(token, "the number is too large");
            }
            return Node.constant(value);
        } else if (token.kind() == Kind.NAME) {
            return peek().is("(") ? call(token) : Node.symbol(token.text());
        } else if (token.is("-")) {
            return Node.verbatim(Operator.NEGATE, nested(Precedence.SIGN));
        } else if (token.is("+")) {
            return nested(Precedence.SIGN);
        } else if (token.is("not")) {
            return Node.verbatim(Operator.NOT, nested(Precedence.NOT));
        } else if (token.is("(")) {
            Node inner = nested(null);
            close(token);
            return inner;
        }
        throw error(
                token,
                "a number, a name or '(' is missing"
                        + (token.kind() == Kind.END ? "" : " before '" + token.text() + "'"));
    }

    private Node call(Token name) {
        Token opening = peek();
        List<Node> arguments = new ArrayList<>();
        do {
            next++;
            arguments.add(nested(null));
        } while (peek().is(","));
        close(opening);
        try {
            return Functions.call(name.text(), arguments);
        } catch (InputException e) {
            throw error(name, e.getMessage());
        }
    }

    private void close(Token opening) {
        if (!peek().is(")")) {
            throw peek().kind() == Kind.END ? error(opening, "this '(' is never closed") : leftOver();
        }
        next++;
    }

    private InputException leftOver() {
        Token token = peek();
        if (token.is(")")) {
            return error(token, "this ')' closes nothing");
        } else if (token.is(",")) {
            return error(token, "unexpected ','; write decimals with a point");
        }
        return error(token, "an operator such as * is missing before '" + Suggestions.abridge(token.text()) + "'");
    }

    private Token peek() {
        return tokens.get(next);
    }

    private InputException error(Token token, String problem) {
        return Lexer.error(text, token.position(), problem);
    }
}
