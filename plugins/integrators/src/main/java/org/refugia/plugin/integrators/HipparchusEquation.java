package org.refugia.plugin.integrators;

import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.refugia.system.SmoothSystem;

/** A system as Hipparchus takes it, with time counted from an origin: Hipparchus refuses spans near rounding. */
record HipparchusEquation(SmoothSystem system, double origin) implements OrdinaryDifferentialEquation {
    HipparchusEquation countedFrom(double time) {
        return new HipparchusEquation(system, time);
    }

    @Override
    public int getDimension() {
        return system.dimension();
    }

    @Override
    public double[] computeDerivatives(double elapsed, double[] state) {
        double[] rates = new double[state.length];
        system.rates(origin + elapsed, state, rates);
        return rates;
    }
}
