package org.refugia.fault;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The input is wrong: a model, an option, a file, or an analysis that does not apply. Exit status 2. */
public final class InputException extends RefugiaException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable List<Fault> faults;

    public InputException(String message) {
        this(List.of(new Fault(message, null)));
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
        this.faults = null;
    }

    public InputException(Place place, String message) {
        this(List.of(new Fault(message, place)));
    }

    /** Reports several faults at once, one to a line of the message. */
    public InputException(List<Fault> faults) {
        super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")), null);
        this.faults = List.copyOf(faults);
    }

    public List<Fault> faults() {
        return faults == null ? List.of(new Fault(getMessage(), null)) : faults;
    }
}
