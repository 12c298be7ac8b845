package org.refugia.internal.ensemble.trajectory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.refugia.internal.ensemble.lanes.Operators;
import org.refugia.internal.ensemble.lanes.Term;
import org.refugia.internal.ensemble.lanes.Terms;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.system.CompiledSystem;

/**
 * Turns expressions into terms. What does not change along a trajectory is taken out of the steps: it becomes a number
 * if all members agree on it, and otherwise a row that is filled when a member enters its lane.
 */
final class Lowering {
    private final CompiledSystem system;
    private final Terms terms;
    private final Operators operators;
    private final Rows rows;
    private final List<Expression> states;
    private final double[] anyState;
    private final Set<Expression> varying = new HashSet<>();
    private final Map<Expression, Term> modes = new HashMap<>();
    private final Map<Expression, Term> fixed = new HashMap<>();
    private final List<Expression> invariants = new ArrayList<>();

    Lowering(Itinerary itinerary, List<Expression> modeSymbols, Rows rows, Terms terms) {
        this.terms = terms;
        this.rows = rows;
        system = itinerary.system();
        operators = new Operators(terms);
        states = system.states();
        anyState = new double[states.size()];
        for (int target : itinerary.targets()) {
            if (target >= 0) {
                varying.add(system.parameters().get(target));
            }
        }
        for (int i = 0; i < modeSymbols.size(); i++) {
            modes.put(modeSymbols.get(i), terms.row(rows.modes() + i));
        }
    }

    /** The expressions whose values belong in the rows from {@link Rows#invariants} on. */
    List<Expression> invariants() {
        return invariants;
    }

    /** The expressions at one time and state. */
    List<Term> at(List<Expression> expressions, Term time, IntFunction<Term> state) {
        Map<Expression, Term> moving = new HashMap<>(modes);
        moving.put(system.algebra().time(), time);
        for (int i = 0; i < states.size(); i++) {
            moving.put(states.get(i), state.apply(i));
        }
        List<Expression> nodes = system.algebra().nodes(expressions);
        Set<Expression> shared = sharedDivisors(nodes, moving.keySet());
        for (Expression node : nodes) {
            if (node.operands().stream().anyMatch(moving::containsKey)) {
                moving.put(node, apply(node, termsOf(node.operands(), moving), shared));
            } else if (node.operands().stream().anyMatch(varying::contains)) {
                varying.add(node);
            }
        }
        return termsOf(expressions, moving);
    }

    /** A division costs as much as ten products, so those by one changing divisor share its reciprocal. */
    private Term apply(Expression node, List<Term> operands, Set<Expression> shared) {
        if (node.operator() == Operator.DIVIDE
                && shared.contains(node.operands().get(1))) {
            return operands.get(0).times(terms.number(1).dividedBy(operands.get(1)));
        }
        return operators.apply(node.operator(), operands);
    }

    private static Set<Expression> sharedDivisors(List<Expression> nodes, Set<Expression> variables) {
        Set<Expression> changing = new HashSet<>(variables);
        Set<Expression> divisors = new HashSet<>();
        Set<Expression> shared = new HashSet<>();
        for (Expression node : nodes) {
            if (node.operands().stream().anyMatch(changing::contains)) {
                changing.add(node);
            }
            Expression divisor =
                    node.operator() == Operator.DIVIDE ? node.operands().get(1) : null;
            if (divisor != null && changing.contains(divisor) && !divisors.add(divisor)) {
                shared.add(divisor);
            }
        }
        return shared;
    }

    private List<Term> termsOf(List<Expression> expressions, Map<Expression, Term> moving) {
        return expressions.stream()
                .map(each -> Objects.requireNonNullElseGet(
                        moving.get(each), () -> fixed.computeIfAbsent(each, this::takeOut)))
                .toList();
    }

    private Term takeOut(Expression expression) {
        if (varying.contains(expression)) {
            invariants.add(expression);
            return terms.row(rows.invariants() + invariants.size() - 1);
        }
        return terms.number(
                expression.operator() == Operator.CONSTANT
                        ? expression.value()
                        : system.evaluate(expression, 0, anyState));
    }
}
