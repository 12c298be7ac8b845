package org.refugia.internal.ensemble.trajectory;

import java.util.Arrays;
import org.refugia.math.CompiledFunction;
import org.refugia.system.Step;

/** The modes of one lane's switches. */
final class Modes implements Crossing.Probe {
    private final CompiledFunction switching;
    private final double[] parameters;
    private final double[] state;
    private final double[] modes;
    private final double[] variables;
    private final double[] outputs;
    private final int marginCount;
    private final Crossing crossing;

    Modes(FrozenSystem system, double[] parameters) {
        this.parameters = parameters;
        switching = system.switching().orElseThrow();
        state = new double[system.holds().length];
        modes = new double[system.modes().size()];
        variables = new double[state.length + modes.length];
        outputs = new double[switching.size()];
        marginCount = system.margins().size();
        crossing = new Crossing(this, marginCount);
    }

    /** The modes in force; the array is the same throughout. */
    double[] values() {
        return modes;
    }

    /** Forgets the last member's modes. */
    void clear() {
        Arrays.fill(modes, 0);
    }

    /** Sets the modes to fit a point. Each round settles one more level of nested switches. */
    void settle(double time, double[] current) {
        for (int round = 0; round <= modes.length && differ(time, current); round++) {
            System.arraycopy(outputs, 0, modes, 0, modes.length);
        }
    }

    /** Whether an event's condition is true at the point last settled. */
    boolean holds(int condition) {
        return outputs[modes.length + marginCount + condition] != 0;
    }

    /** A time just after the first switch within a step, or NaN. */
    double firstSwitch(Step step) {
        return crossing.first(step);
    }

    @Override
    public boolean hasChanged(Step step, double time, double[] margins) {
        step.interpolate(time, state);
        boolean changed = differ(time, state);
        System.arraycopy(outputs, modes.length, margins, 0, marginCount);
        return changed;
    }

    private boolean differ(double time, double[] current) {
        System.arraycopy(current, 0, variables, 0, state.length);
        System.arraycopy(modes, 0, variables, state.length, modes.length);
        switching.evaluate(time, variables, parameters, outputs);
        for (int i = 0; i < modes.length; i++) {
            // An undefined switch lies in a branch that is not in force, or makes the step fail.
            if (outputs[i] != modes[i] && !(Double.isNaN(outputs[i]) && Double.isNaN(modes[i]))) {
                return true;
            }
        }
        return false;
    }
}
