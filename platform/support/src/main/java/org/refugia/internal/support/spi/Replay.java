package org.refugia.internal.support.spi;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.refugia.fault.CancelledException;

/**
 * Makes a job again in another process: the same request is run there up to the point where it would start that job.
 * The jobs before it are passed over, which is sound because no job depends on the results of another.
 */
public final class Replay {
    private static final ThreadLocal<@Nullable Replay> CURRENT = new ThreadLocal<>();

    private final int wanted;
    private @Nullable Work caught;

    /** A job whose results travel as bytes. Several threads may call it at once. */
    @FunctionalInterface
    public interface Work {
        byte[] compute(long from, long to);
    }

    private Replay(int wanted) {
        this.wanted = wanted;
    }

    /** Runs a request on this thread until it reaches the job of this number; empty if it ends first. */
    public static Optional<Work> capture(int job, Runnable run) {
        Replay replay = new Replay(job);
        CURRENT.set(replay);
        try {
            run.run();
        } catch (CancelledException stopped) {
            if (replay.caught == null) {
                throw stopped;
            }
        } finally {
            CURRENT.remove();
        }
        return Optional.ofNullable(replay.caught);
    }

    /** Whether this thread is replaying, so that the job is not to be computed. The wanted job ends the run. */
    public static boolean intercepts(int job, Supplier<Work> work) {
        Replay replay = CURRENT.get();
        if (replay != null && job == replay.wanted) {
            replay.caught = work.get();
            throw new CancelledException("the replay has reached its job");
        }
        return replay != null;
    }
}
