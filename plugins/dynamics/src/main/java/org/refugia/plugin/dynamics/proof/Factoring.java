package org.refugia.plugin.dynamics.proof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.refugia.math.Algebra;
import org.refugia.math.Expression;
import org.refugia.math.Operator;

/** Writes an expression as a state times a quotient, where every term of it holds that state as a factor. */
final class Factoring {
    private final Algebra algebra;
    private final Expression state;
    private final boolean signed;
    private final Map<Expression, Expression> quotients = new HashMap<>();

    private Factoring(Algebra algebra, Expression state, boolean signed) {
        this.algebra = algebra;
        this.state = state;
        this.signed = signed;
    }

    /** The quotient, if there is one. {@code signed} tells whether the state can be negative. */
    static Optional<Expression> quotient(Algebra algebra, Expression expression, Expression state, boolean signed) {
        Factoring factoring = new Factoring(algebra, state, signed);
        for (Expression node : algebra.nodes(List.of(expression))) {
            factoring.divide(node).ifPresent(quotient -> factoring.quotients.put(node, quotient));
        }
        return expression.isZero() ? Optional.empty() : factoring.known(expression);
    }

    private Optional<Expression> divide(Expression node) {
        if (node.isZero() || node.equals(state)) {
            return Optional.of(node.isZero() ? node : algebra.constant(1));
        }
        if (node.operands().isEmpty()) {
            return Optional.empty();
        }
        Operator operator = node.operator();
        Expression a = node.operands().get(0);
        Expression b = node.operands().get(node.operands().size() - 1);
        return switch (operator) {
            case ADD, SUBTRACT -> both(operator, a, b);
            case MIN, MAX -> signed ? Optional.empty() : both(operator, a, b);
            case NEGATE -> known(a).map(Expression::negate);
            case ABS -> known(a).filter(quotient -> !signed).map(quotient -> algebra.apply(operator, quotient));
            case MULTIPLY -> known(a).map(b::times).or(() -> known(b).map(a::times));
            case DIVIDE -> known(a).map(quotient -> quotient.dividedBy(b));
            case POWER ->
                known(a).filter(quotient -> b.value() >= 1 && b.value() < 1e3)
                        .map(quotient -> quotient.times(algebra.apply(operator, a, algebra.constant(b.value() - 1))));
            default -> Optional.empty();
        };
    }

    private Optional<Expression> both(Operator operator, Expression a, Expression b) {
        return known(a).flatMap(first -> known(b).map(second -> algebra.apply(operator, first, second)));
    }

    private Optional<Expression> known(Expression node) {
        return Optional.ofNullable(quotients.get(node));
    }
}
