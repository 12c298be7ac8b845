package org.refugia.plugin.figures.job;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.refugia.internal.support.text.Numbers;

/** Work on a thread of its own, which can be given up even if it does not heed an interrupt. */
public final class Job<T> {
    private final Thread thread;
    private final AtomicReference<@Nullable Outcome<T>> outcome = new AtomicReference<>();
    private long startedAt;

    Job(Supplier<T> work, Runnable whenOver) {
        thread = new Thread(
                () -> {
                    end(new Outcome.Done<>(work.get()));
                    whenOver.run();
                },
                "refugia-part");
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((unused, error) -> {
            end(Outcome.of(error));
            whenOver.run();
        });
    }

    /** How it ended, once {@link Jobs#run} has returned. */
    public Outcome<T> outcome() {
        Outcome<T> ending = outcome.get();
        if (ending == null) {
            throw new IllegalStateException("the job is not over");
        }
        return ending;
    }

    void start() {
        startedAt = System.nanoTime();
        thread.start();
    }

    void stopIfLongerThan(Duration limit) {
        if (System.nanoTime() - startedAt > limit.toNanos()) {
            stop("it was stopped after " + Numbers.brief(limit.toNanos() / 1e9) + " s; --seconds allows more");
        }
    }

    void stop(String reason) {
        end(new Outcome.Failed<>(reason));
        thread.interrupt();
    }

    boolean isOver() {
        return outcome.get() != null;
    }

    private void end(Outcome<T> ending) {
        outcome.compareAndSet(null, ending);
    }
}
