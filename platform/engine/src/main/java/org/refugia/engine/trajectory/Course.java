package org.refugia.engine.trajectory;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.refugia.fault.ComputationException;
import org.refugia.internal.support.text.Numbers;
import org.refugia.system.Arrival;
import org.refugia.system.CompiledSystem;

/** Where one trajectory is, where it is to go, and what is to be said about it. */
final class Course {
    static final int MOST_STEPS = 10_000_000;

    final CompiledSystem system;
    final int size;

    /** The number of states that the model defines; an analyzer's extra states follow them. */
    final int modelSize;

    final double[] parameters;
    final double[] bounds;
    final double from;
    final double to;
    final double[] state;
    double time;

    private final Runnable checkCancelled;
    private final Map<String, String> warnings = new LinkedHashMap<>();
    private int steps;

    Course(CompiledSystem system, double from, double to, Runnable checkCancelled) {
        this.system = system;
        this.from = from;
        this.to = to;
        this.checkCancelled = checkCancelled;
        size = system.dimension();
        modelSize = system.definition().states().size();
        parameters = system.parameterValues();
        bounds = system.lowerBounds();
        state = system.initialState();
        time = from;
        for (int i = 0; i < size; i++) {
            assign(i, state[i], "the initial value");
        }
    }

    String name(int index) {
        return "'" + system.stateNames().get(index) + "'";
    }

    String now() {
        return at(time);
    }

    static String at(double time) {
        return "t = " + Numbers.brief(time);
    }

    /** Sets a state by a jump, which the bound stops. {@code cause} names the value in messages. */
    void assign(int index, double value, String cause) {
        if (!Double.isFinite(value)) {
            throw new ComputationException(cause + " of " + name(index)
                    + (Double.isNaN(value) ? " is undefined" : " is infinite") + " at " + now());
        }
        if (value < bounds[index] && !warnings.containsKey("bound " + index)) {
            warnHeld(index, time, cause + " is " + Numbers.brief(value));
        }
        state[index] = Math.max(value, bounds[index]);
    }

    void warnHeld(int index, double since, String reason) {
        warn(
                "bound " + index,
                name(index) + " is held at its minimum " + Numbers.brief(bounds[index]) + ", first at " + at(since)
                        + ", where " + reason);
    }

    /** Keeps the first warning on each topic. */
    void warn(String topic, String warning) {
        warnings.putIfAbsent(topic, warning);
    }

    /** Counts a step, and returns whether the limit allows it. */
    boolean countStep() {
        if (++steps % 64 == 0) {
            checkCancelled.run();
        }
        return steps <= MOST_STEPS;
    }

    Arrival arrival() {
        return new Arrival(time, system.withInitialState(state), List.copyOf(warnings.values()));
    }
}
