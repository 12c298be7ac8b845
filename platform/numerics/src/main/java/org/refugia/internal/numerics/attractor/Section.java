package org.refugia.internal.numerics.attractor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.refugia.internal.numerics.attractor.Window.Chord;
import org.refugia.system.Step;

/**
 * A Poincaré section: one state passes the middle of its range.
 *
 * @param direction 1 for upward, -1 for downward
 * @param turn the usual time between passages
 */
record Section(Voyage voyage, @Override double time, int state, double level, int direction, double turn)
        implements ReturnMap {
    /** Swings below this share of a state cannot be told from the integrator's error. */
    private static final double SMALLEST_SWING = 1e-6;

    /** A section that the latest steps passed at least twice, in the state that swings most. */
    static Optional<Section> through(Voyage voyage, Window window) {
        List<Chord> tail = window.tail();
        double duration = tail.stream().mapToDouble(Chord::length).sum();
        Section best = null;
        double widest = SMALLEST_SWING;
        for (int i = 0; i < voyage.state().length; i++) {
            double swing = window.range(i) / voyage.size(i, window.magnitude(i));
            for (int direction = 1; direction >= -1 && swing > widest; direction -= 2) {
                Section section = new Section(voyage, voyage.time(), i, window.middle(i), direction, duration);
                long passages = tail.stream().filter(section::crossedBy).count();
                if (passages >= 2) {
                    best = section.moved(section.level(), duration / passages);
                    widest = swing;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    Section moved(double level, double turn) {
        return new Section(voyage, time, state, level, direction, turn);
    }

    @Override
    public Orbit follow(double[] start, int count, double tolerance) {
        Window window = new Window(start);
        List<Passage> passages = new ArrayList<>();
        voyage.probe(start, time, (2 * count + 4) * turn, tolerance, step -> {
            if (crossedBy(window.add(step))) {
                passages.add(locate(step, start.length));
            }
            return passages.size() < count;
        });
        return new Orbit(passages, window);
    }

    @Override
    public OptionalInt fixedState() {
        return OptionalInt.of(state);
    }

    private boolean crossedBy(Chord chord) {
        return direction * (chord.from()[state] - level) < 0 && direction * (chord.to()[state] - level) >= 0;
    }

    private Passage locate(Step step, int dimension) {
        double[] point = new double[dimension];
        double crossing = new BrentSolver(1e-16, 1e-15 * (step.end() - step.start()), 0)
                .solve(
                        1000,
                        moment -> {
                            step.interpolate(moment, point);
                            return point[state] - level;
                        },
                        step.start(),
                        step.end());
        step.interpolate(crossing, point);
        point[state] = level;
        return new Passage(point, crossing - time);
    }
}
