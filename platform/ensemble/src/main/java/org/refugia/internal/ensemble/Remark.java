package org.refugia.internal.ensemble;

import java.io.Serializable;

/** Something to be said of one member. */
public record Remark(long member, Kind kind, String text) implements Serializable {
    /** What a remark means for the member's numbers. */
    public enum Kind {
        /** It has none; the text says why. */
        FAILURE,
        /** They come with the warning in the text. */
        WARNING,
        /** They were computed as the text says, which is one of a few fixed phrases. */
        METHOD
    }
}
