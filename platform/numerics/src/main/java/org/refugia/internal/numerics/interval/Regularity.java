package org.refugia.internal.numerics.interval;

/** What is known of a function on a box, from worst to best. These are the decorations of IEEE 1788. */
public enum Regularity {
    /** It may be undefined somewhere. */
    PARTIAL,
    /** It is defined throughout, but may jump. */
    DEFINED,
    /** It is defined and continuous throughout. */
    CONTINUOUS;

    /** The worse of the two. */
    public Regularity and(Regularity other) {
        return compareTo(other) <= 0 ? this : other;
    }
}
