package org.refugia.result;

import org.jspecify.annotations.Nullable;

/** One scalar of a result. */
public sealed interface Value {
    /** A number; NaN is {@link Missing}. */
    static Value of(double number) {
        return Double.isNaN(number) ? new Missing() : new Real(number);
    }

    /**
     * The value of a number, a text, a truth value or a value; null is {@link Missing}.
     *
     * @throws IllegalArgumentException for anything else
     */
    static Value from(@Nullable Object scalar) {
        if (scalar == null) {
            return new Missing();
        } else if (scalar instanceof Value value) {
            return value;
        } else if (scalar instanceof Long || scalar instanceof Integer) {
            return new Whole(((Number) scalar).longValue());
        } else if (scalar instanceof Number number) {
            return of(number.doubleValue());
        } else if (scalar instanceof Boolean flag) {
            return new Flag(flag);
        } else if (scalar instanceof String text) {
            return new Text(text);
        }
        throw new IllegalArgumentException("not a scalar: " + scalar.getClass().getName());
    }

    /** The number, or NaN if this is none. */
    default double number() {
        return Double.NaN;
    }

    /** The text, {@code true} or {@code false} for a flag, and empty for anything else. */
    default String text() {
        return "";
    }

    /** A real number, possibly infinite. */
    record Real(@Override double number) implements Value {}

    /** A count or a seed, kept exactly. */
    record Whole(long count) implements Value {
        @Override
        public double number() {
            return (double) count;
        }
    }

    /** Text, which every exporter must keep as text. */
    record Text(@Override String text) implements Value {}

    /** True or false. */
    record Flag(boolean set) implements Value {
        @Override
        public String text() {
            return Boolean.toString(set);
        }
    }

    /** What does not exist: {@code null} in JSON. */
    record Missing() implements Value {}
}
