package org.refugia.study;

/** How a claim stands to what was computed. */
public enum Verdict {
    /** It holds, or agrees to every printed digit. */
    REPRODUCED,
    /** A number misses its printed digits, but only just: see {@link Finding#compare}. */
    CLOSE,
    CONTRADICTED,
    /** The paper does not give what a check needs. */
    CANNOT_BE_CHECKED
}
