package org.refugia.internal.ensemble;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.refugia.Analysis;

/** The one place where jobs are sent to be computed. */
public final class Ensemble {
    private Ensemble() {}

    /**
     * Computes a job and reports its progress. The consumer gets the results on the calling thread and in the order of
     * the members. Where one range ends and the next begins is not fixed, so it must go member by member.
     */
    public static <R extends Serializable> void run(Analysis analysis, Job<R> job, Consumer<R> consumer) {
        run(analysis, job, 0, 1, consumer);
    }

    /** Likewise for a job that takes a run's progress from the share {@code begun} to the share {@code done}. */
    public static <R extends Serializable> void run(
            Analysis analysis, Job<R> job, double begun, double done, Consumer<R> consumer) {
        ObjLongConsumer<R> reporting = (results, to) -> {
            consumer.accept(results);
            analysis.progress(begun + (done - begun) * to / job.size());
        };
        if (Dispatch.tryCluster(analysis, job, reporting)) {
            return;
        }
        int threads = analysis.find(EnsembleOptions.THREADS)
                .map(Long::intValue)
                .orElseGet(Runtime.getRuntime()::availableProcessors);
        try (Workers workers = new Workers(threads, analysis::checkCancelled)) {
            workers.compute(job, (range, results) -> reporting.accept(results, range.to()));
        }
    }
}
