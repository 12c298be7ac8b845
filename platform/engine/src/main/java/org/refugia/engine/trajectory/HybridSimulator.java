package org.refugia.engine.trajectory;

import org.refugia.Integrator;
import org.refugia.engine.system.BoundSystem;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Numbers;
import org.refugia.system.Arrival;
import org.refugia.system.CompiledSystem;
import org.refugia.system.Simulator;
import org.refugia.system.StepObserver;
import org.refugia.system.Tolerances;

/** Runs trajectories with any integrator. */
public final class HybridSimulator implements Simulator {
    private final Integrator integrator;
    private final Tolerances tolerances;
    private final Runnable checkCancelled;

    public HybridSimulator(Integrator integrator, Tolerances tolerances, Runnable checkCancelled) {
        this.integrator = integrator;
        this.tolerances = tolerances;
        this.checkCancelled = checkCancelled;
    }

    @Override
    public String integrator() {
        return integrator.id();
    }

    @Override
    public Tolerances tolerances() {
        return tolerances;
    }

    @Override
    public Simulator withTolerances(Tolerances tolerances) {
        return new HybridSimulator(integrator, tolerances, checkCancelled);
    }

    @Override
    public Arrival run(CompiledSystem system, double from, double to, StepObserver observer) {
        if (!(from <= to && Double.isFinite(to - from))) {
            throw new InputException("a trajectory cannot run from t = " + Numbers.brief(from) + " to t = "
                    + Numbers.brief(to) + ": its end must be finite, and not before its start");
        }
        checkCancelled.run();
        BoundSystem bound = (BoundSystem) system;
        Course course = new Course(system, from, to, checkCancelled);
        Events events = new Events(bound.derived(CompiledEvents.class, CompiledEvents::new), course);
        if (system.definition().discrete()) {
            new DiscreteRun(course, events, observer).complete();
        } else {
            FrozenEquations equations = bound.derived(FrozenEquations.class, FrozenEquations::new);
            new ContinuousRun(course, events, new Flow(equations, course, tolerances), observer).complete(integrator);
        }
        return course.arrival();
    }
}
