package org.refugia.internal.ensemble.lanes;

import java.util.List;

/**
 * One operation in the body of a loop.
 *
 * @param operands the places in the body of the instructions whose results it takes
 * @param slot which of the loop's rows it loads or stores, or which of its numbers it is; otherwise 0
 */
record Instruction(Op op, List<Integer> operands, int slot) {}
