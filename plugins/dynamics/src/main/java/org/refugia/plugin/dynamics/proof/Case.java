package org.refugia.plugin.dynamics.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.refugia.internal.numerics.interval.Interval;
import org.refugia.internal.numerics.interval.IntervalProgram;
import org.refugia.internal.numerics.roots.Face;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.system.CompiledSystem;

/**
 * One part of the problem. A switch splits it into the case in which it is on and that in which it is off. An equation
 * {@code x*g = 0} splits it into {@code x = 0} and {@code g = 0}, which takes the roots on a boundary out of the search.
 *
 * @param expressions an equation for each state, zero for one that is absent, followed by the guards
 * @param truths the value, 0 or 1, that each guard must have
 * @param absent the states that are zero
 * @param present the states whose absence another case covers
 */
record Case(
        CompiledSystem system,
        List<Expression> expressions,
        List<Interval> truths,
        Interval[] box,
        BitSet absent,
        BitSet present) {

    /** The whole problem. Parameters that are zero, or exponents, are written in, as they decide what factors out. */
    static Case of(CompiledSystem system, Interval[] box) {
        List<Expression> equations = new ArrayList<>(system.equations());
        for (int i = 0; system.definition().discrete() && i < equations.size(); i++) {
            equations.set(i, equations.get(i).minus(system.states().get(i)));
        }
        List<Expression> exponents = system.algebra().nodes(equations).stream()
                .filter(node -> node.operator() == Operator.POWER)
                .map(node -> node.operands().get(1))
                .toList();
        Map<Expression, Expression> values = new HashMap<>();
        double[] parameters = system.parameterValues();
        for (int k = 0; k < parameters.length; k++) {
            Expression parameter = system.parameters().get(k);
            if (parameters[k] == 0 || exponents.contains(parameter)) {
                values.put(parameter, system.algebra().constant(parameters[k]));
            }
        }
        return new Case(
                system, system.algebra().substitute(equations, values), List.of(), box, new BitSet(), new BitSet());
    }

    /** The indices of the unknowns. */
    int[] free() {
        return Face.free(absent, box.length);
    }

    List<Expression> equations() {
        return Arrays.stream(free()).mapToObj(expressions::get).toList();
    }

    List<Expression> guards() {
        return expressions.subList(box.length, expressions.size());
    }

    /** This case with its box contracted; empty if it has no root. */
    Optional<Case> contracted() {
        List<Interval> targets = new ArrayList<>(Collections.nCopies(box.length, Interval.ZERO));
        targets.addAll(truths);
        Interval[] smaller = box.clone();
        boolean possible = IntervalProgram.of(system, expressions, system.states())
                .evaluator(system.parameterValues())
                .contract(smaller, targets.toArray(Interval[]::new));
        return possible
                ? Optional.of(new Case(system, expressions, truths, smaller, absent, present))
                : Optional.empty();
    }

    /** Cases that together hold all roots of this one; none if it cannot be split. */
    List<Case> split() {
        Optional<Expression> condition = outermostCondition();
        if (condition.isPresent()) {
            return List.of(assuming(condition.get(), true), assuming(condition.get(), false));
        }
        for (int i : free()) {
            Optional<Expression> quotient = Factoring.quotient(
                    system.algebra(), expressions.get(i), system.states().get(i), box[i].low() < 0);
            if (quotient.isPresent()) {
                Case with = withPresent(i, quotient.get());
                return present.get(i) || !box[i].contains(0) ? List.of(with) : List.of(withAbsent(i), with);
            }
        }
        return List.of();
    }

    /** An outer switch comes first, as an inner one may be undefined where the outer one does not use it. */
    private Optional<Expression> outermostCondition() {
        List<Expression> nodes = system.algebra().nodes(equations());
        for (int k = nodes.size() - 1; k >= 0; k--) {
            Expression node = nodes.get(k);
            if (node.operator() == Operator.IF || isCondition(node)) {
                return Optional.of(node);
            }
        }
        return Optional.empty();
    }

    private static boolean isCondition(Expression node) {
        return switch (node.operator()) {
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, EQUAL, NOT_EQUAL, AND, OR, NOT -> true;
            default -> false;
        };
    }

    private Case assuming(Expression node, boolean holds) {
        boolean choice = node.operator() == Operator.IF;
        Expression test = choice ? node.operands().get(0) : node;
        Expression zero = system.algebra().constant(0);
        Expression outcome =
                choice ? node.operands().get(holds ? 1 : 2) : system.algebra().constant(holds ? 1 : 0);
        List<Expression> chosen =
                new ArrayList<>(system.algebra().substitute(expressions.subList(0, box.length), Map.of(node, outcome)));
        chosen.addAll(guards());
        List<Interval> required = new ArrayList<>(truths);
        Expression guard = isCondition(test) ? test : system.algebra().apply(Operator.NOT_EQUAL, test, zero);
        int earlier = guards().indexOf(guard);
        // A guard that is met again with the other outcome is replaced by a constant that contradicts it.
        boolean contradicts = earlier >= 0 && truths.get(earlier).isZero() == holds;
        chosen.add(contradicts ? zero : guard);
        required.add(holds || contradicts ? Interval.ONE : Interval.ZERO);
        return new Case(system, chosen, required, box, absent, present);
    }

    private Case withAbsent(int state) {
        Expression zero = system.algebra().constant(0);
        List<Expression> reduced = new ArrayList<>(
                system.algebra().substitute(expressions, Map.of(system.states().get(state), zero)));
        reduced.set(state, zero);
        Interval[] face = box.clone();
        face[state] = Interval.ZERO;
        return new Case(system, reduced, truths, face, with(absent, state), present);
    }

    private Case withPresent(int state, Expression quotient) {
        List<Expression> divided = new ArrayList<>(expressions);
        divided.set(state, quotient);
        return new Case(system, divided, truths, box, absent, with(present, state));
    }

    private static BitSet with(BitSet set, int member) {
        BitSet larger = (BitSet) set.clone();
        larger.set(member);
        return larger;
    }
}
