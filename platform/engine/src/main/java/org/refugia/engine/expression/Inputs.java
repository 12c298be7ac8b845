package org.refugia.engine.expression;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.refugia.math.Expression;
import org.refugia.math.Operator;

/** Where a function finds each of its variables. */
public final class Inputs {
    /** The argument of {@code evaluate} that holds a variable. */
    public enum Source {
        TIME,
        VARIABLES,
        PARAMETERS
    }

    /** A place among the arguments. */
    public record Slot(Source source, int index) {}

    private final Map<Expression, Slot> slots = new HashMap<>();

    /** A symbol in both lists is read from {@code variables}. */
    public Inputs(List<Expression> variables, List<Expression> parameters) {
        slots.put(Node.TIME, new Slot(Source.TIME, 0));
        for (int i = 0; i < parameters.size(); i++) {
            slots.put(parameters.get(i), new Slot(Source.PARAMETERS, i));
        }
        for (int i = 0; i < variables.size(); i++) {
            Operator kind = variables.get(i).operator();
            if (kind != Operator.SYMBOL && kind != Operator.TIME) {
                throw new IllegalArgumentException(variables.get(i) + " is no variable");
            }
            slots.put(variables.get(i), new Slot(Source.VARIABLES, i));
        }
    }

    public Slot slot(Node variable) {
        Slot slot = slots.get(variable);
        if (slot == null) {
            throw new IllegalArgumentException("'" + variable + "' is neither a variable nor a parameter here");
        }
        return slot;
    }
}
