package org.refugia.internal.ensemble.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Gets SIMD loops through the JIT compiler before they are used. Until then each operation allocates an object, and
 * running them would only take the cores from the compiler. So each is called a few times in every round, until it is
 * found to be fast. HotSpot wants some 700 calls; the start script lowers that to about 20 for these loops.
 */
final class WarmUp {
    /** All calls are over full blocks: for a loop that seems short HotSpot writes code three times slower. */
    private static final int CALLS_PER_ROUND = 20;

    /** Compiled code takes a twentieth of this for one instruction in one lane, and other code five times as long. */
    private static final double NANOSECONDS_IF_COMPILED = 0.5;

    /** What reading the clock may add. */
    private static final double CLOCK_NANOSECONDS = 150;

    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(10);
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(5);

    /** A loop with the rows and numbers of one of its uses. */
    record Use(Loop loop, Pass pass) {}

    private WarmUp() {}

    /** Waits until all are fast. False if that does not happen, as in a JVM without its optimising compiler. */
    static boolean await(List<Use> uses, Block scratch) {
        List<Use> waiting = new ArrayList<>(uses);
        long lastSuccess = System.nanoTime();
        while (true) {
            if (waiting.removeIf(use -> isFast(use, scratch))) {
                lastSuccess = System.nanoTime();
            }
            if (waiting.isEmpty()
                    || System.nanoTime() - lastSuccess > PATIENCE
                    || Thread.currentThread().isInterrupted()) {
                return waiting.isEmpty();
            }
            LockSupport.parkNanos(PAUSE);
        }
    }

    /** Goes by the quickest call, as the first after a pause finds the caches cold. */
    private static boolean isFast(Use use, Block block) {
        double limit = CLOCK_NANOSECONDS
                + NANOSECONDS_IF_COMPILED * block.lanes() * use.pass.body().size();
        for (int i = 0; i < CALLS_PER_ROUND; i++) {
            long start = System.nanoTime();
            use.loop.run(block.memory(), 0, block.lanes(), use.pass.offsets(), use.pass.numbers());
            if ((double) (System.nanoTime() - start) < limit) {
                return true;
            }
        }
        return false;
    }
}
