package org.refugia.internal.numerics.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.math.Algebra;
import org.refugia.math.Expression;

/**
 * A switch in the rates or the rent, such as the corner of a hockey-stick recruitment or a cap on landings. The
 * Hamiltonian has no derivative on it, yet an optimum often lies just there. On either side the problem is smooth and
 * the switch is a floor; a point that binds both floors gains by leaving to neither side.
 *
 * @param node the switching expression
 * @param excess positive where {@code above} stands for the node, and negative where {@code below} does
 */
record Kink(Expression node, Expression excess, Expression above, Expression below) {
    private static final int MOST_KINKS = 8;

    /** The first few switches that the states or efforts can throw. */
    static List<Kink> of(Conditions conditions) {
        Algebra algebra = conditions.problem.system().algebra();
        List<Kink> kinks = new ArrayList<>();
        for (Expression node : algebra.nodes(List.of(conditions.hamiltonian.value()))) {
            List<Expression> operands = node.operands();
            Kink kink = switch (node.operator()) {
                case MIN -> comparing(node, operands.get(1), operands.get(0));
                case MAX -> comparing(node, operands.get(0), operands.get(1));
                case LESS, LESS_OR_EQUAL -> comparing(node, algebra.constant(0), algebra.constant(1));
                case GREATER, GREATER_OR_EQUAL -> comparing(node, algebra.constant(1), algebra.constant(0));
                case ABS ->
                    new Kink(
                            node,
                            operands.get(0),
                            operands.get(0),
                            operands.get(0).negate());
                default -> null;
            };
            if (kink != null && kinks.size() < MOST_KINKS && kink.canBeThrown(conditions)) {
                kinks.add(kink);
            }
        }
        return kinks;
    }

    private static Kink comparing(Expression node, Expression above, Expression below) {
        return new Kink(node, node.operands().get(0).minus(node.operands().get(1)), above, below);
    }

    private boolean canBeThrown(Conditions conditions) {
        return conditions.hamiltonian.variables().stream().anyMatch(excess.variables()::contains);
    }

    /** The steady states on this kink that are best from both of its sides. */
    List<SteadyState> optima(HarvestProblem problem, Terrain terrain, int seeds, Runnable checkCancelled) {
        Conditions upper = new Conditions(problem, new Floor(excess, 0), Map.of(node, above));
        Conditions lower = new Conditions(problem, new Floor(excess.negate(), 0), Map.of(node, below));
        List<SteadyState> fromBelow = new CandidateSearch(lower, terrain, checkCancelled).search(seeds);
        return new CandidateSearch(upper, terrain, checkCancelled)
                .search(seeds).stream()
                        .filter(one -> fromBelow.stream().anyMatch(other -> agree(one, other, terrain)))
                        .toList();
    }

    /** Across a jump, the two sides differ in the effort that holds the stocks there, or in the rent. */
    private static boolean agree(SteadyState one, SteadyState other, Terrain terrain) {
        return one.onBorder()
                && other.onBorder()
                && one.verdict().eligible()
                && other.verdict().eligible()
                && terrain.sameStates(one.states(), other.states())
                && Vectors.norm(Vectors.plus(one.efforts(), -1, other.efforts())) <= 1e-6 * Vectors.norm(one.efforts())
                && Math.abs(one.rent() - other.rent()) <= 1e-6 * Math.abs(one.rent());
    }
}
