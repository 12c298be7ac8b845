package org.refugia.internal.ensemble.trajectory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.refugia.internal.ensemble.trajectory.Switches.Threshold;
import org.refugia.math.Algebra;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.system.CompiledSystem;

/**
 * Lets a trajectory slide along a threshold that the rates on both sides push it toward, as under a rule that opens a
 * fishery only above some stock. Its rates are then the mixture of the two that keeps it there (Filippov 1988,
 * Differential Equations with Discontinuous Righthand Sides). Only one threshold at a time, on which no other switch
 * depends, is handled so; a member that needs more chatters, and goes to the simulator.
 */
final class Slides {
    /** Each threshold adds two copies of the rates. */
    private static final int MOST_THRESHOLDS = 4;

    /** Two sides this close, relative to their size, are on the threshold. */
    private static final double BAND = 1e-7;

    private final CompiledSystem system;
    private final Algebra algebra;
    private final Switches switches;
    private final Expression zero;
    private final Expression one;
    private final List<Threshold> thresholds;
    private final List<Integer> modes = new ArrayList<>();

    Slides(CompiledSystem system, Switches switches) {
        this.system = system;
        this.switches = switches;
        algebra = system.algebra();
        zero = algebra.constant(0);
        one = algebra.constant(1);
        thresholds = switches.thresholds().stream()
                .filter(threshold -> !Collections.disjoint(threshold.gap().variables(), system.states()))
                .toList();
    }

    /** The modes that are on while a trajectory slides. */
    int[] modes() {
        return modes.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Adds the modes, and returns the rates that obey them. */
    List<Expression> allow(List<Expression> rates) {
        if (thresholds.size() > MOST_THRESHOLDS || hasStairs()) {
            return rates;
        }
        List<Threshold> free = thresholds.stream().filter(this::standsAlone).toList();
        List<Expression> mixed = new ArrayList<>(rates);
        for (Threshold threshold : free) {
            List<Expression> off = algebra.substitute(rates, Map.of(threshold.mode(), zero));
            List<Expression> on = algebra.substitute(rates, Map.of(threshold.mode(), one));
            Expression rise = drift(threshold.gap(), off);
            Expression fall = drift(threshold.gap(), on).negate();
            Expression sliding = addMode(threshold, rise, fall);
            Expression share = rise.dividedBy(rise.plus(fall));
            for (int i = 0; i < rates.size(); i++) {
                if (!on.get(i).equals(off.get(i))) {
                    Expression mixture = off.get(i).plus(share.times(on.get(i).minus(off.get(i))));
                    mixed.set(i, switches.choose(sliding, mixture, mixed.get(i)));
                }
            }
        }
        return mixed;
    }

    private boolean hasStairs() {
        return switches.settings().stream()
                .anyMatch(setting -> setting.operator() == Operator.FLOOR
                        && !Collections.disjoint(setting.variables(), system.states()));
    }

    private boolean standsAlone(Threshold threshold) {
        return switches.settings().stream()
                .noneMatch(setting -> setting.variables().contains(threshold.mode()));
    }

    private Expression addMode(Threshold threshold, Expression rise, Expression fall) {
        Expression sliding = switches.nextMode();
        Expression crossed = algebra.apply(Operator.NOT_EQUAL, threshold.setting(), threshold.mode());
        Expression thresholdsMet = thresholds.stream().map(this::isMet).reduce(zero, Expression::plus);
        Expression setting = List.of(
                        algebra.apply(Operator.OR, sliding, crossed),
                        isMet(threshold),
                        algebra.apply(Operator.LESS_OR_EQUAL, thresholdsMet, one),
                        algebra.apply(Operator.LESS, zero, rise),
                        algebra.apply(Operator.LESS, zero, fall))
                .stream()
                .reduce((a, b) -> algebra.apply(Operator.AND, a, b))
                .orElseThrow();
        modes.add(switches.modes().size());
        switches.add(setting, List.of(switches.choose(sliding, rise, one), switches.choose(sliding, fall, one)));
        switches.suspend(threshold, sliding, nearness(threshold));
        return sliding;
    }

    private Expression isMet(Threshold threshold) {
        return algebra.apply(Operator.LESS_OR_EQUAL, zero, nearness(threshold));
    }

    /** Positive within the band, and smooth. */
    private static Expression nearness(Threshold threshold) {
        Expression size = threshold
                .less()
                .times(threshold.less())
                .plus(threshold.greater().times(threshold.greater()));
        return size.times(BAND * BAND).minus(threshold.gap().times(threshold.gap()));
    }

    /** The derivative of an expression along a flow. */
    private Expression drift(Expression expression, List<Expression> rates) {
        List<Expression> gradient = algebra.jacobian(List.of(expression), system.states());
        Expression drift = expression.derivative(algebra.time());
        for (int i = 0; i < rates.size(); i++) {
            drift = gradient.get(i).isZero()
                    ? drift
                    : drift.plus(gradient.get(i).times(rates.get(i)));
        }
        return drift;
    }
}
