package org.refugia.plugin.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.refugia.system.Arrival;
import org.refugia.system.CompiledSystem;
import org.refugia.system.Simulator;
import org.refugia.system.Step;

/**
 * A trajectory sampled for drawing. It follows the integrator's steps rather than the table's rows, so that a jump is
 * upright and a short season shows.
 */
final class Trace {
    /** Samples beyond this are thinned out evenly in time. */
    private static final int MOST_SAMPLES = 40_000;

    private static final int LEAST_SAMPLES = 400;

    private record Sample(double time, double[] states, double[] quantities) {}

    private final CompiledSystem system;
    private final RowTimes times;
    private final Quantities quantities;
    private final int drawn;
    private final List<Sample> samples = new ArrayList<>();
    private double leastGap;

    /** Runs the trajectory, and keeps the first {@code drawn} of its states and of its quantities. */
    Trace(Simulator simulator, CompiledSystem system, RowTimes times, int drawn) {
        this.system = system;
        this.times = times;
        this.drawn = drawn;
        quantities = new Quantities(system);
        Arrival arrival = simulator.run(system, times.start, times.until, this::follow);
        add(arrival.time(), arrival.state());
    }

    double[] times() {
        return samples.stream().mapToDouble(Sample::time).toArray();
    }

    double[] state(int index) {
        return samples.stream().mapToDouble(sample -> sample.states[index]).toArray();
    }

    double[] quantity(int index) {
        return samples.stream()
                .mapToDouble(sample -> sample.quantities[index])
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray();
    }

    private boolean follow(Step step) {
        double from = Math.max(step.start(), times.first);
        double length = step.end() - from;
        if (length > 0 && system.definition().discrete()) {
            sample(step, from);
        } else if (length > 0) {
            int parts = (int) Math.max(3, LEAST_SAMPLES * length / (times.until - times.first));
            for (int k = 0; k < parts; k++) {
                sample(step, from + length * k / parts);
            }
            // Just before the end, a quantity still shows the branch that held during the step.
            sample(step, step.end() - 1e-6 * length);
        }
        return true;
    }

    private void sample(Step step, double time) {
        if (samples.isEmpty() || time - samples.get(samples.size() - 1).time >= leastGap) {
            double[] state = new double[system.dimension()];
            step.interpolate(time, state);
            add(time, state);
        }
        if (leastGap == 0 && samples.size() >= MOST_SAMPLES) {
            leastGap = (times.until - times.first) / MOST_SAMPLES;
        }
    }

    private void add(double time, double[] state) {
        samples.add(new Sample(time, leading(state), leading(quantities.at(time, state))));
    }

    private double[] leading(double[] values) {
        return Arrays.copyOf(values, Math.min(drawn, values.length));
    }
}
