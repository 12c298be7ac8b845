package org.refugia.plugin.integrators;

import org.osgi.service.component.annotations.Component;
import org.refugia.Integrator;
import org.refugia.system.SmoothSystem;
import org.refugia.system.StepControl;
import org.refugia.system.StepObserver;

/** An explicit method of order 8, with dense output of order 7. */
@Component(service = Integrator.class)
public final class Dop853Integrator implements Integrator {
    @Override
    public String id() {
        return "dop853";
    }

    @Override
    public String description() {
        return "Dormand-Prince 8(5,3), from Hipparchus; for tight tolerances";
    }

    @Override
    public void advance(
            SmoothSystem system, double from, double[] state, double to, StepControl control, StepObserver observer) {
        HipparchusRun.ofOrder8(to, control, observer).complete(system, from, state);
    }
}
