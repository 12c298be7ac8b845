package org.refugia.fault;

/** The input is valid, but the computation gave no answer that can be trusted. Exit status 1. */
public final class ComputationException extends RefugiaException {
    private static final long serialVersionUID = 1L;

    public ComputationException(String message) {
        super(message, null);
    }

    public ComputationException(String message, Throwable cause) {
        super(message, cause);
    }
}
