package org.refugia.internal.ensemble.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Gets SIMD loops through the JIT compiler before they are used. Until then each operation allocates an object, and
 * running them would only take the cores from the compiler. So each is called just enough to be queued, and then timed
 * now and then.
 */
final class WarmUp {
    /** HotSpot compiles a method fully after 600 calls and 15,000 rounds of its loop. */
    private static final int FIRST_CALLS = 700;

    /** It drops a method from its queue that is no longer called. Calls without lanes cost next to nothing. */
    private static final int EMPTY_CALLS = 200;

    /** Compiled code takes a twentieth of this for one instruction in one lane, and other code five times as long. */
    private static final double NANOSECONDS_IF_COMPILED = 0.5;

    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(3);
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
        long deadline = System.nanoTime() + PATIENCE;
        while (!warmUp.waiting.isEmpty()) {
            if (warmUp.waiting.removeIf(warmUp::isFast)) {
                deadline = System.nanoTime() + PATIENCE;
            } else if (System.nanoTime() - deadline > 0
                    || Thread.currentThread().isInterrupted()) {
                return false;
            }
            LockSupport.parkNanos(PAUSE);
        }
        return true;
    }

    private void queue(Use use) {
        if (!isFast(use)) {
            call(use, block.lanes(), FIRST_CALLS);
            waiting.add(use);
            waiting.removeIf(this::isFast);
        }
    }

    private boolean isFast(Use use) {
        call(use, 0, EMPTY_CALLS);
        long start = System.nanoTime();
        call(use, block.lanes(), 2);
        double instructions = 2.0 * block.lanes() * use.pass.body().size();
        return (double) (System.nanoTime() - start) < NANOSECONDS_IF_COMPILED * instructions;
    }

    private void call(Use use, int lanes, int times) {
        for (int i = 0; i < times; i++) {
            use.loop.run(block.memory(), 0, lanes, use.pass.offsets(), use.pass.numbers());
        }
    }
}
