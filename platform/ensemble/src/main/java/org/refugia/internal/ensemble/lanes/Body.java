package org.refugia.internal.ensemble.lanes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Writes the instructions of one loop. */
final class Body {
    private final List<Instruction> instructions = new ArrayList<>();
    private final List<Integer> rows = new ArrayList<>();
    private final List<Double> numbers = new ArrayList<>();
    private final Map<Term, Integer> places = new HashMap<>();
    private final ToIntFunction<Term> rowOf;

    /** {@code rowOf} tells where to load a term that this loop does not compute. */
    Body(ToIntFunction<Term> rowOf) {
        this.rowOf = rowOf;
    }

    void compute(Term term) {
        List<Integer> operands = new ArrayList<>(term.operands().size());
        for (Term operand : term.operands()) {
            operands.add(placeOf(operand));
        }
        places.put(term, add(term.op(), operands, 0));
    }

    void store(int row, Term term) {
        List<Integer> operand = List.of(placeOf(term));
        rows.add(row);
        add(Op.STORE, operand, rows.size() - 1);
    }

    private int placeOf(Term term) {
        return places.computeIfAbsent(term, this::fetch);
    }

    private int fetch(Term term) {
        if (term.op() == Op.NUMBER) {
            numbers.add(term.number());
            return add(Op.NUMBER, List.of(), numbers.size() - 1);
        }
        rows.add(rowOf.applyAsInt(term));
        return add(Op.LOAD, List.of(), rows.size() - 1);
    }

    private int add(Op op, List<Integer> operands, int slot) {
        instructions.add(new Instruction(op, operands, slot));
        return instructions.size() - 1;
    }

    Pass pass(int stride) {
        return new Pass(
                List.copyOf(instructions),
                Optional.empty(),
                rows.stream().mapToInt(row -> row * stride).toArray(),
                numbers.stream().mapToDouble(Double::doubleValue).toArray());
    }
}
