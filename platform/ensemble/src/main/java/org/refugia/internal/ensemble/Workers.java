package org.refugia.internal.ensemble;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import org.refugia.fault.CancelledException;

/** The threads of one run. They get only a few ranges ahead of the consumer, which bounds the memory. */
final class Workers implements AutoCloseable {
    private static final int RANGES_AHEAD_PER_THREAD = 4;
    private static final int MOST_RANGES_AHEAD = 64;
    private static final long POLL_MILLISECONDS = 50;

    private record Pending<R>(Range range, Future<R> results) {}

    private final int threads;
    private final Runnable cancellationCheck;
    private final ExecutorService pool;

    Workers(int threads, Runnable cancellationCheck) {
        this.threads = threads;
        this.cancellationCheck = cancellationCheck;
        pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "refugia-ensemble");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Hands the results of each range to the consumer, in order. */
    <R extends Serializable> void compute(Job<R> job, BiConsumer<Range, R> consumer) {
        int cores = Runtime.getRuntime().availableProcessors();
        int ahead = Math.min(RANGES_AHEAD_PER_THREAD * threads, Math.max(MOST_RANGES_AHEAD, 2 * cores));
        Iterator<Range> ranges = Range.split(job, threads);
        Deque<Pending<R>> pending = new ArrayDeque<>();
        while (ranges.hasNext() || !pending.isEmpty()) {
            while (ranges.hasNext() && pending.size() < ahead) {
                Range range = ranges.next();
                pending.add(new Pending<>(range, pool.submit(() -> job.compute(range.from(), range.to()))));
            }
            Pending<R> first = pending.remove();
            consumer.accept(first.range, await(first.results));
        }
    }

    private <R> R await(Future<R> results) {
        while (true) {
            try {
                return results.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                cancellationCheck.run();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancelledException("stopped");
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            }
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
