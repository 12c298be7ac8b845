package org.refugia.plugin.economics.sustained;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.refugia.model.Fishery;

/** What a steady state is judged by. */
public enum Measure {
    YIELD(0),
    RENT(1),
    BIOMASS(2);

    /** Its place wherever all measures are listed. */
    final int index;

    Measure(int index) {
        this.index = index;
    }

    /** Its key in a model file, and its name in results. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Nullable
    String text(Fishery fishery) {
        return switch (this) {
            case YIELD -> fishery.yield();
            case RENT -> fishery.rent();
            case BIOMASS -> fishery.biomass();
        };
    }
}
