package org.refugia.fault;

import org.jspecify.annotations.Nullable;

/** A failure whose message is complete for a user: it names the cause and, where there is one, the remedy. */
public abstract sealed class RefugiaException extends RuntimeException
        permits InputException, ComputationException, CancelledException {
    private static final long serialVersionUID = 1L;

    RefugiaException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    @Override
    public final String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
