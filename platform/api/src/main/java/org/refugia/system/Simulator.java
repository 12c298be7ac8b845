package org.refugia.system;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Runs trajectories with the integrator and tolerances that the user chose. It locates switches, applies events and
 * keeps states within their bounds, whichever the integrator. Safe to share between threads.
 */
@ProviderType
public interface Simulator {
    /** The id of the integrator in force. */
    String integrator();

    Tolerances tolerances();

    Simulator withTolerances(Tolerances tolerances);

    /**
     * Advances the system's initial state from {@code from} to the later time {@code to}, or until the observer stops
     * it. No step spans an event or a switch. Timed events happen if {@code from < time <= to}, and at {@code from}
     * too if that is the model's start; so runs that follow each other apply each event once. In discrete time a step
     * is one unit long and holds its first value until its end.
     *
     * @throws org.refugia.fault.ComputationException on blow-up, an undefined rate, endless events or too many steps;
     *     it names the state and the time
     */
    Arrival run(CompiledSystem system, double from, double to, StepObserver observer);

    /** Runs to the end without looking at the steps. */
    default Arrival run(CompiledSystem system, double from, double to) {
        return run(system, from, to, step -> true);
    }
}
