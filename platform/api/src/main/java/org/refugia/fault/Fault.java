package org.refugia.fault;

import org.jspecify.annotations.Nullable;

/** One thing that is wrong with the input, in words for its author, and its place if it came from a file. */
public record Fault(String message, @Nullable Place place) {
    @Override
    public String toString() {
        return place == null ? message : place + ": " + message;
    }
}
