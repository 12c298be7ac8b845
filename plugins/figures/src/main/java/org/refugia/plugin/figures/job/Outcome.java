package org.refugia.plugin.figures.job;

import java.util.Optional;
import org.refugia.fault.InputException;
import org.refugia.fault.RefugiaException;

/** How a piece of work ended. */
public sealed interface Outcome<T> {
    record Done<T>(T value) implements Outcome<T> {}

    /** The work does not apply to its input. */
    record Refused<T>(String reason) implements Outcome<T> {}

    /** The work broke down, or ran out of time. */
    record Failed<T>(String reason) implements Outcome<T> {}

    static <T> Outcome<T> of(Throwable error) {
        if (error instanceof InputException refusal) {
            return new Refused<>(refusal.getMessage());
        }
        return new Failed<>(error instanceof RefugiaException failure ? failure.getMessage() : error.toString());
    }

    default Optional<T> result() {
        return this instanceof Done<T> done ? Optional.of(done.value()) : Optional.empty();
    }

    /** Why there is no result; empty if there is one. */
    default String reason() {
        return "";
    }
}
