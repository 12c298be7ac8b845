package org.refugia.plugin.fitting.data;

import java.util.List;
import org.refugia.fault.Place;

/** One column of a table with its times, in the order of the file. */
public record Series(String name, List<Entry> entries) {
    public Series {
        entries = List.copyOf(entries);
    }

    /** One row's value, which is NaN in a gap. */
    public record Entry(double time, double value, Place place) {
        public boolean isGap() {
            return Double.isNaN(value);
        }
    }
}
