package org.refugia.plugin.figures.reproduce;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.refugia.Refugia;
import org.refugia.Request;
import org.refugia.fault.CancelledException;
import org.refugia.fault.ComputationException;
import org.refugia.result.Result;
import org.refugia.study.Lab;

/** A study's lab. It follows each warning back to the parts that rest on the run that gave it. */
final class StudyLab implements Lab {
    /** The warnings of the part, or the shared work, that this thread is computing. */
    private static final ThreadLocal<@Nullable Set<String>> HEARD = new ThreadLocal<>();

    private final Refugia refugia;
    private final Set<String> stray = new ConcurrentSkipListSet<>();

    /** A value, and the warnings of the runs behind it. */
    record Warned<T>(T value, List<String> warnings) {}

    StudyLab(Refugia refugia) {
        this.refugia = refugia;
    }

    /** Computes a part, or work that parts share. */
    static <T> Warned<T> listeningTo(Supplier<T> work) {
        Set<String> outer = HEARD.get();
        Set<String> warnings = new LinkedHashSet<>();
        HEARD.set(warnings);
        try {
            T value = work.get();
            return new Warned<>(value, List.copyOf(warnings));
        } finally {
            HEARD.set(outer);
        }
    }

    @Override
    public Result run(Request request) {
        Result result = refugia.run(request);
        hear(result.warnings());
        return result;
    }

    @Override
    public <T> Supplier<T> once(Supplier<T> work) {
        FutureTask<Warned<T>> task = new FutureTask<>(() -> listeningTo(work));
        return () -> {
            task.run();
            Warned<T> outcome = await(task);
            hear(outcome.warnings());
            return outcome.value();
        };
    }

    @Override
    public Refugia refugia() {
        return refugia;
    }

    /** The warnings of runs on the study's own threads, which belong to no known part. */
    List<String> strayWarnings() {
        return List.copyOf(stray);
    }

    private void hear(List<String> warnings) {
        Objects.requireNonNullElse(HEARD.get(), stray).addAll(warnings);
    }

    private static <T> T await(FutureTask<T> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancelledException("stopped");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            throw new ComputationException(String.valueOf(e.getCause()), e);
        }
    }
}
