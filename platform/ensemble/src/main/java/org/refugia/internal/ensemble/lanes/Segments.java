package org.refugia.internal.ensemble.lanes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts the work of some stores in order, and cuts it into segments that become a loop each. The JIT compiler keeps
 * vectors in registers only if it can inline a whole loop, and gives up on long ones. Cuts fall between stores where
 * they can, so that equations of one form give segments of one form.
 */
final class Segments {
    /** The operations that a segment should not exceed; with its loads it is about twice as long. */
    private static final int MOST_OPERATIONS = 44;

    /** Computes a term, or, with a row from 0 on, stores it. */
    record Item(Term term, int row) {
        boolean isStore() {
            return row >= 0;
        }

        boolean standsAlone() {
            return !isStore() && term.op().standsAlone();
        }
    }

    private final List<List<Item>> segments = new ArrayList<>();
    private final Set<Term> ordered = new HashSet<>();
    private List<Item> open = new ArrayList<>();

    private Segments() {}

    static List<List<Item>> of(List<Store> stores) {
        Segments cutter = new Segments();
        stores.forEach(cutter::add);
        cutter.cut();
        return cutter.segments;
    }

    private void add(Store store) {
        List<Item> work = workFor(store.term());
        work.add(new Item(store.term(), store.row()));
        if (open.size() + work.size() > MOST_OPERATIONS) {
            cut();
        }
        for (Item item : work) {
            if (item.standsAlone() || (open.size() >= MOST_OPERATIONS && !item.isStore())) {
                cut();
            }
            open.add(item);
            if (item.standsAlone()) {
                cut();
            }
        }
    }

    /** What the root needs and is not yet computed, operands first. A long sum is deeper than the call stack. */
    private List<Item> workFor(Term root) {
        List<Item> work = new ArrayList<>();
        Deque<Term> path = new ArrayDeque<>(List.of(root));
        while (!path.isEmpty()) {
            Term term = path.peek();
            Term operand = firstDueOperand(term);
            if (operand != null) {
                path.push(operand);
            } else if (isDue(path.pop())) {
                ordered.add(term);
                work.add(new Item(term, -1));
            }
        }
        return work;
    }

    private @Nullable Term firstDueOperand(Term term) {
        for (Term operand : term.operands()) {
            if (isDue(operand)) {
                return operand;
            }
        }
        return null;
    }

    private boolean isDue(Term term) {
        return !term.op().isLeaf() && !ordered.contains(term);
    }

    private void cut() {
        if (!open.isEmpty()) {
            segments.add(open);
            open = new ArrayList<>();
        }
    }
}
