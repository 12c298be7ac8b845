package org.refugia.engine.trajectory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.refugia.engine.trajectory.CompiledEvents.Jump;
import org.refugia.engine.trajectory.CompiledEvents.Timed;
import org.refugia.fault.ComputationException;

/** Applies the events of one trajectory. Those at one time follow the order of the definition, timed ones first. */
final class Events {
    /** Firings this close, relative to the time, are piling up at one instant. */
    private static final double INSTANT = 1e-10;

    private static final int MOST_IN_AN_INSTANT = 2;

    private final Course course;
    private final List<Timetable> timetables = new ArrayList<>();
    private final List<Jump> conditional;
    private final boolean[] wasTrue;
    private final double[] lastFired;
    private final int[] pileUp;
    private double lastGap = Double.POSITIVE_INFINITY;

    Events(CompiledEvents events, Course course) {
        this.course = course;
        for (Timed event : events.timed) {
            timetables.add(new Timetable(event, course));
        }
        conditional = events.conditional;
        wasTrue = new boolean[conditional.size()];
        lastFired = new double[conditional.size()];
        pileUp = new int[conditional.size()];
        // A condition that holds at the start has not turned true.
        Arrays.fill(wasTrue, true);
        Arrays.fill(lastFired, Double.NEGATIVE_INFINITY);
    }

    boolean hasConditions() {
        return !conditional.isEmpty();
    }

    /** The time of the next timed event, or else the trajectory's end. */
    double nextStop() {
        double stop = course.to;
        for (Timetable timetable : timetables) {
            stop = timetable.stopBefore(stop);
        }
        return stop;
    }

    /** The time between the last two firings of the condition that fired last. */
    double lastGap() {
        return lastGap;
    }

    /** Applies the timed events that are due, earliest first, and returns whether there was one. */
    boolean fireTimed() {
        boolean fired = false;
        for (double due = earliest(); isAnyDue(); due = earliest()) {
            for (Timetable timetable : timetables) {
                if (timetable.isDue(due) && timetable.isDue(course.time)) {
                    apply(timetable.jump);
                    timetable.pass();
                    fired = true;
                }
            }
        }
        return fired;
    }

    /** Applies the events whose conditions have turned true, and returns whether there was one. */
    boolean fireConditional(double[] conditions) {
        boolean fired = false;
        for (int k = 0; k < conditions.length; k++) {
            boolean isTrue = conditions[k] != 0;
            if (isTrue && !wasTrue[k]) {
                refuseEndless(k);
                apply(conditional.get(k));
                fired = true;
            }
            wasTrue[k] = isTrue;
        }
        return fired;
    }

    private double earliest() {
        double earliest = Double.POSITIVE_INFINITY;
        for (Timetable timetable : timetables) {
            earliest = Math.min(earliest, timetable.next());
        }
        return earliest;
    }

    private boolean isAnyDue() {
        for (Timetable timetable : timetables) {
            if (timetable.isDue(course.time)) {
                return true;
            }
        }
        return false;
    }

    private void apply(Jump jump) {
        if (!course.countStep()) {
            throw new ComputationException(describe(jump) + " brings the run to its limit of " + Course.MOST_STEPS
                    + " steps at " + course.now() + "; make it rarer, or the run shorter");
        }
        double[] values = new double[jump.states().length];
        jump.values().evaluate(course.time, course.state, course.parameters, values);
        for (int k = 0; k < values.length; k++) {
            course.assign(jump.states()[k], values[k], "event " + jump.number() + "'s new value");
        }
    }

    private void refuseEndless(int k) {
        double gap = course.time - lastFired[k];
        lastFired[k] = course.time;
        lastGap = gap > 0 ? gap : lastGap;
        pileUp[k] = gap <= INSTANT * Math.abs(course.time) ? pileUp[k] + 1 : 0;
        if (pileUp[k] > MOST_IN_AN_INSTANT) {
            throw new ComputationException(describe(conditional.get(k)) + " repeats endlessly at " + course.now()
                    + "; make it move the state clear of its condition");
        }
    }

    private String describe(Jump jump) {
        return Arrays.stream(jump.states())
                .mapToObj(course::name)
                .collect(Collectors.joining(", ", "event " + jump.number() + ", which sets ", ","));
    }
}
