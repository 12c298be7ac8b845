package org.refugia.engine.trajectory;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.refugia.internal.numerics.interval.IntervalProgram;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.system.CompiledSystem;

/**
 * The parts of the frozen rates that vary with time, other than linearly, and with no state. Their variables are the
 * modes and, for {@code ranges}, time last.
 */
record Forcings(CompiledFunction values, IntervalProgram ranges) {
    static Optional<Forcings> in(CompiledSystem system, List<Expression> rates, List<Expression> modes) {
        List<Expression> parts = parts(system, rates);
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        List<Expression> variables = new ArrayList<>(modes);
        variables.add(system.algebra().time());
        return Optional.of(new Forcings(system.compile(parts, modes), IntervalProgram.of(system, parts, variables)));
    }

    /** Each largest such part, and each curved function within it: a pulse on a trend is plainer by itself. */
    private static List<Expression> parts(CompiledSystem system, List<Expression> rates) {
        Set<Expression> onStates = new HashSet<>(system.states());
        Set<Expression> onTime = new HashSet<>(List.of(system.algebra().time()));
        Set<Expression> curved = new HashSet<>();
        Set<Expression> parts = new LinkedHashSet<>();
        for (Expression node : system.algebra().nodes(rates)) {
            if (node.operator() == Operator.CODE || countIn(onStates, node) > 0) {
                onStates.add(node);
                addCurved(node.operands(), curved, parts);
            } else if (countIn(onTime, node) > 0) {
                onTime.add(node);
                if (bends(node, onTime)) {
                    parts.add(node);
                }
                if (bends(node, onTime) || countIn(curved, node) > 0) {
                    curved.add(node);
                }
            }
        }
        addCurved(rates, curved, parts);
        return List.copyOf(parts);
    }

    private static boolean bends(Expression node, Set<Expression> onTime) {
        return switch (node.operator()) {
            case ADD, SUBTRACT, NEGATE, IF -> false;
            case MULTIPLY -> countIn(onTime, node) == 2;
            case DIVIDE -> onTime.contains(node.operands().get(1));
            default -> true;
        };
    }

    private static void addCurved(List<Expression> nodes, Set<Expression> curved, Set<Expression> parts) {
        for (Expression node : nodes) {
            if (curved.contains(node)) {
                parts.add(node);
            }
        }
    }

    private static int countIn(Set<Expression> set, Expression node) {
        int count = 0;
        for (Expression operand : node.operands()) {
            count += set.contains(operand) ? 1 : 0;
        }
        return count;
    }
}
