package org.refugia.engine.expression;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.math.Operator;

/** Plain evaluation, node by node: for single uses, and for graphs that call Java code. */
public final class Interpreter implements CompiledFunction {
    /** One call of the code gives all rates, so the nodes of one evaluation share it. */
    private record SharedCall(CodedRates rates, List<Integer> derivatives, List<Expression> arguments) {}

    private final List<Node> nodes;
    private final int[][] operands;
    private final int[] outputs;
    private final Inputs inputs;

    public Interpreter(List<Expression> roots, Inputs inputs) {
        this.inputs = inputs;
        nodes = Graphs.operandsFirst(roots);
        operands = new int[nodes.size()][];
        Map<Expression, Integer> positions = new HashMap<>();
        for (int i = 0; i < operands.length; i++) {
            operands[i] = positionsOf(nodes.get(i).operands(), positions);
            positions.put(nodes.get(i), i);
        }
        outputs = positionsOf(roots, positions);
    }

    private static int[] positionsOf(List<Expression> wanted, Map<Expression, Integer> positions) {
        int[] found = new int[wanted.size()];
        for (int i = 0; i < found.length; i++) {
            found[i] = Objects.requireNonNull(positions.get(wanted.get(i)));
        }
        return found;
    }

    @Override
    public int size() {
        return outputs.length;
    }

    @Override
    public void evaluate(double time, double[] variables, double[] parameters, double[] results) {
        double[] values = new double[operands.length];
        Map<SharedCall, double[]> calls = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            Node node = nodes.get(i);
            int[] at = operands[i];
            if (node.isConstant()) {
                values[i] = node.value();
            } else if (node.isVariable()) {
                Inputs.Slot slot = inputs.slot(node);
                values[i] = switch (slot.source()) {
                    case TIME -> time;
                    case VARIABLES -> variables[slot.index()];
                    case PARAMETERS -> parameters[slot.index()];
                };
            } else if (node.operator() == Operator.CODE) {
                values[i] = call(node, at, values, calls);
            } else {
                int last = at.length - 1;
                values[i] = Arithmetic.apply(
                        node.operator(), values[at[0]], values[at[Math.min(1, last)]], values[at[last]]);
            }
        }
        for (int i = 0; i < outputs.length; i++) {
            results[i] = values[outputs[i]];
        }
    }

    private static double call(Node node, int[] at, double[] values, Map<SharedCall, double[]> calls) {
        CodeCall call = node.call();
        double[] rates =
                calls.computeIfAbsent(new SharedCall(call.rates(), call.derivatives(), node.operands()), key -> {
                    double[] arguments = new double[at.length];
                    for (int i = 0; i < at.length; i++) {
                        arguments[i] = values[at[i]];
                    }
                    return call.rates().evaluate(arguments, call.derivatives());
                });
        return rates[call.output()];
    }
}
