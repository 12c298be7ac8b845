package org.refugia.engine.bytecode;

import java.util.Arrays;
import java.util.List;
import org.refugia.math.CompiledFunction;

/** Runs chunks in order. They leave out the outputs that are zero, which are most of a large Jacobian. */
final class ChunkedFunction implements CompiledFunction {
    private final Chunk[] chunks;
    private final int size;
    private final ThreadLocal<double[]> shared;

    // Each function needs scratch space of its own size; a bare array pins no class loader.
    @SuppressWarnings("ThreadLocalUsage")
    ChunkedFunction(List<Chunk> chunks, int size, int sharedValues) {
        this.chunks = chunks.toArray(new Chunk[0]);
        this.size = size;
        shared = ThreadLocal.withInitial(() -> new double[sharedValues]);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void evaluate(double time, double[] variables, double[] parameters, double[] outputs) {
        Arrays.fill(outputs, 0, size, 0);
        double[] scratch = shared.get();
        for (Chunk chunk : chunks) {
            chunk.run(time, variables, parameters, outputs, scratch);
        }
    }
}
