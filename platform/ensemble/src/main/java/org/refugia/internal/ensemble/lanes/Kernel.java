package org.refugia.internal.ensemble.lanes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of stores, compiled. It runs on the memory of any {@link Block} that it made, from any thread.
 *
 * <p>SIMD code is of no use until the JIT compiler has been through it, which takes some tenths of a second. So a kernel
 * changes to it only when the work, announced or done, would repay that. The system property {@code refugia.simd}, set
 * to {@code always} or {@code never}, overrules this.
 */
public final class Kernel {
    /** The scalar operations that take as long as compiling one SIMD instruction. */
    private static final double OPERATIONS_PER_COMPILATION = 1e7;

    /** A shape, and the indices of the passes that share it. */
    private record Kind(Shape shape, List<Integer> uses) {}

    private record Code(Loop[] loops, int width) {}

    private final Pass[] passes;
    private final int rows;
    private final int lanes;
    private final List<Kind> kinds;
    private final AtomicLong done = new AtomicLong();

    /** The lane runs from which SIMD code pays; infinite once that is settled either way. */
    private volatile double breakEven;

    private volatile @Nullable Code code;

    private Kernel(List<Pass> passes, int rows, int lanes) {
        this.passes = passes.toArray(new Pass[0]);
        this.rows = rows;
        this.lanes = lanes;
        kinds = kindsOf(passes);
        String choice = System.getProperty("refugia.simd", "");
        boolean chosen = choice.equals("always") || choice.equals("never");
        breakEven = chosen ? Double.POSITIVE_INFINITY : findBreakEven();
        code = choice.equals("always") ? link(Simd.width()) : null;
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

    /** Announces that about this many lanes will be run in all. It may wait for the JIT compiler. */
    public void expect(double laneRuns) {
        if (laneRuns >= breakEven) {
            changeToSimd();
        }
    }

    /** Reports that this many more lanes have been run on a block. Call it every few hundred runs. */
    public void spent(Block block, long laneRuns) {
        expect((double) done.addAndGet(laneRuns));
        int width = code().width;
        if (width > 1) {
            block.align(width);
        }
    }

    /** Runs the block's first {@code active} lanes, and perhaps a few more. */
    public void run(Block block, int active) {
        Code current = code();
        int from = block.shift();
        int to = from + (active + current.width - 1) / current.width * current.width;
        double[] memory = block.memory();
        for (int i = 0; i < passes.length; i++) {
            current.loops[i].run(memory, from, to, passes[i].offsets(), passes[i].numbers());
        }
    }

    private Code code() {
        Code current = code;
        return current != null ? current : startScalar();
    }

    private synchronized Code startScalar() {
        Code current = code != null ? code : link(1);
        code = current;
        return current;
    }

    private static List<Kind> kindsOf(List<Pass> passes) {
        Map<List<Instruction>, List<Integer>> uses = new LinkedHashMap<>();
        for (int i = 0; i < passes.size(); i++) {
            if (passes.get(i).ready().isEmpty()) {
                uses.computeIfAbsent(passes.get(i).body(), body -> new ArrayList<>())
                        .add(i);
            }
        }
        return uses.values().stream()
                .map(alike -> new Kind(Shape.of(alike.stream().map(passes::get).toList()), alike))
                .toList();
    }

    /** Loops that an earlier run left compiled cost nothing. */
    private double findBreakEven() {
        boolean anyCompiled = Loops.anySimd();
        double compiled = 0;
        double executed = 0;
        for (Kind kind : kinds) {
            double size = kind.shape.body().size();
            compiled += anyCompiled && Loops.has(kind.shape.withWidth(Simd.width())) ? 0 : size;
            executed += size * kind.uses.size();
        }
        return OPERATIONS_PER_COMPILATION * compiled / executed;
    }

    private synchronized void changeToSimd() {
        if (Double.isFinite(breakEven) && Simd.width() > 1) {
            Code simd = link(Simd.width());
            List<WarmUp.Use> uses = new ArrayList<>();
            for (Kind kind : kinds) {
                uses.add(new WarmUp.Use(simd.loops[kind.uses.get(0)], passes[kind.uses.get(0)]));
            }
            if (WarmUp.await(uses, newBlock())) {
                code = simd;
            }
        }
        breakEven = Double.POSITIVE_INFINITY;
    }

    private Code link(int width) {
        Loop[] loops = new Loop[passes.length];
        for (int i = 0; i < loops.length; i++) {
            loops[i] = passes[i].ready().orElse(null);
        }
        for (Kind kind : kinds) {
            Loop loop = Loops.of(kind.shape.withWidth(width));
            for (int use : kind.uses) {
                loops[use] = loop;
            }
        }
        return new Code(loops, width);
    }
}
