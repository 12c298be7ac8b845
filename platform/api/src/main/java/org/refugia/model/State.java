package org.refugia.model;

import org.jspecify.annotations.Nullable;

/**
 * A variable that changes through time.
 *
 * @param initial an expression of the parameters
 * @param equation the rate of change, or in discrete time the next value; null where {@link RateCode} gives it
 * @param min the bound at which the state is held; negative infinity lifts it
 * @param max bounds searches and plots only; positive infinity leaves the choice to the analyzer
 */
public record State(
        String name, String initial, @Nullable String equation, double min, double max, String unit, String about) {
    /** A state that stays at or above zero. */
    public static State of(String name, double initial, String equation) {
        return of(name, Double.toString(initial), equation);
    }

    /** A state that stays at or above zero, and starts at an expression of the parameters. */
    public static State of(String name, String initial, String equation) {
        return new State(name, initial, equation, 0, Double.POSITIVE_INFINITY, "", "");
    }

    /** A state of a model whose rates are {@link RateCode}. */
    public static State coded(String name, double initial) {
        return new State(name, Double.toString(initial), null, 0, Double.POSITIVE_INFINITY, "", "");
    }

    public State withInitial(String initial) {
        return new State(name, initial, equation, min, max, unit, about);
    }

    public State withMin(double min) {
        return new State(name, initial, equation, min, max, unit, about);
    }

    public State withMax(double max) {
        return new State(name, initial, equation, min, max, unit, about);
    }

    public State withUnit(String unit) {
        return new State(name, initial, equation, min, max, unit, about);
    }

    public State withAbout(String about) {
        return new State(name, initial, equation, min, max, unit, about);
    }
}
