package org.refugia.math;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A node of an expression graph. Equal subexpressions are one node, so comparing two costs nothing. A graph can be
 * deeper than the stack: walk it with {@link Algebra#nodes}, not by recursion. {@code toString} gives the text that a
 * model file would hold.
 */
@ProviderType
public interface Expression {
    Operator operator();

    List<Expression> operands();

    /** The number, for a {@link Operator#CONSTANT}; otherwise NaN. */
    double value();

    /** The name, for a {@link Operator#SYMBOL}; otherwise empty. */
    String name();

    /** Whether this is the constant zero. False proves nothing: {@code x*y - y*x} need not be simplified. */
    boolean isZero();

    Expression plus(Expression other);

    Expression minus(Expression other);

    Expression times(Expression other);

    Expression times(double factor);

    Expression dividedBy(Expression other);

    Expression negate();

    /**
     * The partial derivative by a symbol or by time. It is exact, except through {@link Operator#CODE}. At a switch it
     * is the derivative of the branch in force.
     */
    Expression derivative(Expression variable);

    /** This expression with the keys, which may be any nodes, replaced by their values, all at once. */
    Expression substitute(Map<Expression, Expression> replacements);

    /** The symbols that occur in it, and time if it does. */
    Set<Expression> variables();
}
