package org.refugia.benchmarks;

import java.util.stream.DoubleStream;

/** Wall-clock timings. */
public final class Stopwatch {
    private Stopwatch() {}

    /** The seconds that one run takes. */
    public static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The median seconds of five runs after three that warm the JIT compiler; in short mode, of one after one. */
    public static double warmSeconds(Runnable work) {
        return Settings.isShort() ? medianSeconds(1, 1, work) : medianSeconds(3, 5, work);
    }

    public static double medianSeconds(int warmUps, int rounds, Runnable work) {
        for (int i = 0; i < warmUps; i++) {
            work.run();
        }
        return DoubleStream.generate(() -> seconds(work)).limit(rounds).sorted().toArray()[rounds / 2];
    }
}
