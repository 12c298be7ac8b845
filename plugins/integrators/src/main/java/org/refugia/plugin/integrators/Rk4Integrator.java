package org.refugia.plugin.integrators;

import org.osgi.service.component.annotations.Component;
import org.refugia.Integrator;
import org.refugia.system.SmoothSystem;
import org.refugia.system.StepControl;
import org.refugia.system.StepObserver;

/** The classical method of order 4. It has no fixed step, and meets the tolerances as the others do. */
@Component(service = Integrator.class)
public final class Rk4Integrator implements Integrator {
    @Override
    public String id() {
        return "rk4";
    }

    @Override
    public String description() {
        return "Classical Runge-Kutta, from Hipparchus, with steps chosen by step doubling";
    }

    @Override
    public void advance(
            SmoothSystem system, double from, double[] state, double to, StepControl control, StepObserver observer) {
        new Stepping(from, to, control, observer)
                .complete(new DoubledRungeKuttaStepper(system, control.tolerances()), state);
    }
}
