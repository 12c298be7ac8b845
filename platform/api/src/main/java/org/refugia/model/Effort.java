package org.refugia.model;

import org.jspecify.annotations.Nullable;

/**
 * A parameter that a manager controls.
 *
 * @param min the lower limit, an expression of the other parameters
 * @param max the upper limit, likewise; null for none
 */
public record Effort(String parameter, String min, @Nullable String max) {
    /** An effort from zero up, without a limit. */
    public static Effort of(String parameter) {
        return new Effort(parameter, "0.0", null);
    }

    public Effort withMin(String min) {
        return new Effort(parameter, min, max);
    }

    public Effort withMax(String max) {
        return new Effort(parameter, min, max);
    }
}
