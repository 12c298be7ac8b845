package org.refugia.engine.bytecode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.refugia.engine.expression.Graphs;
import org.refugia.engine.expression.Inputs;
import org.refugia.engine.expression.Interpreter;
import org.refugia.engine.expression.Node;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.math.Operator;

/** Orders a graph into straight-line code that computes each distinct node once, and cuts that into methods. */
public final class FunctionCompiler {
    /** HotSpot never compiles a method of over 8,000 bytes, and an instruction takes at most 35. */
    static final int INSTRUCTIONS_PER_METHOD = 220;

    private FunctionCompiler() {}

    public static CompiledFunction compile(List<Expression> outputs, Inputs inputs) {
        List<Node> nodes = Graphs.operandsFirst(outputs);
        int operations = 0;
        for (Node node : nodes) {
            if (node.operator() == Operator.CODE) {
                return new Interpreter(outputs, inputs);
            }
            operations += node.arity() > 0 ? 1 : 0;
        }
        if (operations + outputs.size() <= INSTRUCTIONS_PER_METHOD) {
            return ClassGenerator.function(schedule(nodes, outputs, true), inputs, outputs.size());
        }
        List<Instruction> program = schedule(nodes, outputs, false);
        List<List<Instruction>> parts = new ArrayList<>();
        for (int start = 0; start < program.size(); start += INSTRUCTIONS_PER_METHOD) {
            parts.add(program.subList(start, Math.min(program.size(), start + INSTRUCTIONS_PER_METHOD)));
        }
        Map<Node, Integer> shared = sharedSlots(parts);
        List<Chunk> chunks = new ArrayList<>();
        for (List<Instruction> part : parts) {
            chunks.add(ClassGenerator.chunk(part, inputs, shared));
        }
        return new ChunkedFunction(chunks, outputs.size(), shared.size());
    }

    /** Stores each output as soon as it is known, so that few values outlive their method. */
    private static List<Instruction> schedule(List<Node> nodes, List<Expression> outputs, boolean storeZeros) {
        Map<Expression, List<Instruction>> stores = new HashMap<>();
        for (int i = 0; i < outputs.size(); i++) {
            Node output = Node.of(outputs.get(i));
            if (storeZeros || !output.isZero()) {
                stores.computeIfAbsent(output, key -> new ArrayList<>()).add(new Instruction(output, i));
            }
        }
        List<Instruction> program = new ArrayList<>();
        for (Node node : nodes) {
            if (node.arity() > 0) {
                program.add(Instruction.compute(node));
            }
            program.addAll(stores.getOrDefault(node, List.of()));
        }
        return program;
    }

    /** Numbers the values that are used in a later part than the one that computes them. */
    private static Map<Node, Integer> sharedSlots(List<List<Instruction>> parts) {
        Map<Node, Integer> slots = new HashMap<>();
        for (List<Instruction> part : parts) {
            Set<Node> local = new HashSet<>();
            for (Instruction instruction : part) {
                Node node = instruction.node();
                for (Expression used : instruction.stores() ? List.<Expression>of(node) : node.operands()) {
                    if (Node.of(used).arity() > 0 && !local.contains(used)) {
                        slots.putIfAbsent(Node.of(used), slots.size());
                    }
                }
                if (!instruction.stores()) {
                    local.add(node);
                }
            }
        }
        return slots;
    }
}
