package org.refugia.plugin.integrators;

import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.LocalizedODEFormats;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.nonstiff.EmbeddedRungeKuttaIntegrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.refugia.system.SmoothSystem;
import org.refugia.system.Step;
import org.refugia.system.StepControl;
import org.refugia.system.StepObserver;

/** One run of an embedded pair of Hipparchus, which is mutable and so is made anew each time. */
final class HipparchusRun {
    private static final double SHORTEST = 1e-290;
    private static final int MOST_UNSEEN_STEPS = 20_000;

    private final EmbeddedRungeKuttaIntegrator method;
    private final StepObserver observer;
    private final double to;
    private double origin;
    private double time;
    private double[] state = {};
    private double length;
    private int unseenSteps;

    private HipparchusRun(EmbeddedRungeKuttaIntegrator method, double to, StepControl control, StepObserver observer) {
        this.method = method;
        this.observer = observer;
        this.to = to;
        length = control.firstStep();
    }

    static HipparchusRun ofOrder5(double to, StepControl control, StepObserver observer) {
        double absolute = control.tolerances().absolute();
        double relative = control.tolerances().relative();
        return new HipparchusRun(
                new DormandPrince54Integrator(SHORTEST, control.maxStep(), absolute, relative), to, control, observer);
    }

    static HipparchusRun ofOrder8(double to, StepControl control, StepObserver observer) {
        double absolute = control.tolerances().absolute();
        double relative = control.tolerances().relative();
        return new HipparchusRun(
                new DormandPrince853Integrator(SHORTEST, control.maxStep(), absolute, relative), to, control, observer);
    }

    void complete(SmoothSystem system, double from, double[] initial) {
        time = from;
        state = initial.clone();
        method.addStepHandler(this::show);
        while (time < to) {
            origin = time;
            method.setInitialStepSize(length > 0 ? Math.min(length, to - time) : -1);
            try {
                method.integrate(new HipparchusEquation(system, origin), new ODEState(0, state), to - origin);
                showRest();
            } catch (Stopped stopped) {
                return;
            } catch (MathRuntimeException failure) {
                shorten(failure);
            }
        }
    }

    /** Hipparchus gives up when a trial step leaves the rates' domain, though a shorter one may stay inside. */
    private void shorten(MathRuntimeException failure) {
        length = Math.min(Math.abs(method.getCurrentSignedStepsize()), length > 0 ? length : to - time) / 4;
        if (failure.getSpecifier() != LocalizedODEFormats.NAN_APPEARING_DURING_INTEGRATION
                || !(length > Math.max(SHORTEST, Math.ulp(time)))) {
            throw Stepping.stalled(time);
        }
    }

    private void show(ODEStateInterpolator dense) {
        double elapsed = dense.getCurrentState().getTime();
        double end = elapsed >= to - origin ? to : Math.min(to, origin + elapsed);
        if (end > time) {
            requireFinite(dense);
            DenseStep step = new DenseStep(time, end, dense);
            length = end - time;
            time = end;
            state = dense.getCurrentState().getPrimaryState();
            unseenSteps = 0;
            if (!observer.accept(step)) {
                throw new Stopped();
            }
        } else if (++unseenSteps > MOST_UNSEEN_STEPS) {
            throw Stepping.stalled(time);
        }
    }

    /** Hipparchus's error estimate can pass a step that overflowed, or that ends where the rates are undefined. */
    private static void requireFinite(ODEStateInterpolator dense) {
        double[] reached = dense.getCurrentState().getPrimaryState();
        double[] rates = dense.getCurrentState().getPrimaryDerivative();
        for (int i = 0; i < reached.length; i++) {
            if (!Double.isFinite(reached[i]) || !Double.isFinite(rates[i])) {
                throw new MathIllegalStateException(
                        LocalizedODEFormats.NAN_APPEARING_DURING_INTEGRATION,
                        dense.getCurrentState().getTime());
            }
        }
    }

    /** Hipparchus may stop a unit of rounding short of the end. */
    private void showRest() {
        if (time < to) {
            observer.accept(new StillStep(time, to, state));
            time = to;
        }
    }

    private record DenseStep(
            @Override double start, @Override double end, ODEStateInterpolator dense) implements Step {
        @Override
        public void interpolate(double time, double[] state) {
            ODEState first = dense.getPreviousState();
            ODEState last = dense.getCurrentState();
            double elapsed = first.getTime() + (last.getTime() - first.getTime()) * ((time - start) / (end - start));
            ODEState found = time >= end ? last : time <= start ? first : dense.getInterpolatedState(elapsed);
            System.arraycopy(found.getPrimaryState(), 0, state, 0, found.getPrimaryStateDimension());
        }
    }

    private record StillStep(
            @Override double start, @Override double end, double[] value) implements Step {
        @Override
        public void interpolate(double time, double[] state) {
            System.arraycopy(value, 0, state, 0, value.length);
        }
    }

    /** Leaves Hipparchus's loop, which a step handler has no other way to end. */
    private static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Stopped() {
            super(null, null, false, false);
        }
    }
}
