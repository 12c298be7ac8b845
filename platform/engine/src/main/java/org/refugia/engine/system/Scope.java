package org.refugia.engine.system;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.refugia.engine.expression.Node;
import org.refugia.fault.Fault;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.math.Expression;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Parameter;
import org.refugia.model.State;

/** What the names in a model's expressions mean. It is filled while the model is checked, and only read after. */
final class Scope {
    private static final Map<String, Expression> BUILT_IN = Map.of(
            "t", Node.TIME,
            "pi", Node.constant(Math.PI),
            "π", Node.constant(Math.PI),
            "inf", Node.constant(Double.POSITIVE_INFINITY));

    private final Map<String, Expression> meanings = new LinkedHashMap<>();

    /** Every name starts as its own symbol; {@link #define} then writes the quantities out. */
    Scope(ModelDefinition model) {
        for (Parameter parameter : model.parameters()) {
            meanings.put(parameter.name(), Node.symbol(parameter.name()));
        }
        for (State state : model.states()) {
            meanings.put(state.name(), Node.symbol(state.name()));
        }
        for (String quantity : model.quantities().keySet()) {
            meanings.put(quantity, Node.symbol(quantity));
        }
    }

    void define(String quantity, Expression meaning) {
        meanings.put(quantity, meaning);
    }

    /**
     * The model's name that a word stands for. Text pasted from a paper has look-alikes, such as the micro sign for mu
     * or an italic x, so a word that is no name may stand for the one name that Unicode deems equivalent.
     */
    Optional<String> ownName(String word) {
        if (meanings.containsKey(word)) {
            return Optional.of(word);
        } else if (BUILT_IN.containsKey(word)) {
            return Optional.empty();
        }
        String plain = Normalizer.normalize(word, Normalizer.Form.NFKC);
        List<String> alike = meanings.containsKey(plain)
                ? List.of(plain)
                : meanings.keySet().stream()
                        .filter(name ->
                                Normalizer.normalize(name, Normalizer.Form.NFKC).equals(plain))
                        .toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    /** Turns a parsed tree into an expression of states, parameters and time. The error lists every unknown name. */
    Expression resolve(Expression tree) {
        Map<Expression, Expression> replacements = new HashMap<>();
        List<Fault> unknown = new ArrayList<>();
        for (Expression symbol : tree.variables()) {
            Optional<String> own = ownName(symbol.name());
            Expression meaning = own.isPresent() ? meanings.get(own.get()) : BUILT_IN.get(symbol.name());
            if (meaning != null) {
                replacements.put(symbol, meaning);
            } else {
                unknown.add(new Fault(unknown(symbol.name()), null));
                if (unknown.size() == 20) {
                    break;
                }
            }
        }
        if (!unknown.isEmpty()) {
            throw new InputException(unknown);
        }
        return tree.substitute(replacements);
    }

    private String unknown(String name) {
        String message = Suggestions.message("name", name, meanings.keySet());
        return name.equals("e") ? message + " (for Euler's number, write exp(...))" : message;
    }
}
