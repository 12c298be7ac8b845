package org.refugia.internal.support.text;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.refugia.fault.InputException;
import org.refugia.option.Option;

/** The options of one call, checked against their declarations, with defaults filled in. */
public final class OptionValues {
    private final Map<String, List<String>> texts = new LinkedHashMap<>();
    private final Map<String, List<?>> values = new LinkedHashMap<>();

    /**
     * Checks and parses what was given.
     *
     * @param command the name for messages
     */
    public OptionValues(String command, List<Option<?>> declared, Map<String, List<String>> given) {
        List<String> known = declared.stream().map(Option::toString).toList();
        for (String name : given.keySet()) {
            if (!known.contains("--" + name)) {
                throw Suggestions.unknown("option of " + command, "--" + name, known);
            }
        }
        for (Option<?> option : declared) {
            List<String> typed = given.getOrDefault(
                    option.name(), option.defaultText().stream().toList());
            if (typed.isEmpty() && option.isRequired()) {
                throw new InputException(command + " needs " + option + " " + option.label() + ": " + option.about());
            }
            if (typed.size() > 1 && !option.isRepeatable()) {
                throw new InputException(command + " takes " + option + " only once");
            }
            values.put(
                    option.name(),
                    typed.stream().map(text -> OptionParser.parse(option, text)).toList());
            if (!typed.isEmpty()) {
                texts.put(option.name(), List.copyOf(typed));
            }
        }
    }

    /** The value of an option that is required or has a default. */
    public <T> T get(Option<T> option) {
        return find(option)
                .orElseThrow(() -> new InputException(option + " " + option.label() + " is needed: " + option.about()));
    }

    public <T> Optional<T> find(Option<T> option) {
        return all(option).stream().findFirst();
    }

    public <T> List<T> all(Option<T> option) {
        List<?> parsed = values.get(option.name());
        if (parsed == null) {
            throw new IllegalArgumentException(option + " is read but not declared");
        }
        return parsed.stream().map(option.type()::cast).toList();
    }

    /** The options in force, as text. */
    public Map<String, List<String>> texts() {
        return Collections.unmodifiableMap(texts);
    }
}
