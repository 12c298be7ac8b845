package org.refugia.plugin.integrators;

import org.osgi.service.component.annotations.Component;
import org.refugia.Integrator;
import org.refugia.system.SmoothSystem;
import org.refugia.system.StepControl;
import org.refugia.system.StepObserver;

/** An explicit pair of order 5, with dense output of order 4. */
@Component(service = Integrator.class)
public final class Dopri5Integrator implements Integrator {
    @Override
    public String id() {
        return "dopri5";
    }

    @Override
    public String description() {
        return "Dormand-Prince 5(4), from Hipparchus; for systems that are not stiff";
    }

    @Override
    public void advance(
            SmoothSystem system, double from, double[] state, double to, StepControl control, StepObserver observer) {
        HipparchusRun.ofOrder5(to, control, observer).complete(system, from, state);
    }
}
