package org.refugia.plugin.fitting.data;

import java.util.List;
import java.util.Optional;

/**
 * What is known about a file before it is read.
 *
 * @param wanted the columns that are looked for; they tell the table from whatever else the file holds
 * @param time the names that the time column may have; empty leaves it to the usual ones
 * @param sheets the sheets that may be read; empty for all that are visible
 * @param decimalMark a point or a comma, if the user has said which
 */
public record Reading(List<String> wanted, List<String> time, List<String> sheets, Optional<Character> decimalMark) {
    public static Reading of(String... wanted) {
        return new Reading(List.of(wanted), List.of(), List.of(), Optional.empty());
    }
}
