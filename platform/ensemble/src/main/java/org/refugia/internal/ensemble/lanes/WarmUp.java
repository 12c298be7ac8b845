package org.refugia.internal.ensemble.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Gets SIMD loops through the JIT compiler before they are used. Until then each operation allocates an object, and
 * running them would only take the cores from the compiler. So each is called just enough to be queued, and then timed
 * now and then, which also keeps it from being dropped from the queue.
 */
final class WarmUp {
    /** HotSpot compiles a method fully after 600 calls and 15,000 rounds of its loop. All calls must be over full blocks: for a loop that seems short it writes code three times slower. */
    private static final int FIRST_CALLS = 700;

    /** Calls made before it began to count are lost, so a loop that is not compiled by then gets them again. */
    private static final long REMINDER = TimeUnit.MILLISECONDS.toNanos(250);

    /** Compiled code takes a twentieth of this for one instruction in one lane, and other code five times as long. */
    private static final double NANOSECONDS_IF_COMPILED = 0.5;

    private static final int TIMED_CALLS = 4;

    /** What reading the clock may add. */
    private static final double CLOCK_NANOSECONDS = 150;

    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(10);
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(5);

    /** A loop with the rows and numbers of one of its uses. */
    record Use(Loop loop, Pass pass) {}

    private final Block block;
    private final List<Use> waiting = new ArrayList<>();

    private WarmUp(Block scratch) {
        block = scratch;
    }

    /** Waits until all are fast. False if that does not happen, as in a JVM without its optimising compiler. */
    static boolean await(List<Use> uses, Block scratch) {
        WarmUp warmUp = new WarmUp(scratch);
        uses.forEach(warmUp::queue);
        long lastSuccess = System.nanoTime();
        long lastAction = lastSuccess;
        while (!warmUp.waiting.isEmpty()) {
            if (warmUp.waiting.removeIf(warmUp::isFast)) {
                lastSuccess = System.nanoTime();
                lastAction = lastSuccess;
            } else if (System.nanoTime() - lastSuccess > PATIENCE
                    || Thread.currentThread().isInterrupted()) {
                return false;
            } else if (System.nanoTime() - lastAction > REMINDER) {
                warmUp.queue(warmUp.waiting.remove(0));
                lastAction = System.nanoTime();
            }
            LockSupport.parkNanos(PAUSE);
        }
        return true;
    }

    private void queue(Use use) {
        if (!isFast(use)) {
            call(use, FIRST_CALLS);
            waiting.add(use);
            waiting.removeIf(this::isFast);
        }
    }

    /** Takes the best of a few calls, as the first after a pause finds the caches cold. */
    private boolean isFast(Use use) {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < TIMED_CALLS; i++) {
            long start = System.nanoTime();
            call(use, 1);
            least = Math.min(least, System.nanoTime() - start);
        }
        return (double) least
                < CLOCK_NANOSECONDS
                        + NANOSECONDS_IF_COMPILED
                                * block.lanes()
                                * use.pass.body().size();
    }

    private void call(Use use, int times) {
        for (int i = 0; i < times; i++) {
            use.loop.run(block.memory(), 0, block.lanes(), use.pass.offsets(), use.pass.numbers());
        }
    }
}
