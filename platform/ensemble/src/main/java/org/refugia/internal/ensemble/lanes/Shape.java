package org.refugia.internal.ensemble.lanes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * All that the code of a loop depends on. Loops that differ only in their rows and numbers share it, as the patches of
 * a large model do; so the JIT compiler's work grows with the kinds of equations and not with their number.
 *
 * @param addresses one for each slot of a row
 * @param width the lanes that one instruction handles: 1 for scalar code
 */
record Shape(List<Instruction> body, List<Address> addresses, int width) {
    /**
     * Where a row starts: at a fixed distance from the row of another slot, or from the start of the memory. Fixed
     * distances need no registers, and let the JIT compiler check many indices at once.
     */
    record Address(int baseSlot, int distance) {
        static final int MEMORY = -1;
    }

    /** The scalar shape that serves some passes with one body. Rows that always move together share a base. */
    static Shape of(List<Pass> uses) {
        int[] first = uses.get(0).offsets();
        Map<List<Integer>, Integer> baseOfMoves = new HashMap<>();
        baseOfMoves.put(uses.stream().map(use -> 0).toList(), Address.MEMORY);
        List<Address> addresses = new ArrayList<>();
        for (int i = 0; i < first.length; i++) {
            int slot = i;
            List<Integer> moves =
                    uses.stream().map(use -> use.offsets()[slot] - first[slot]).toList();
            int base = baseOfMoves.computeIfAbsent(moves, key -> slot);
            addresses.add(new Address(base, first[slot] - (base == Address.MEMORY ? 0 : first[base])));
        }
        return new Shape(uses.get(0).body(), List.copyOf(addresses), 1);
    }

    Shape withWidth(int lanes) {
        return new Shape(body, addresses, lanes);
    }
}
