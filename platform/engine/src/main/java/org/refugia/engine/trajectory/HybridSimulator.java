package org.refugia.engine.trajectory;

import org.refugia.Integrator;
import org.refugia.fault.ComputationException;
import org.refugia.system.Arrival;
import org.refugia.system.CompiledSystem;
import org.refugia.system.Simulator;
import org.refugia.system.StepObserver;
import org.refugia.system.Tolerances;

/** Runs trajectories with any integrator. */
public record HybridSimulator(
        Integrator integrator, @Override Tolerances tolerances, Runnable checkCancelled) implements Simulator {
    @Override
    public Simulator withTolerances(Tolerances tolerances) {
        return new HybridSimulator(integrator, tolerances, checkCancelled);
    }

    @Override
    public Arrival run(CompiledSystem system, double from, double to, StepObserver observer) {
        throw new ComputationException("trajectories are not implemented");
    }
}
