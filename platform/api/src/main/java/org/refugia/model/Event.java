package org.refugia.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A jump in the states.
 *
 * @param set for each state that jumps, an expression of the values just before the event
 */
public record Event(Trigger trigger, Map<String, String> set) {
    public Event {
        set = Collections.unmodifiableMap(new LinkedHashMap<>(set));
    }

    /** When an event happens. Times are expressions of the parameters. */
    public sealed interface Trigger {}

    /** Once. */
    public record At(String time) implements Trigger {}

    /** At {@code from}, and then after each {@code period}. */
    public record Every(String period, String from) implements Trigger {}

    /** Each time the condition turns from false to true. */
    public record When(String condition) implements Trigger {}
}
