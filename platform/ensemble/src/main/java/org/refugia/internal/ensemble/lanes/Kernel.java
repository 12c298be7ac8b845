package org.refugia.internal.ensemble.lanes;
import java.util.Objects;
import java.util.stream.Collectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of stores, compiled. It runs on the memory of any {@link Block} that it made, from any thread.
 *
 * <p>SIMD code is a hundred times slower than scalar code until the JIT compiler has been through it, which takes some
 * tenths of a second. So a kernel changes to it only when the work, announced or done, would repay that. The system
 * property {@code refugia.simd}, set to {@code always} or {@code never}, overrules this.
 */
public final class Kernel {
    /** The scalar operations that take as long as compiling one SIMD instruction. */
    private static final double OPERATIONS_PER_COMPILATION = 4e6;

    private final Pass[] passes;
    private final int rows;
    private final int lanes;
    private final Map<List<Instruction>, Shape> shapes = new HashMap<>();
    private final double breakEven;
    private final AtomicLong done = new AtomicLong();
    private volatile @Nullable Code code;

    private record Code(Loop[] loops, int width) {}

    private Kernel(List<Pass> passes, int rows, int lanes) {
        this.passes = passes.toArray(Pass[]::new);
        this.rows = rows;
        this.lanes = lanes;
        passes.stream().filter(pass -> pass.ready().isEmpty()).collect(Collectors.groupingBy(Pass::body)).forEach((body, uses) -> shapes.put(body, Shape.of(uses)));
        double compiled = shapes.keySet().stream().mapToInt(List::size).sum();
        double executed = passes.stream().mapToInt(pass -> pass.body().size()).sum();
        breakEven = switch (System.getProperty("refugia.simd", "")) {
            case "always" -> 0;
            case "never" -> Double.POSITIVE_INFINITY;
            default -> OPERATIONS_PER_COMPILATION * compiled / executed;
        };
    }

    /**
     * Compiles groups of stores that run one after the other. Within a group, no store may read a row that an earlier
     * one wrote.
     *
     * @param rows the number of rows that the stores name
     */
    public static Kernel of(List<List<Store>> groups, int rows) {
        int lanes = Block.lanesFor(rows);
        List<Pass> passes = new ArrayList<>();
        int allRows = rows;
        for (List<Store> group : groups) {
            Translation translation = new Translation(group, rows, Block.stride(lanes));
            passes.addAll(translation.passes());
            allRows = Math.max(allRows, translation.rows());
        }
        return new Kernel(passes, allRows, lanes);
    }

    public Block newBlock() {
        return new Block(rows, lanes);
    }

    /** Announces that about this many lanes will be run in all. */
    public void expect(double laneRuns) {
        Code current = code;
        if (current == null || (current.width == 1 && laneRuns >= breakEven && Simd.width() > 1)) {
            link(laneRuns >= breakEven || (Double.isFinite(breakEven) && hasSimdCode()));
        }
    }

    /** Reports that this many more lanes have been run on a block. Call it every few hundred runs. */
public void spent(Block block, long laneRuns) { expect((double) done.addAndGet(laneRuns));
 Code current = code;
 if (current != null && current.width > 1) { block.align(current.width); }
    }

    private boolean hasSimdCode() {
        return Loops.anySimd() && shapes.values().stream().allMatch(shape -> Loops.has(shape.withWidth(Simd.width())));
    }

    private synchronized Code link(boolean simd) {
        Code current = code;
        int width = simd ? Simd.width() : 1;
        if (current == null || current.width < width) {
            Map<List<Instruction>, Loop> linked = new HashMap<>();
            shapes.forEach((body, shape) -> linked.put(body, Loops.of(shape.withWidth(width))));
            Loop[] loops = Arrays.stream(passes)
                    .map(pass -> pass.ready().orElseGet(() -> Objects.requireNonNull(linked.get(pass.body()))))
                    .toArray(Loop[]::new);
            current = new Code(loops, width);
            code = current;
        }
        return current;
    }

    /** Runs the block's first {@code active} lanes, and perhaps a few more. */
    public void run(Block block, int active) {
        Code current = code;
        if (current == null) {
            current = link(breakEven == 0);
        }
        int whole = (active + current.width - 1) / current.width * current.width;
        double[] memory = block.memory();
int first = block.shift();
        for (int i = 0; i < passes.length; i++) {
            current.loops[i].run(memory, first, first + whole, passes[i].offsets(), passes[i].numbers());
        }
    }

}
