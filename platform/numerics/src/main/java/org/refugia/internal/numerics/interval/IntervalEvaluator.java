package org.refugia.internal.numerics.interval;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.refugia.internal.numerics.interval.IntervalProgram.Instruction;
import org.refugia.math.Operator;

/**
 * Evaluates an {@link IntervalProgram} over boxes. An output's interval holds its exact value at every point of the box
 * at which it is defined; a condition gives [1, 1], [0, 0] or, if undecided, [0, 1]. One instance serves one thread.
 */
public final class IntervalEvaluator {
    private final Instruction[] instructions;
    private final int[] outputs;
    private final int[] varying;
    private final Interval[] values;
    private final Regularity[] regularities;

    IntervalEvaluator(Instruction[] instructions, int[] outputs, int variables, double[] parameters) {
        this.instructions = instructions;
        this.outputs = outputs;
        values = new Interval[instructions.length];
        regularities = new Regularity[instructions.length];
        Arrays.fill(values, Interval.ENTIRE);
        Arrays.fill(regularities, Regularity.CONTINUOUS);
        for (int i = 0; i < parameters.length; i++) {
            values[variables + i] = Interval.of(parameters[i]);
        }
        int inputs = variables + parameters.length;
        for (int node = inputs; node < instructions.length; node++) {
            if (!instructions[node].varies()) {
                compute(node);
            }
        }
        varying = IntStream.range(inputs, instructions.length)
                .filter(node -> instructions[node].varies())
                .toArray();
    }

    /** The outputs over a box, which has one interval for each variable. */
    public Interval[] evaluate(Interval... box) {
        forward(box);
        Interval[] results = new Interval[outputs.length];
        for (int i = 0; i < outputs.length; i++) {
            results[i] = values[outputs[i]];
        }
        return results;
    }

    /** The regularity of one output on the box that was evaluated last. */
    public Regularity regularity(int output) {
        return regularities[outputs[output]];
    }

    /** The worst regularity of the first {@code count} outputs. */
    public Regularity regularityOfFirst(int count) {
        Regularity worst = Regularity.CONTINUOUS;
        for (int i = 0; i < count; i++) {
            worst = worst.and(regularity(i));
        }
        return worst;
    }

    /**
     * Shrinks a box, in place, without losing a point at which each output lies in its target.
     *
     * @return false if the box holds no such point
     */
    public boolean contract(Interval[] box, Interval[] targets) {
        forward(box);
        Narrowing narrowing = new Narrowing(instructions, values, regularities);
        for (int i = 0; i < targets.length; i++) {
            if (!narrowing.narrow(outputs[i], targets[i])) {
                return false;
            }
        }
        for (int k = varying.length - 1; k >= 0; k--) {
            if (!narrowing.passDown(varying[k])) {
                return false;
            }
        }
        System.arraycopy(values, 0, box, 0, box.length);
        return true;
    }

    private void forward(Interval[] box) {
        System.arraycopy(box, 0, values, 0, box.length);
        for (int node : varying) {
            compute(node);
        }
    }

    private void compute(int node) {
        Instruction instruction = instructions[node];
        switch (instruction.operator()) {
            case CONSTANT -> {
                Interval value = Interval.of(instruction.constant());
                set(node, value, value.isEmpty() ? Regularity.PARTIAL : Regularity.CONTINUOUS);
            }
            case TIME -> set(node, Interval.ENTIRE, Regularity.CONTINUOUS);
            case CODE -> set(node, Interval.ENTIRE, Regularity.PARTIAL);
            case IF -> choose(node, instruction);
            default -> apply(node, instruction);
        }
    }

    private void apply(int node, Instruction instruction) {
        Operator operator = instruction.operator();
        Interval a = values[instruction.first()];
        Interval b = values[instruction.second()];
        Regularity inherited = regularities[instruction.first()].and(regularities[instruction.second()]);
        if (Operations.isCondition(operator)) {
            Interval truth = inherited == Regularity.PARTIAL ? Operations.UNDECIDED : Operations.range(operator, a, b);
            set(node, truth, Operations.continuousIf(truth.isPoint()));
        } else if (a.isEmpty() || b.isEmpty()) {
            set(node, Interval.EMPTY, Regularity.PARTIAL);
        } else {
            Interval range = Operations.range(operator, a, b);
            set(node, range, inherited.and(Operations.regularity(operator, a, b, range)));
        }
    }

    private void choose(int node, Instruction choice) {
        Interval condition = values[choice.first()];
        if (regularities[choice.first()] != Regularity.PARTIAL && (condition.isZero() || !condition.contains(0))) {
            int branch = condition.isZero() ? choice.third() : choice.second();
            set(node, values[branch], regularities[branch]);
        } else {
            Regularity branches = regularities[choice.second()].and(regularities[choice.third()]);
            set(node, values[choice.second()].hull(values[choice.third()]), branches.and(Regularity.DEFINED));
        }
    }

    private void set(int node, Interval value, Regularity regularity) {
        values[node] = value;
        regularities[node] = regularity;
    }
}
