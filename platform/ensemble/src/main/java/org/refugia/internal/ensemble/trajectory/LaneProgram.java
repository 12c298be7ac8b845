package org.refugia.internal.ensemble.trajectory;

import org.refugia.internal.ensemble.lanes.Kernel;
import org.refugia.math.CompiledFunction;
import org.refugia.system.Tolerances;

/**
 * A job's system, compiled for lanes.
 *
 * @param invariants gives the rows from {@link Rows#invariants} on
 */
record LaneProgram(
        Itinerary itinerary,
        Tolerances tolerances,
        Events events,
        FrozenSystem system,
        Rows rows,
        Kernel kernel,
        CompiledFunction invariants,
        boolean constrained) {

    /** A {@code constrained} one can keep states on bounds and thresholds, which costs time at every step. */
    static LaneProgram of(Itinerary itinerary, Tolerances tolerances, boolean constrained) {
        Events events = Events.of(itinerary.system());
        FrozenSystem system = FrozenSystem.of(itinerary.system(), events.conditions(), constrained);
        Rows rows = new Rows(system.rates().size(), system.modes().size());
        StepWriter writer = new StepWriter(itinerary, system, rows);
        Kernel kernel = writer.write(tolerances, reusesRates(itinerary), constrained);
        CompiledFunction invariants = itinerary.system().compile(writer.invariants());
        return new LaneProgram(itinerary, tolerances, events, system, rows, kernel, invariants, constrained);
    }

    /** Noise changes the state after nearly every step, so the rates at its end are of no use to the next. */
    static boolean reusesRates(Itinerary itinerary) {
        return itinerary.plan().noise().isEmpty();
    }
}
