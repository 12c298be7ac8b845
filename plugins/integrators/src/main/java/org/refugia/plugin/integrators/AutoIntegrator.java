package org.refugia.plugin.integrators;

import org.osgi.service.component.annotations.Component;
import org.refugia.Integrator;
import org.refugia.system.SmoothSystem;
import org.refugia.system.StepControl;
import org.refugia.system.StepObserver;

/** The default: needs the Jacobian only if the system turns out to be stiff. */
@Component(service = Integrator.class)
public final class AutoIntegrator implements Integrator {
    @Override
    public String id() {
        return "auto";
    }

    @Override
    public String description() {
        return "Dormand-Prince 5(4), changing to Radau IIA and back as stiffness comes and goes";
    }

    @Override
    public void advance(
            SmoothSystem system, double from, double[] state, double to, StepControl control, StepObserver observer) {
        new SwitchingRun(system, control.tolerances(), new Stepping(from, to, control, observer)).complete(state);
    }
}
