package org.refugia.cli;

import java.util.List;
import org.refugia.internal.support.spi.Command.Argument;
import org.refugia.option.Option;

/** What the first word of a command line can name. Parsing, help and completion all come from its declarations. */
interface Subcommand {
    String id();

    /** One line for help. */
    String description();

    default List<Argument> arguments() {
        return List.of();
    }

    /** The options that are its own. */
    default List<Option<?>> options() {
        return List.of();
    }

    /** The options of {@link PlatformOptions} that it takes too. */
    default List<Option<?>> platformOptions() {
        return List.of();
    }

    /** Further options that it takes because of what these words say. */
    default List<Option<?>> impliedOptions(List<String> words) {
        return List.of();
    }

    /** Runs, and returns the exit status or throws a {@link org.refugia.fault.RefugiaException}. */
    int run(Call call, Console console);
}
