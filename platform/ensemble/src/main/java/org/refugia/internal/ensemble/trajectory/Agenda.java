package org.refugia.internal.ensemble.trajectory;

import java.util.List;
import org.refugia.internal.ensemble.trajectory.Events.Jump;
import org.refugia.math.CompiledFunction;

/** Where one lane stands with the model's events. */
final class Agenda {
    /** Times this close, relative to their size, are one: 3 times 0.1 is 0.3. */
    private static final double SIMULTANEOUS = 16 * Math.ulp(1.0);

    private final List<Jump> jumps;
    private final double[] parameters;
    private final double[][] schedules;
    private final double[] counts;
    private final boolean[] wereTrue;
    private final double[] values;

    Agenda(Events events, double[] parameters, int dimension) {
        this.parameters = parameters;
        jumps = events.jumps();
        schedules = new double[jumps.size()][2];
        counts = new double[jumps.size()];
        wereTrue = new boolean[jumps.size()];
        values = new double[dimension];
    }

    /** Draws up a new member's schedule, and tells whether its times make sense. */
    boolean begin(double start, double[] state) {
        for (int i = 0; i < jumps.size(); i++) {
            // A condition that is true from the start has not turned true.
            wereTrue[i] = true;
            counts[i] = 0;
            CompiledFunction times = jumps.get(i).times();
            if (times == null) {
                schedules[i][0] = Double.POSITIVE_INFINITY;
                continue;
            }
            times.evaluate(start, state, parameters, schedules[i]);
            if (!(Double.isFinite(schedules[i][0]) && schedules[i][1] > SIMULTANEOUS * Math.abs(start))) {
                return false;
            }
            counts[i] = Math.max(0, Math.floor((start - schedules[i][0]) / schedules[i][1]));
            if (!isReached(start, timeOf(i))) {
                counts[i]++;
            }
        }
        return true;
    }

    private double timeOf(int event) {
        return counts[event] == 0 ? schedules[event][0] : schedules[event][0] + counts[event] * schedules[event][1];
    }

    private static boolean isReached(double time, double now) {
        return time <= now + SIMULTANEOUS * Math.abs(now);
    }

    double nextTime() {
        double next = Double.POSITIVE_INFINITY;
        for (int i = 0; i < counts.length; i++) {
            next = Math.min(next, timeOf(i));
        }
        return next;
    }

    /** Applies the timed events that are due, in the model's order, and tells whether there were any. */
    boolean applyTimed(double now, double[] state) {
        boolean applied = false;
        for (int i = 0; i < counts.length; i++) {
            if (isReached(timeOf(i), now)) {
                counts[i]++;
                apply(jumps.get(i), now, state);
                applied = true;
            }
        }
        return applied;
    }

    /** Applies the events whose conditions have turned true, and tells whether there were any. */
    boolean applyTriggered(Modes modes, double now, double[] state) {
        boolean applied = false;
        for (int i = 0; i < counts.length; i++) {
            Jump jump = jumps.get(i);
            boolean isTrue = jump.condition() >= 0 && modes.holds(jump.condition());
            if (isTrue && !wereTrue[i]) {
                apply(jump, now, state);
                applied = true;
            }
            wereTrue[i] = isTrue;
        }
        return applied;
    }

    private void apply(Jump jump, double now, double[] state) {
        jump.values().evaluate(now, state, parameters, values);
        for (int i = 0; i < jump.states().length; i++) {
            state[jump.states()[i]] = values[i];
        }
    }
}
