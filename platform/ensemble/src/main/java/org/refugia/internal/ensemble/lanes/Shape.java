package org.refugia.internal.ensemble.lanes;

import java.util.List;

/**
 * All that the code of a loop depends on. Loops that differ only in their rows and numbers share it, as the patches of
 * a large model do; so the JIT compiler's work grows with the kinds of equations and not with their number.
 *
 * @param offsets where each row starts, if that is the same in every use; else {@link #VARIES}
 * @param width the lanes that one instruction handles: 1 for scalar code
 */
record Shape(List<Instruction> body, List<Integer> offsets, int width) {
    static final int VARIES = -1;
}
