package org.refugia.internal.numerics.attractor;

import java.util.List;

/**
 * Where one start ends.
 *
 * @param extent all NaN if the trajectory is unbounded
 * @param peaks the largest value of each state at the simulated steps, the start included
 * @param warnings what a result should pass on
 */
public record Ending(Attractor attractor, Extent extent, double[] peaks, List<String> warnings) {
    public Ending {
        warnings = List.copyOf(warnings);
    }
}
