package org.refugia.internal.support.spi;

import java.util.List;
import org.refugia.option.Option;

/** A subcommand and shell command that is no analysis of one model: it lists, converts or writes files. */
public interface Command {
    String id();

    /** One line for help. */
    String description();

    default List<Argument> arguments() {
        return List.of();
    }

    default List<Option<?>> options() {
        return List.of();
    }

    /** Runs the command. It fails by throwing a {@link org.refugia.fault.RefugiaException}. */
    void run(Invocation invocation);

    /** What a positional argument names, for completion. */
    enum Subject {
        MODEL,
        FILE,
        TEXT
    }

    /**
     * A positional argument.
     *
     * @param choices what completion offers besides the subject's own values
     */
    record Argument(
            String label, String about, Subject subject, List<String> choices, boolean optional, boolean repeatable) {
        /** An argument that is given exactly once. */
        public static Argument of(String label, String about, Subject subject) {
            return new Argument(label, about, subject, List.of(), false, false);
        }
    }
}
