package org.refugia.internal.numerics.attractor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.refugia.fault.ComputationException;
import org.refugia.internal.numerics.roots.Scales;
import org.refugia.internal.numerics.roots.SteadyEquations;
import org.refugia.system.Arrival;
import org.refugia.system.CompiledSystem;
import org.refugia.system.Simulator;
import org.refugia.system.Step;
import org.refugia.system.StepObserver;
import org.refugia.system.Tolerances;

/** One trajectory that is advanced piece by piece, and what is known of the sizes of its states. */
final class Voyage {
    /** The loosest relative tolerance for the trajectory itself. */
    static final double COARSE = 1e-8;

    /** A state this many times its scale has no bound. */
    private static final double ESCAPE = 1e30;

    /** The simulator takes a stock that sinks far below this for zero. */
    static final double UNDERFLOW = 1e-85;

    private static final Pattern NUMBER = Pattern.compile("= -?[0-9][0-9.e+-]*");

    private final CompiledSystem system;
    private final Simulator simulator;
    private final double fine;
    private final double[] lower;
    private final double[] scales;
    private final double[] peaks;
    private final double[] highest;
    private final BitSet underflowed = new BitSet();
    private final Map<String, String> warnings = new LinkedHashMap<>();
    private double[] state;
    private double time;
    private long steps;
    private double latestSpeed;
    private Attractor.@Nullable Unbounded escape;

    Voyage(CompiledSystem system, Simulator simulator, double fine) {
        this.fine = fine;
        this.system = system;
        this.simulator = simulator;
        lower = system.lowerBounds();
        scales = Scales.of(system);

        state = system.initialState();
        time = system.definition().timing().start();
        highest = state.clone();
        peaks = Arrays.stream(state).map(Math::abs).toArray();
        notice(state, time);
    }

    /** Moves on to a later time. */
    Window advance(double until) {
        return advance(until, window -> true);
    }

    /**
     * Moves on to a later time, but stops after so many steps, or when another stock is about to underflow: at zero the
     * rates may be undefined.
     */
    Window advanceAtMost(double until, long maxSteps) {
        int known = underflowed.cardinality();
        return advance(until, window -> window.steps() < maxSteps && underflowed.cardinality() == known);
    }

    /** Whether a section may cut this state. A diving stock has no value in its troughs, which other sections meet. */
    boolean mayCut(int index) {
        return !(simulator instanceof DivingSimulator diver) || diver.stock() == index;
    }

    /** Whether some stock has come close to underflow. */
    boolean nearUnderflow() {
        return !underflowed.isEmpty();
    }

    private Window advance(double until, Predicate<Window> goOn) {
        Window window = new Window(state);
        try {
            if (time < until) {
                Arrival arrival = simulator(COARSE)
                        .run(
                                system.withInitialState(state),
                                time,
                                until,
                                step -> record(step, window) && goOn.test(window));
                time = arrival.time();
                moveTo(arrival.state());
                window.include(state);
                arrival.warnings().forEach(this::warn);
            }
        } catch (ComputationException failure) {
            blowUp(window, failure);
        }
        return window;
    }

    /** Runs from any state, leaving this trajectory where it is. */
    Arrival probe(double[] start, double from, double length, double tolerance, StepObserver observer) {
        return simulator(tolerance).run(system.withInitialState(start), from, from + length, observer);
    }

    /** Skips to a state that the trajectory is known to pass. */
    void moveTo(double[] later) {
        state = later;
        notice(later, time);
    }

    /** Adds a warning, unless it repeats an earlier one with other times. */
    void warn(String warning) {
        warnings.putIfAbsent(NUMBER.matcher(warning).replaceAll(""), warning);
    }

    /** What a change in a state is compared with: its size, down to a small share of the largest it has had. */
    double size(int index, double value) {
        return Math.max(Math.abs(value), (lower[index] < 0 ? 1e-2 : 1e-5) * peak(index));
    }

    /** The range of a state in a window, as a share of its size. */
    double swing(int index, Window window) {
        return window.range(index) / size(index, window.magnitude(index));
    }

    double[] sizes(double[] point) {
        double[] sizes = new double[point.length];
        Arrays.setAll(sizes, i -> size(i, point[i]));
        return sizes;
    }

    /** The largest magnitude that a state has had, or its scale if it has always been zero. */
    double peak(int index) {
        return peaks[index] > 0 ? peaks[index] : scales[index];
    }

    /** A state that was present, is zero at this point only because it underflowed, and would grow there. */
    OptionalInt lostAt(double[] point) {
        if (underflowed.isEmpty()) {
            return OptionalInt.empty();
        }
        double[] jacobian = SteadyEquations.at(system, time).jacobian(point);

        return underflowed.stream()
                .filter(i -> point[i] == 0 && jacobian[i * point.length + i] > 0)
                .findFirst();
    }

    Optional<Attractor> escape() {
        return Optional.ofNullable(escape);
    }

    CompiledSystem system() {
        return system;
    }

    /** The relative tolerance for shooting. */
    double fine() {
        return fine;
    }

    double[] lower() {
        return lower;
    }

    double[] scales() {
        return scales;
    }

    double[] highest() {
        return highest;
    }

    double[] state() {
        return state;
    }

    double time() {
        return time;
    }

    long steps() {
        return steps;
    }

    List<String> warnings() {
        return List.copyOf(warnings.values());
    }

    /**
     * The user's simulator with this relative tolerance or the user's tighter one, and an absolute one that suits the
     * states. A tolerance above {@link #COARSE} is meant to gauge the error, and is kept.
     */
    private Simulator simulator(double tolerance) {
        double relative = tolerance > COARSE
                ? tolerance
                : Math.min(tolerance, simulator.tolerances().relative());
        double smallest = Arrays.stream(scales).min().orElse(1);
        return simulator.withTolerances(new Tolerances(relative, Math.max(UNDERFLOW, 1e-4 * relative * smallest)));
    }

    private boolean record(Step step, Window window) {
        Window.Chord chord = window.add(step);
        steps++;
        notice(chord.to(), step.end());
        int fastest = farthest(chord.to());
        latestSpeed = (1 - chord.from()[fastest] / chord.to()[fastest]) / chord.length();
        return escape == null;
    }

    private void notice(double[] point, double now) {
        for (int i = 0; i < point.length; i++) {
            peaks[i] = Math.max(peaks[i], Math.abs(point[i]));
            highest[i] = Math.max(highest[i], point[i]);
            if (point[i] > 0 && point[i] < UNDERFLOW) {
                underflowed.set(i);
            }
            if (Math.abs(point[i]) > ESCAPE * scales[i]) {
                escape = new Attractor.Unbounded(point, now, i);
            }
        }
    }

    /** A run that fails while a state grows ever faster has met a pole in time. Any other failure is passed on. */
    private void blowUp(Window window, ComputationException failure) {
        double[] last = window.last();
        int index = farthest(last);
        boolean exploding = latestSpeed * window.duration() > 1e5 && Math.abs(last[index]) > 5 * scales[index];
        if (escape == null && !(exploding && Math.abs(last[index]) == peaks[index])) {
            throw failure;
        }
        escape = new Attractor.Unbounded(last, time + window.duration(), index);
    }

    private int farthest(double[] point) {
        int index = 0;
        for (int i = 1; i < point.length; i++) {
            index = Math.abs(point[i]) / scales[i] > Math.abs(point[index]) / scales[index] ? i : index;
        }
        return index;
    }
}
