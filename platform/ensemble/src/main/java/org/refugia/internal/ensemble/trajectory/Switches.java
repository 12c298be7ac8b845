package org.refugia.internal.ensemble.trajectory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.refugia.math.Algebra;
import org.refugia.math.Expression;
import org.refugia.math.Operator;

/**
 * Makes expressions smooth by freezing their switches. Each comparison or {@code floor} that can change along a
 * trajectory is replaced by a symbol, its mode, which holds while the switch's margins are not negative.
 */
final class Switches {
    /** A comparison at which the expressions may jump; its mode is on where the gap is positive. */
    record Threshold(Expression mode, Expression setting, Expression less, Expression greater) {
        Expression gap() {
            return greater.minus(less);
        }
    }

    private final Algebra algebra;
    private final Expression zero;
    private final Expression one;

    /** The frozen form of each node that depends on time or on a state. */
    private final Map<Expression, Expression> frozen = new HashMap<>();

    private final Map<Expression, Expression> modeOfSetting = new HashMap<>();
    private final List<Expression> modes = new ArrayList<>();
    private final List<Expression> settings = new ArrayList<>();
    private final List<Expression> margins = new ArrayList<>();
    private final Set<Threshold> thresholds = new LinkedHashSet<>();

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

    /** What each mode should be, in terms of the states, time and the modes. */
    List<Expression> settings() {
        return settings;
    }

    List<Expression> margins() {
        return margins;
    }

    Set<Threshold> thresholds() {
        return thresholds;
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
            case LESS, LESS_OR_EQUAL -> threshold(operator, a, b);
            case GREATER -> threshold(Operator.LESS, b, a);
            case GREATER_OR_EQUAL -> threshold(Operator.LESS_OR_EQUAL, b, a);
            case MIN -> choose(comparison(Operator.LESS, b, a), b, a);
            case MAX -> choose(comparison(Operator.LESS, a, b), b, a);
            case ABS -> choose(comparison(Operator.LESS, a, zero), a.negate(), a);
            case SIGN -> threshold(Operator.LESS, zero, a).minus(threshold(Operator.LESS, a, zero));
            case FLOOR -> floor(a);
            case CEIL -> floor(a.negate()).negate();
            case MOD -> a.minus(b.times(floor(a.dividedBy(b))));
            default -> algebra.apply(operator, operands.toArray(Expression[]::new));
        };
    }

    private Expression threshold(Operator operator, Expression less, Expression greater) {
        Expression mode = comparison(operator, less, greater);
        thresholds.add(new Threshold(mode, algebra.apply(operator, less, greater), less, greater));
        return mode;
    }

    /** Keeps a threshold's mode as it is, and gives it another margin, while a condition holds. */
    void suspend(Threshold threshold, Expression condition, Expression margin) {
        settings.set(modes.indexOf(threshold.mode), choose(condition, threshold.mode, threshold.setting));
        Expression usual = margin(threshold.mode, threshold.less, threshold.greater);
        margins.replaceAll(each -> each.equals(usual) ? choose(condition, margin, usual) : each);
    }

    private Expression margin(Expression mode, Expression less, Expression greater) {
        return choose(mode, greater.minus(less), less.minus(greater));
    }

    Expression comparison(Operator operator, Expression less, Expression greater) {
        return mode(algebra.apply(operator, less, greater), mode -> List.of(margin(mode, less, greater)));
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
            modeOfSetting.put(setting, nextMode());
            add(setting, marginsOf.apply(nextMode()));
        }
        return Objects.requireNonNull(modeOfSetting.get(setting));
    }

    /** The symbol of the mode that will be added next. */
    Expression nextMode() {
        return algebra.symbol("mode " + modes.size());
    }

    void add(Expression setting, List<Expression> itsMargins) {
        modes.add(nextMode());
        settings.add(setting);
        margins.addAll(itsMargins);
    }

    Expression choose(Expression condition, Expression then, Expression otherwise) {
        return algebra.apply(Operator.IF, condition, then, otherwise);
    }
}
