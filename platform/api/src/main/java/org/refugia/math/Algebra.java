package org.refugia.math;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** Makes expressions. It is a service, and every compiled system offers it. */
@ProviderType
public interface Algebra {
    Expression constant(double value);

    /** The symbol of this name. A name that no model can hold, such as {@code "shadow x"}, can clash with none. */
    Expression symbol(String name);

    Expression time();

    /** Applies an operator, folding constants and dropping neutral terms. */
    Expression apply(Operator operator, Expression... operands);

    /**
     * Parses text as it is written, for printing or translating it: nothing is simplified, and every name is a symbol,
     * {@code t} and {@code pi} too.
     *
     * @throws org.refugia.fault.InputException for bad syntax
     */
    Expression parse(String text);

    /** {@link Expression#substitute} for many expressions, in one pass over what they share. */
    List<Expression> substitute(List<Expression> expressions, Map<Expression, Expression> replacements);

    /** The derivative of each function by each variable, row by row: entry {@code i*variables.size() + j}. */
    List<Expression> jacobian(List<Expression> functions, List<Expression> variables);

    /** Each distinct node at or below the roots, once, operands before their users. */
    List<Expression> nodes(List<Expression> roots);
}
