package org.refugia.engine.syntax;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.refugia.engine.expression.Node;
import org.refugia.engine.expression.Precedence;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.math.Operator;

/** The functions that an expression can call: the operators that are written as calls, and some other spellings. */
final class Functions {
    private static final Map<String, Operator> BY_NAME = table();

    private Functions() {}

    private static Map<String, Operator> table() {
        Map<String, Operator> table = new LinkedHashMap<>();
        for (Operator operator : Operator.values()) {
            if (operator.arity() > 0 && Precedence.of(operator) == Precedence.ATOM) {
                table.put(operator.spelling(), operator);
            }
        }
        table.put("log", Operator.LN);
        table.put("pow", Operator.POWER);
        // These two are rewritten in call().
        table.put("log2", Operator.LN);
        table.put("round", Operator.FLOOR);
        return table;
    }

    static Node call(String name, List<Node> arguments) {
        Operator operator = BY_NAME.get(name);
        if (operator == null) {
            List<String> near = name.length() > 2 ? Suggestions.nearest(name, BY_NAME.keySet()) : List.of();
            String shown = Suggestions.abridge(name);
            throw new InputException("unknown function '" + shown + "'; "
                    + (near.isEmpty()
                            ? "to multiply, write " + shown + "*(...)"
                            : "did you mean '" + near.get(0) + "'?"));
        }
        boolean folds = operator == Operator.MIN || operator == Operator.MAX;
        if (folds ? arguments.size() < 2 : arguments.size() != operator.arity()) {
            throw new InputException(name + " takes " + operator.arity() + (folds ? " or more" : "")
                    + (operator.arity() == 1 ? " argument" : " arguments") + ", not " + arguments.size());
        }
        Node first = arguments.get(0);
        if (folds) {
            return arguments.stream().skip(1).reduce(first, (a, b) -> Node.verbatim(operator, a, b));
        }
        return switch (name) {
            case "log2" ->
                Node.verbatim(
                        Operator.DIVIDE, Node.verbatim(operator, first), Node.verbatim(operator, Node.constant(2)));
            case "round" -> Node.verbatim(operator, Node.verbatim(Operator.ADD, first, Node.constant(0.5)));
            default -> Node.verbatim(operator, arguments.toArray(new Node[0]));
        };
    }
}
