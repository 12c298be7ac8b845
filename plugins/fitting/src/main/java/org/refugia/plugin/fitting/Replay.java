package org.refugia.plugin.fitting;

import java.util.List;
import java.util.Map;
import org.refugia.fault.ComputationException;
import org.refugia.math.CompiledFunction;
import org.refugia.plugin.fitting.Inputs.Change;
import org.refugia.system.Arrival;
import org.refugia.system.CompiledSystem;
import org.refugia.system.Simulator;
import org.refugia.system.Step;
import org.refugia.system.StepObserver;

/** One run of a system under the inputs, with outputs read at given times: after any event or change at that time. */
final class Replay implements StepObserver {
    private static final double ROUNDING = 16 * Math.ulp(1.0);

    /** The outputs at each time. */
    final double[][] values;

    /** The simulator's warnings, of the first stretch that had any. */
    List<String> warnings = List.of();

    long steps;

    private final CompiledFunction outputs;
    private final double[] times;
    private final long mostSteps;
    private CompiledSystem system;
    private final double[] parameters;
    private double[] state;
    private int read;

    Replay(CompiledSystem system, CompiledFunction outputs, double[] times, long mostSteps) {
        this.system = system;
        this.outputs = outputs;
        this.times = times;
        this.mostSteps = mostSteps;
        parameters = system.parameterValues();
        state = system.initialState();
        values = new double[times.length][outputs.size()];
    }

    Replay run(Simulator simulator, Inputs inputs) {
        double time = inputs.start;
        double end = times[times.length - 1];
        for (Map.Entry<Double, List<Change>> change :
                inputs.changes.headMap(end, true).entrySet()) {
            if (change.getKey() > time) {
                advance(simulator, time, change.getKey());
                time = change.getKey();
            }
            change.getValue().forEach(each -> parameters[each.parameter()] = each.value());
            system = system.withParameterValues(parameters);
        }
        // A run of no length is only needed for the events at the start.
        if (time < end || end == inputs.start) {
            advance(simulator, time, end);
        }
        while (read < times.length) {
            outputs.evaluate(times[read], state, parameters, values[read++]);
        }
        return this;
    }

    /** The state at the last time. */
    double[] lastState() {
        return state.clone();
    }

    private void advance(Simulator simulator, double from, double to) {
        Arrival arrival = simulator.run(system, from, to, this);
        system = arrival.system();
        state = arrival.state();
        warnings = warnings.isEmpty() ? arrival.warnings() : warnings;
    }

    @Override
    public boolean accept(Step step) {
        if (++steps > mostSteps) {
            throw new ComputationException("the trajectory takes far more steps than at the starting values");
        }
        for (double end = step.end() - ROUNDING * Math.abs(step.end());
                read < times.length && times[read] < end;
                read++) {
            step.interpolate(Math.max(times[read], step.start()), state);
            outputs.evaluate(times[read], state, parameters, values[read]);
        }
        return true;
    }
}
