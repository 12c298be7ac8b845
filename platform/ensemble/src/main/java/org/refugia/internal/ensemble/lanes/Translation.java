package org.refugia.internal.ensemble.lanes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.refugia.internal.ensemble.lanes.Segments.Item;

/** Turns stores into passes. A value that one pass computes and another needs travels through a scratch row. */
final class Translation {
    private final int stride;
    private final List<Pass> passes = new ArrayList<>();
    private final Map<Term, Integer> scratch = new HashMap<>();
    private final Set<Term> travelling = new HashSet<>();
    private int nextRow;

    Translation(List<Store> stores, int firstScratchRow, int stride) {
        this.stride = stride;
        nextRow = firstScratchRow;
        List<List<Item>> segments = Segments.of(stores);
        segments.forEach(this::noteNeeds);
        for (List<Item> segment : segments) {
            if (segment.get(0).standsAlone()) {
                translateAlone(segment.get(0).term());
            } else {
                translate(segment);
            }
        }
    }

    List<Pass> passes() {
        return passes;
    }

    /** The rows that the memory needs, with the scratch rows. */
    int rows() {
        return nextRow;
    }

    private void noteNeeds(List<Item> segment) {
        Set<Term> own = new HashSet<>();
        for (Item item : segment) {
            List<Term> needs =
                    item.isStore() ? List.of(item.term()) : item.term().operands();
            for (Term need : needs) {
                if (!need.op().isLeaf() && !own.contains(need)) {
                    travelling.add(need);
                }
            }
            own.add(item.term());
        }
    }

    private void translate(List<Item> segment) {
        Body body = new Body(this::rowOf);
        for (Item item : segment) {
            if (item.isStore()) {
                body.store(item.row(), item.term());
                continue;
            }
            body.compute(item.term());
            if (travelling.contains(item.term())) {
                body.store(allot(item.term()), item.term());
            }
        }
        passes.add(body.pass(stride));
    }

    private void translateAlone(Term term) {
        for (Term operand : term.operands()) {
            if (operand.op() == Op.NUMBER && !scratch.containsKey(operand)) {
                translate(List.of(new Item(operand, allot(operand))));
            }
        }
        int first = rowOf(term.operands().get(0));
        if (term.op() == Op.EXP) {
            Terms terms = new Terms();
            Store store = new Store(allot(term), Exponential.of(terms, terms.row(first)));
            translate(Segments.of(List.of(store)).stream().flatMap(List::stream).toList());
        } else {
            int[] offsets = {first * stride, rowOf(term.operands().get(1)) * stride, allot(term) * stride};
            passes.add(new Pass(List.of(), Optional.of(new LaneCall(term.function())), offsets, new double[0]));
        }
    }

    private int allot(Term term) {
        scratch.put(term, nextRow);
        return nextRow++;
    }

    private int rowOf(Term term) {
        return term.op() == Op.LOAD ? term.row() : Objects.requireNonNull(scratch.get(term));
    }
}
