package org.refugia.plugin.integrators;

import org.osgi.service.component.annotations.Component;
import org.refugia.Integrator;
import org.refugia.system.SmoothSystem;
import org.refugia.system.StepControl;
import org.refugia.system.StepObserver;

/** An implicit method whose steps follow the solution, however fast the scales that have died out. */
@Component(service = Integrator.class)
public final class RadauIntegrator implements Integrator {
    @Override
    public String id() {
        return "radau";
    }

    @Override
    public String description() {
        return "Radau IIA of order 5, on the exact Jacobian; for stiff systems";
    }

    @Override
    public void advance(
            SmoothSystem system, double from, double[] state, double to, StepControl control, StepObserver observer) {
        new Stepping(from, to, control, observer).complete(new RadauStepper(system, control.tolerances()), state);
    }
}
