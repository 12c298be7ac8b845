package org.refugia.dropins.sound;

import org.osgi.service.component.annotations.Component;
import org.refugia.Integrator;
import org.refugia.system.SmoothSystem;
import org.refugia.system.Step;
import org.refugia.system.StepControl;
import org.refugia.system.StepObserver;

/** Euler's method in steps of an eighth, whose answers no other integrator gives. */
@Component
public final class EulerIntegrator implements Integrator {
    private static final double STEP = 0.125;

    private record Chord(@Override double start, @Override double end, double[] first, double[] slope) implements Step {
        @Override
        public void interpolate(double time, double[] state) {
            for (int i = 0; i < first.length; i++) {
                state[i] = first[i] + (time - start) * slope[i];
            }
        }
    }

    @Override
    public String id() {
        return "euler";
    }

    @Override
    public String description() {
        return "Euler's method in steps of an eighth";
    }

    @Override
    public void advance(
            SmoothSystem system, double from, double[] state, double to, StepControl control, StepObserver observer) {
        double[] current = state.clone();
        double time = from;
        while (time < to) {
            Chord step = new Chord(time, Math.min(to, time + STEP), current.clone(), new double[current.length]);
            system.rates(time, current, step.slope);
            if (!observer.accept(step)) {
                return;
            }
            time = step.end;
            step.interpolate(time, current);
        }
    }
}
