package org.refugia.plugin.figures.job;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.refugia.Monitor;
import org.refugia.fault.CancelledException;

/** Runs jobs a few at a time, in the order added, each within a time limit. For use by one thread. */
public final class Jobs {
    private static final long PATROL_MILLIS = 100;

    private final Queue<Job<?>> waiting = new ArrayDeque<>();
    private final Semaphore endings = new Semaphore(0);
    private final Duration limit;
    private final Monitor monitor;
    private final int atOnce;

    public Jobs(double secondsEach, int atOnce, Monitor monitor) {
        this.limit = Duration.ofNanos((long) (secondsEach * 1e9));
        this.atOnce = atOnce;
        this.monitor = monitor;
    }

    public <T> Job<T> add(Supplier<T> work) {
        Job<T> job = new Job<>(work, endings::release);
        waiting.add(job);
        return job;
    }

    /** Runs the jobs that are waiting, and reports progress from {@code from} to {@code to}. */
    public void run(double from, double to) {
        int total = waiting.size();
        List<Job<?>> running = new ArrayList<>();
        try {
            while (!waiting.isEmpty() || !running.isEmpty()) {
                while (running.size() < atOnce && !waiting.isEmpty()) {
                    Job<?> next = waiting.remove();
                    running.add(next);
                    next.start();
                }
                awaitAnEnding();
                running.forEach(job -> job.stopIfLongerThan(limit));
                running.removeIf(Job::isOver);
                monitor.progress(to - (to - from) * (waiting.size() + running.size()) / total);
            }
        } finally {
            running.forEach(job -> job.stop("it was cancelled"));
        }
    }

    private void awaitAnEnding() {
        try {
            endings.tryAcquire(PATROL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (Thread.currentThread().isInterrupted() || monitor.cancelled()) {
            throw new CancelledException("stopped; nothing was written");
        }
    }
}
