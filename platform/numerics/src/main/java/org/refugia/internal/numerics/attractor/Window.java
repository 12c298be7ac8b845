package org.refugia.internal.numerics.attractor;

import java.util.ArrayList;
import java.util.List;
import org.refugia.system.Step;

/** A record of one stretch of a trajectory: the range of each state, and the latest steps. */
final class Window {
    /** The two ends of one step. */
    record Chord(double length, double[] from, double[] to) {}

    private static final int KEPT_STEPS = 8192;

    private final double[] min;
    private final double[] max;
    private final List<Chord> tail = new ArrayList<>();
    private double[] last;
    private double duration;
    private long steps;

    Window(double[] start) {

        min = start.clone();
        max = start.clone();
        last = start;
    }

    Chord add(Step step) {
        Chord chord = new Chord(step.end() - step.start(), new double[min.length], new double[min.length]);
        step.interpolate(step.start(), chord.from());
        step.interpolate(step.end(), chord.to());
        include(chord.from());
        include(chord.to());
        if (tail.size() == 2 * KEPT_STEPS) {
            tail.subList(0, KEPT_STEPS).clear();
        }
        tail.add(chord);
        duration += chord.length();
        steps++;
        return chord;
    }

    void include(double[] state) {
        last = state;
        for (int i = 0; i < state.length; i++) {
            min[i] = Math.min(min[i], state[i]);
            max[i] = Math.max(max[i], state[i]);
        }
    }

    double min(int state) {
        return min[state];
    }

    double max(int state) {
        return max[state];
    }

    double range(int state) {
        return max[state] - min[state];
    }

    double middle(int state) {
        return min[state] / 2 + max[state] / 2;
    }

    double magnitude(int state) {
        return Math.max(Math.abs(min[state]), Math.abs(max[state]));
    }

    /** Whether a state ends the window no higher than the lowest it has been. */
    boolean falling(int state) {
        return last[state] <= min[state];
    }

    double[] last() {
        return last;
    }

    double duration() {
        return duration;
    }

    long steps() {
        return steps;
    }

    /** The latest steps, in order. */
    List<Chord> tail() {
        return tail;
    }
}
