package org.refugia;

import java.util.Optional;

/** The table and the chart that the user asked for. Without one, a format that holds only one takes the first. */
public record Selection(Optional<String> table, Optional<String> chart) {
    /** The name that selects the values of a result as a table. */
    public static final String VALUES = "values";

    /** Leaves the choice to the exporter. */
    public static final Selection DEFAULT = new Selection(Optional.empty(), Optional.empty());

    public Selection withTable(String name) {
        return new Selection(Optional.of(name), chart);
    }

    public Selection withChart(String name) {
        return new Selection(table, Optional.of(name));
    }
}
