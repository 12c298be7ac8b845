package org.refugia.plugin.policy.arcs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.refugia.internal.numerics.control.Regime;
import org.refugia.math.Algebra;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.plugin.policy.problem.PointFunction;
import org.refugia.plugin.policy.problem.ScaledProblem;

/**
 * The maximum principle as a differential-algebraic system: {@code x' = f}, {@code λ' = δλ - ∂H/∂x}, and for each
 * effort a law that depends on its regime. With the switching function {@code σ = ∂H/∂E}, the law of an interior effort
 * is {@code σ = 0}. A singular effort first shows in σ'', and its law is {@code σ'' + 2σ' + σ = 0}: the same as
 * {@code σ'' = 0} on the arc, but errors in σ die out (Baumgarte's stabilisation).
 */
public final class CanonicalSystem {
    private final ScaledProblem problem;
    private final Algebra algebra;
    private final List<Expression> motion = new ArrayList<>();
    private final List<Expression> switching;
    private final List<Expression> switchingRates = new ArrayList<>();
    private final PointFunction junction;
    private final PointFunction balance;
    private final Map<List<Regime>, PointFunction> fields = new HashMap<>();

    public CanonicalSystem(ScaledProblem problem) {
        this.problem = problem;
        algebra = problem.algebra();
        int n = problem.states();
        List<Expression> point = problem.point();
        List<Expression> gradient = algebra.jacobian(List.of(problem.hamiltonian()), point);
        motion.addAll(problem.rates());
        for (int i = 0; i < n; i++) {
            motion.add(
                    problem.discountSymbol().times(point.get(problem.price(i))).minus(gradient.get(i)));
        }
        switching = gradient.subList(2 * n, point.size());
        for (int j = 0; j < problem.efforts(); j++) {
            boolean linear = problem.freeRegime(j) == Regime.SINGULAR;
            switchingRates.add(linear ? rateOf(switching.get(j)) : algebra.constant(0));
        }
        List<Expression> both = new ArrayList<>(switching);
        both.addAll(switchingRates);
        junction = withSlopes(both);
        balance = problem.compile(balanceOutputs());
    }

    public ScaledProblem problem() {
        return problem;
    }

    /** The switching function of an effort. */
    public double switching(int effort, double time, double[] point) {
        return balance.at(time, point)[effort];
    }

    /** The size of the terms that the switching function weighs against each other; near 0 the effort is moot. */
    double influence(int effort, double time, double[] point) {
        return balance.at(time, point)[problem.efforts() + effort];
    }

    double hamiltonian(double time, double[] point) {
        return balance.at(time, point)[2 * problem.efforts()];
    }

    /** Each effort's switching function, then the time derivative of each. */
    Jet junction(double time, double[] point) {
        return new Jet(junction.at(time, point), 2 * problem.efforts(), problem.width());
    }

    /** For each entry of a point: the rate of a state or a shadow price, or the residual of an effort's law. */
    Jet field(List<Regime> regimes, double time, double[] point) {
        double[] numbers = fields.computeIfAbsent(regimes, this::compileField).at(time, point);
        for (int j = 0; j < regimes.size(); j++) {
            if (regimes.get(j).atLimit()) {
                numbers[problem.effort(j)] -= problem.limit(j, regimes.get(j));
            }
        }
        return new Jet(numbers, problem.width(), problem.width());
    }

    private PointFunction compileField(List<Regime> regimes) {
        List<Expression> outputs = new ArrayList<>(motion);
        for (int j = 0; j < regimes.size(); j++) {
            outputs.add(
                    switch (regimes.get(j)) {
                        case MIN, MAX -> effort(j);
                        case INTERIOR -> switching.get(j);
                        case SINGULAR -> singularLaw(j, regimes);
                    });
        }
        return withSlopes(outputs);
    }

    private Expression singularLaw(int effort, List<Regime> regimes) {
        Expression rate = switchingRates.get(effort);
        Expression acceleration = rateOf(rate);
        for (int other = 0; other < regimes.size(); other++) {
            if (regimes.get(other) == Regime.INTERIOR) {
                Expression held = switching.get(other);
                Expression drift = rateOf(held).dividedBy(held.derivative(effort(other)));
                acceleration = acceleration.minus(rate.derivative(effort(other)).times(drift));
            }
        }
        return acceleration.plus(rate.times(2)).plus(switching.get(effort));
    }

    /** The time derivative along the motion, at fixed efforts. */
    private Expression rateOf(Expression function) {
        Expression rate = function.derivative(algebra.time());
        for (int i = 0; i < motion.size(); i++) {
            rate = rate.plus(function.derivative(problem.point().get(i)).times(motion.get(i)));
        }
        return rate;
    }

    private List<Expression> balanceOutputs() {
        List<Expression> outputs = new ArrayList<>(switching);
        for (int j = 0; j < problem.efforts(); j++) {
            Expression sum = algebra.apply(Operator.ABS, problem.rent().derivative(effort(j)));
            for (int i = 0; i < problem.states(); i++) {
                Expression cost = motion.get(i).derivative(effort(j));
                sum = sum.plus(
                        algebra.apply(Operator.ABS, cost.times(problem.point().get(problem.price(i)))));
            }
            outputs.add(sum);
        }
        outputs.add(problem.hamiltonian());
        return outputs;
    }

    private PointFunction withSlopes(List<Expression> functions) {
        List<Expression> variables = new ArrayList<>(problem.point());
        variables.add(algebra.time());
        List<Expression> outputs = new ArrayList<>(functions);
        outputs.addAll(algebra.jacobian(functions, variables));
        return problem.compile(outputs);
    }

    private Expression effort(int effort) {
        return problem.point().get(problem.effort(effort));
    }
}
