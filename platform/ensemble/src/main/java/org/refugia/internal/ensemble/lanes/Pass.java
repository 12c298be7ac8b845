package org.refugia.internal.ensemble.lanes;

import java.util.List;
import java.util.Optional;

/**
 * One run over the lanes, before it has code.
 *
 * @param body what to generate; empty if the loop is {@code ready}
 */
record Pass(List<Instruction> body, Optional<Loop> ready, int[] offsets, double[] numbers) {}
