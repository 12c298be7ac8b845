package org.refugia.internal.numerics.interval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.refugia.math.Algebra;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.system.CompiledSystem;

/**
 * Expressions laid out for evaluation over boxes. It is immutable and safe to share; each thread evaluates it through
 * an {@link #evaluator} of its own.
 */
public final class IntervalProgram {
    /** One node. Its operands are earlier instructions; those that it lacks repeat the first. */
    record Instruction(Operator operator, int first, int second, int third, double constant, boolean varies) {}

    private final List<Instruction> instructions = new ArrayList<>();
    private final int variableCount;
    private final int parameterCount;
    private final int[] outputs;

    private IntervalProgram(
            Algebra algebra, List<Expression> roots, List<Expression> variables, List<Expression> parameters) {
        variableCount = variables.size();
        parameterCount = parameters.size();
        Map<Expression, Integer> places = new HashMap<>();
        variables.forEach(variable -> addInput(variable, true, places));
        parameters.forEach(parameter -> addInput(parameter, false, places));
        for (Expression node : algebra.nodes(roots)) {
            if (!places.containsKey(node)) {
                instructions.add(instruction(node, places));
                places.put(node, instructions.size() - 1);
            }
        }
        outputs = roots.stream().mapToInt(places::get).toArray();
    }

    /**
     * Lays out expressions of a system.
     *
     * @param variables the symbols, or time, that range over a box; all other symbols must be parameters, and time
     *     that is not among them may be any time
     */
    public static IntervalProgram of(CompiledSystem system, List<Expression> outputs, List<Expression> variables) {
        return new IntervalProgram(system.algebra(), outputs, variables, system.parameters());
    }

    /** An evaluator at these values of the system's parameters. */
    public IntervalEvaluator evaluator(double[] parameters) {
        if (parameters.length != parameterCount) {
            throw new IllegalArgumentException(parameters.length + " values for " + parameterCount + " parameters");
        }
        return new IntervalEvaluator(instructions.toArray(Instruction[]::new), outputs, variableCount, parameters);
    }

    private void addInput(Expression symbol, boolean varies, Map<Expression, Integer> places) {
        places.putIfAbsent(symbol, instructions.size());
        instructions.add(new Instruction(Operator.SYMBOL, 0, 0, 0, Double.NaN, varies));
    }

    private Instruction instruction(Expression node, Map<Expression, Integer> places) {
        if (node.operator() == Operator.SYMBOL) {
            throw new IllegalArgumentException("'" + node + "' is neither a variable nor a parameter");
        }
        int[] operands = node.operands().stream().mapToInt(places::get).toArray();
        int first = operands.length > 0 ? operands[0] : 0;
        boolean varies = false;
        for (int operand : operands) {
            varies |= instructions.get(operand).varies();
        }
        return new Instruction(
                node.operator(),
                first,
                operands.length > 1 ? operands[1] : first,
                operands.length > 2 ? operands[2] : first,
                node.value(),
                varies);
    }
}
