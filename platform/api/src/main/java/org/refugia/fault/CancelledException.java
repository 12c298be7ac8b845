package org.refugia.fault;

/** The run was stopped from outside. Code that survives a {@link ComputationException} must let this one pass. */
public final class CancelledException extends RefugiaException {
    private static final long serialVersionUID = 1L;

    public CancelledException(String message) {
        super(message, null);
    }
}
