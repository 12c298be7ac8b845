package org.refugia.internal.numerics.attractor;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Looks at a forced model once in each period of its forcing, and at a discrete-time model after each step. */
record Strobe(
        Voyage voyage, @Override double time, @Override double turn) implements ReturnMap {
    @Override
    public Orbit follow(double[] start, int count, double tolerance) {
        Window window = new Window(start);
        List<Passage> passages = new ArrayList<>();
        double[] state = start;
        for (int k = 1; k <= count; k++) {
            state = voyage.probe(state, time, turn, tolerance, step -> {
                        window.add(step);
                        return true;
                    })
                    .state();
            window.include(state);
            passages.add(new Passage(state, k * turn));
        }
        return new Orbit(passages, window);
    }

    @Override
    public OptionalInt fixedState() {
        return OptionalInt.empty();
    }
}
