package org.refugia.internal.ensemble.trajectory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.refugia.math.Algebra;
import org.refugia.math.Expression;
import org.refugia.math.Operator;

/**
 * Makes expressions smooth by freezing their switches. Each comparison or {@code floor} that can change along a
 * trajectory is replaced by a symbol, its mode, which holds while the switch's margins are not negative.
 */
final class Switches {
    private final Algebra algebra;
    private final Expression zero;
    private final Expression one;

    /** The frozen form of each node that depends on time or on a state. */
    private final Map<Expression, Expression> frozen = new HashMap<>();

    private final Map<Expression, Expression> modeOfSetting = new HashMap<>();
    private final List<Expression> modes = new ArrayList<>();
    private final List<Expression> settings = new ArrayList<>();
    private final List<Expression> margins = new ArrayList<>();

    Switches(Algebra algebra, List<Expression> states) {
        this.algebra = algebra;
        zero = algebra.constant(0);
        one = algebra.constant(1);
        states.forEach(state -> frozen.put(state, state));
        frozen.put(algebra.time(), algebra.time());
    }

    List<Expression> modes() {
        return modes;
    }

    /** What each mode should be, in terms of the states, time and the modes before it. */
    List<Expression> settings() {
        return settings;
    }

    List<Expression> margins() {
        return margins;
    }

    List<Expression> freeze(List<Expression> expressions) {
        for (Expression node : algebra.nodes(expressions)) {
            if (!frozen.containsKey(node) && node.operands().stream().anyMatch(frozen::containsKey)) {
                frozen.put(node, freeze(node.operator(), frozenForms(node.operands())));
            }
        }
        return frozenForms(expressions);
    }

    private List<Expression> frozenForms(List<Expression> expressions) {
        return expressions.stream().map(each -> frozen.getOrDefault(each, each)).toList();
    }

    private Expression freeze(Operator operator, List<Expression> operands) {
        Expression a = operands.get(0);
        Expression b = operands.get(operands.size() - 1);
        return switch (operator) {
            case LESS, LESS_OR_EQUAL -> comparison(operator, a, b);
            case GREATER -> comparison(Operator.LESS, b, a);
            case GREATER_OR_EQUAL -> comparison(Operator.LESS_OR_EQUAL, b, a);
            case MIN -> choose(comparison(Operator.LESS, b, a), b, a);
            case MAX -> choose(comparison(Operator.LESS, a, b), b, a);
            case ABS -> choose(comparison(Operator.LESS, a, zero), a.negate(), a);
            case SIGN -> comparison(Operator.LESS, zero, a).minus(comparison(Operator.LESS, a, zero));
            case FLOOR -> floor(a);
            case CEIL -> floor(a.negate()).negate();
            case MOD -> a.minus(b.times(floor(a.dividedBy(b))));
            default -> algebra.apply(operator, operands.toArray(Expression[]::new));
        };
    }

    private Expression comparison(Operator operator, Expression less, Expression greater) {
        return mode(
                algebra.apply(operator, less, greater),
                mode -> List.of(choose(mode, greater.minus(less), less.minus(greater))));
    }

    private Expression floor(Expression value) {
        return mode(
                algebra.apply(Operator.FLOOR, value),
                mode -> List.of(value.minus(mode), mode.plus(one).minus(value)));
    }

    /** Adds the mode that is on while a frozen rate would drive its state below the bound. */
    Expression hold(Expression state, double bound, Expression rate) {
        Expression limit = algebra.constant(bound);
        Expression driven = algebra.apply(
                Operator.AND,
                algebra.apply(Operator.LESS_OR_EQUAL, state, limit),
                algebra.apply(Operator.LESS, rate, zero));
        return mode(driven, mode -> List.of(choose(mode, rate.negate(), state.minus(limit))));
    }

    private Expression mode(Expression setting, Function<Expression, List<Expression>> marginsOf) {
        if (!modeOfSetting.containsKey(setting)) {
            Expression mode = algebra.symbol("mode " + modes.size());
            modeOfSetting.put(setting, mode);
            modes.add(mode);
            settings.add(setting);
            margins.addAll(marginsOf.apply(mode));
        }
        return Objects.requireNonNull(modeOfSetting.get(setting));
    }

    Expression choose(Expression condition, Expression then, Expression otherwise) {
        return algebra.apply(Operator.IF, condition, then, otherwise);
    }
}
