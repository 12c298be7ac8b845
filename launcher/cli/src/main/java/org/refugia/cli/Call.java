package org.refugia.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.refugia.internal.support.text.OptionValues;
import org.refugia.option.Option;

/**
 * A command line, split up.
 *
 * @param options the texts given for each option, by its name
 */
record Call(String command, List<String> arguments, Map<String, List<String>> options) {
    /** Parses these options, and leaves any others alone. */
    OptionValues values(List<Option<?>> declared) {
        Map<String, List<String>> given = new LinkedHashMap<>();
        for (Option<?> option : declared) {
            List<String> texts = options.get(option.name());
            if (texts != null) {
                given.put(option.name(), texts);
            }
        }
        return new OptionValues(command, declared, given);
    }
}
