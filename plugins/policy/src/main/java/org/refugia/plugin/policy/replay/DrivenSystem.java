package org.refugia.plugin.policy.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.refugia.internal.numerics.control.Control;
import org.refugia.internal.numerics.tableau.Nodes;
import org.refugia.math.Algebra;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.plugin.policy.path.Piece;
import org.refugia.plugin.policy.problem.ScaledProblem;
import org.refugia.plugin.policy.problem.Units;
import org.refugia.system.CompiledSystem;
import org.refugia.system.ExtraState;

/**
 * The model with each effort a quartic in time, less a linear feedback on the states, held within its limits; and with
 * the discounted rent as a further state. The coefficients are states that stay constant, so one compiled system serves
 * every piece of every policy.
 */
final class DrivenSystem {
    /** The rent starts from here rather than 0, so that a relative tolerance means something at once. */
    private static final double OPENING_BALANCE = 1;

    /** The extra states before the coefficients: the rent, its unit, and the piece's start and length. */
    private static final int HEADER = 4;

    private static final int TERMS = Nodes.LOBATTO.count();

    private final ScaledProblem problem;
    private final Units units;
    private final int n;
    private final int gainsPerEffort;
    private final CompiledSystem system;
    private final CompiledFunction rent;

    DrivenSystem(ScaledProblem problem, Expression rent, boolean withFeedback) {
        this.problem = problem;
        this.rent = problem.source().system().compile(List.of(rent));
        units = problem.units();
        n = problem.states();
        gainsPerEffort = withFeedback ? n : 0;
        Algebra algebra = problem.algebra();
        List<Expression> extras = new ArrayList<>();
        for (int i = 0; i < offset(problem.efforts()) - n; i++) {
            extras.add(algebra.symbol(i == 0 ? "discounted rent" : "policy term " + i));
        }
        Expression elapsed = algebra.time().minus(extras.get(2));
        Map<String, Expression> laws = new HashMap<>();
        Map<Expression, Expression> efforts = new HashMap<>();
        for (int j = 0; j < problem.efforts(); j++) {
            Control control = problem.source().controls().get(j);
            List<Expression> own = extras.subList(offset(j) - n, offset(j + 1) - n);
            Expression law = law(control, own, elapsed.dividedBy(extras.get(3)));
            laws.put(control.name(), law);
            efforts.put(control.symbol(), law);
        }
        Expression discounting = algebra.apply(
                Operator.EXP, problem.source().discountRate().times(elapsed).negate());
        List<ExtraState> states = new ArrayList<>();
        extras.forEach(symbol -> states.add(new ExtraState(symbol, 1, algebra.constant(0))));
        Expression earning = discounting.times(rent.substitute(efforts)).dividedBy(extras.get(1));
        states.set(0, new ExtraState(extras.get(0), OPENING_BALANCE, earning));
        system = problem.source().system().withExtraStates(states).withFeedback(laws);
    }

    /**
     * The system at a piece's start.
     *
     * @param piece its efforts are those for states of zero
     * @param gains how much each effort falls with each state
     */
    CompiledSystem at(double[] point, Piece piece, double[][] gains) {
        double[] state = new double[system.dimension()];
        System.arraycopy(units.modelPoint(point), 0, state, 0, n);
        double[] header = {OPENING_BALANCE, units.value(), units.modelTime(piece.start()), units.time() * piece.length()
        };
        System.arraycopy(header, 0, state, n, HEADER);
        for (int j = 0; j < problem.efforts(); j++) {
            double unit = units.efforts()[j];
            double first = piece.first()[problem.effort(j)];
            state[offset(j)] = unit * first;
            for (int power = 1; power < TERMS; power++) {
                for (int node = 1; node < TERMS; node++) {
                    double rise = piece.nodes()[node][problem.effort(j)] - first;
                    state[offset(j) + power] += unit * Nodes.LOBATTO.coefficient(node, power) * rise;
                }
            }
            for (int i = 0; i < gainsPerEffort; i++) {
                state[offset(j) + TERMS + i] = unit * gains[j][i] / units.states()[i];
            }
        }
        return system.withInitialState(state);
    }

    /** The scaled rent at a steady state. */
    double rentAt(double[] steady) {
        double[] point = units.modelPoint(steady);
        double[] efforts = Arrays.copyOfRange(point, problem.effort(0), point.length);
        double[] value = new double[1];
        rent.evaluate(
                units.origin(),
                Arrays.copyOf(point, n),
                problem.source().systemAt(efforts).parameterValues(),
                value);
        return value[0] / units.rent();
    }

    int dimension() {
        return system.dimension();
    }

    /** The scaled rent earned since the piece's start, and discounted to it. */
    double earned(double[] state) {
        return state[n] - OPENING_BALANCE;
    }

    private int offset(int effort) {
        return n + HEADER + effort * (TERMS + gainsPerEffort);
    }

    private Expression law(Control control, List<Expression> terms, Expression share) {
        Algebra algebra = problem.algebra();
        Expression law = terms.get(TERMS - 1);
        for (int power = TERMS - 2; power >= 0; power--) {
            law = law.times(share).plus(terms.get(power));
        }
        for (int i = 0; i < gainsPerEffort; i++) {
            law = law.minus(terms.get(TERMS + i).times(problem.point().get(i)));
        }
        law = algebra.apply(Operator.MAX, law, control.lowerLimit());
        return control.hasUpperLimit() ? algebra.apply(Operator.MIN, law, control.upperLimit()) : law;
    }
}
