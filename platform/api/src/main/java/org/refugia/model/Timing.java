package org.refugia.model;

import java.util.OptionalDouble;

/**
 * A model's own time frame. Options override it.
 *
 * @param start the time of the initial state
 * @param from the first time that a simulation shows
 * @param until the time at which a simulation ends
 * @param step the spacing of a simulation's rows
 */
public record Timing(double start, OptionalDouble from, OptionalDouble until, OptionalDouble step) {
    /** Starts at zero and leaves the rest open. */
    public static final Timing DEFAULT =
            new Timing(0, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
}
