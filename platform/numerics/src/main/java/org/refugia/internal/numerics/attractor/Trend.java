package org.refugia.internal.numerics.attractor;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** What the latest windows, each longer than the one before, say of a trajectory that has not come to rest. */
final class Trend {
    private static final int KEPT = 4;

    private final Voyage voyage;
    private final List<Window> windows = new ArrayList<>();

    Trend(Voyage voyage) {
        this.voyage = voyage;
    }

    void add(Window window) {
        windows.add(window);
        if (windows.size() > KEPT) {
            windows.remove(0);
        }
    }

    /** Whether each state covered much the same range in the last two windows, or has died out. */
    boolean steady() {
        return windows.size() == KEPT && states().allMatch(this::steady);
    }

    /** Whether the range of every state that moves has narrowed from each window to the next. */
    boolean narrowing() {
        return windows.size() == KEPT
                && states().allMatch(i -> IntStream.range(2, KEPT)
                        .allMatch(k -> windows.get(k).range(i)
                                <= 0.999 * windows.get(k - 1).range(i)));
    }

    /** A state that has gained at least as much in each window as in the one before. */
    OptionalInt growing() {
        return states().filter(i -> windows.size() == KEPT && accelerates(i)).findFirst();
    }

    private boolean steady(int state) {
        Window last = windows.get(KEPT - 1);
        Window before = windows.get(KEPT - 2);
        double shift = Math.abs(last.max(state) - before.max(state)) + Math.abs(last.min(state) - before.min(state));
        return shift <= 0.1 * last.range(state) + 1e-6 * voyage.size(state, last.magnitude(state));
    }

    private boolean accelerates(int state) {
        double previous = 1e-3 * windows.get(0).magnitude(state);
        for (int k = 1; k < KEPT; k++) {
            double gain = windows.get(k).magnitude(state) - windows.get(k - 1).magnitude(state);
            if (!(gain > 0.9 * previous)) {
                return false;
            }
            previous = gain;
        }
        return true;
    }

    private IntStream states() {
        return IntStream.range(0, voyage.state().length);
    }
}
