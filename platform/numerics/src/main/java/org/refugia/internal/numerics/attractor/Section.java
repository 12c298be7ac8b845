package org.refugia.internal.numerics.attractor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.refugia.internal.numerics.attractor.Window.Chord;
import org.refugia.system.Step;

/**
 * A Poincaré section: one state passes the middle of its range.
 *
 * @param direction 1 for upward, -1 for downward
 */
record Section(
        Voyage voyage,
        @Override double time,
        int state,
        double level,
        int direction,
        @Override double turn) implements ReturnMap {
    /** Swings below this share of a state cannot be told from the integrator's error. */
    private static final double SMALLEST_SWING = 1e-6;

    /** A state that swings by less than this share of what another does makes a poor section. */
    private static final double FAINT = 0.05;

    /** The sections that the latest steps passed at least twice, one for each state, from the widest swing down. */
    static List<Section> through(Voyage voyage, Window window) {
        List<Chord> tail = window.tail();
        double duration = tail.stream().mapToDouble(Chord::length).sum();
        List<Section> sections = new ArrayList<>();
        for (int i = 0; i < voyage.state().length; i++) {
            for (int direction = 1; direction >= -1 && voyage.swing(i, window) > SMALLEST_SWING; direction -= 2) {
                Section section = new Section(voyage, voyage.time(), i, window.middle(i), direction, duration);
                long passages = tail.stream().filter(section::crossedBy).count();
                if (passages >= 2 && voyage.mayCut(i)) {
                    sections.add(section.moved(section.level(), duration / passages));
                    break;
                }
            }
        }
        ToDoubleFunction<Section> swing = section -> voyage.swing(section.state(), window);
        double widest = sections.stream().mapToDouble(swing).max().orElse(0);
        return sections.stream()
                .filter(section -> swing.applyAsDouble(section) > FAINT * widest)
                .sorted(Comparator.comparingDouble(swing).reversed())
                .toList();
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
