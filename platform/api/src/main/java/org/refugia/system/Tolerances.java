package org.refugia.system;

import org.refugia.fault.InputException;

/** The error allowed in one step: {@code absolute + relative*|x|} for a state {@code x}. */
public record Tolerances(double relative, double absolute) {
    public static final Tolerances DEFAULT = new Tolerances(1e-8, 1e-10);

    public Tolerances {
        if (!(relative >= 1e-14 && relative < 1)) {
            throw new InputException("the relative tolerance (--rtol) must be from 1e-14 to below 1, not " + relative);
        }
        if (!(absolute > 0 && Double.isFinite(absolute))) {
            throw new InputException("the absolute tolerance (--atol) must be a number above 0, not " + absolute);
        }
    }
}
