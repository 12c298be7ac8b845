package org.refugia.system;

import java.util.List;

/**
 * The end of a trajectory.
 *
 * @param system the system that was run, now with the state reached as its initial state
 * @param warnings what a result built on this trajectory should pass on, such as a stock held at its bound
 */
public record Arrival(double time, CompiledSystem system, List<String> warnings) {
    public Arrival {
        warnings = List.copyOf(warnings);
    }

    /** The state at {@link #time}, after any event at that time. */
    public double[] state() {
        return system.initialState();
    }
}
