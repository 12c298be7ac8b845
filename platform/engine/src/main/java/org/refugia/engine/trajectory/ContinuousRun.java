package org.refugia.engine.trajectory;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refugia.Integrator;
import org.refugia.fault.ComputationException;
import org.refugia.system.Step;
import org.refugia.system.StepControl;
import org.refugia.system.StepObserver;

/** A trajectory in continuous time: smooth stretches, each one run of the integrator, joined by transitions. */
final class ContinuousRun implements StepObserver {
    /** A step this many roundings of the time long, or shorter, is following nothing but rounding. */
    private static final double CRAWL = 1e3;

    /** Locating a switch costs as much as dozens of steps, so switches have a lower limit of their own. */
    private static final int MOST_SWITCHES = 1_000_000;

    private final Course course;
    private final Events events;
    private final Flow flow;
    private final StepObserver observer;
    private final Holding holding;
    private final BoundSearch bounds;
    private final @Nullable SwitchSearch switches;
    private final @Nullable PulseSearch pulses;
    private final Headway headway;
    private final double[] before;
    private double[] scaled = {};
    private double nextLength;
    private int switchCount;
    private boolean wanted = true;
    private boolean exhausted;
    private boolean observing;

    ContinuousRun(Course course, Events events, Flow flow, StepObserver observer) {
        this.course = course;
        this.events = events;
        this.flow = flow;
        this.observer = observer;
        holding = new Holding(course, flow.regime, flow.resolution);
        bounds = new BoundSearch(course, flow);
        switches = flow.regime.modes.length == 0 ? null : new SwitchSearch(course, flow.regime);
        Optional<Forcings> forcings = flow.regime.branches.equations.forcings;
        pulses = forcings.isEmpty() ? null : new PulseSearch(course, flow.regime, forcings.get());
        headway = new Headway(course, 20_000, 1e-6);
        before = new double[course.size];
    }

    void complete(Integrator integrator) {
        Transitions transitions = new Transitions(course, events, flow, holding);
        transitions.begin();
        while (wanted && course.time < course.to) {
            stretch(integrator);
            if (exhausted) {
                throw new Diagnosis(course, flow).tooManySteps(integrator.id());
            }
            if (switchCount > MOST_SWITCHES) {
                throw new Diagnosis(course, flow).tooManySwitches(MOST_SWITCHES);
            }
            transitions.pass();
        }
    }

    /** Runs the integrator to the next transition. If finer units make that impossible, the user's own must do. */
    private void stretch(Integrator integrator) {
        double[] start = flow.start();
        scaled = new double[start.length];

        // Events that come ever faster must not both fall within the first step.
        double first = Math.min(nextLength, events.lastGap());
        StepControl control = new StepControl(flow.resolution.tolerances, first, Double.POSITIVE_INFINITY);
        try {
            integrator.advance(flow, course.time, start, events.nextStop(), control, this);
        } catch (ComputationException failure) {
            if (observing) {
                throw failure;
            } else if (!flow.resolution.coarsen()) {
                throw new Diagnosis(course, flow).stalled(flow.takeUndefined(), failure);
            }
            nextLength = 0;
            if (course.time < events.nextStop()) {
                stretch(integrator);
            }
        }
    }

    @Override
    public boolean accept(Step step) {
        exhausted = !course.countStep();
        if (exhausted) {
            return false;
        }
        Stride stride = new Stride(step, flow, course.bounds, scaled);
        boolean cut = switches != null && cut(stride, switches.firstChange(stride));
        cut |= cut(stride, bounds.firstChange(stride));
        double shorter = shorterLength(step, stride);
        if (shorter > CRAWL * Math.ulp(step.start())) {
            nextLength = shorter;
            return false;
        }
        switchCount += cut ? 1 : 0;
        nextLength = step.end() - step.start();
        boolean reviewDue = take(stride);
        if (wanted && (headway.isStuck() || Diagnosis.isOverflowing(course.state))) {
            throw new ComputationException("the steps make no headway at " + course.now());
        }
        return wanted && !cut && !bounds.strayed() && !reviewDue;
    }

    /** The length with which to take a step again that undershot a bound or hid a pulse; NaN if it stands. */
    private double shorterLength(Step step, Stride stride) {
        if (bounds.undershoot() <= stride.end()) {
            return (bounds.undershoot() - step.start()) / 2;
        }
        double peak = pulses == null ? Double.NaN : pulses.hiddenPeak(step, stride.end());
        // The new step must be clearly shorter, or an integrator could stretch it back to this one.
        return Math.min(peak - step.start(), 0.9 * (step.end() - step.start()));
    }

    private static boolean cut(Stride stride, double time) {
        if (Double.isNaN(time)) {
            return false;
        }
        stride.cutAt(time);
        return true;
    }

    /** Moves to the end of a step and shows it; returns whether the units are due for review. */
    private boolean take(Stride stride) {
        System.arraycopy(course.state, 0, before, 0, course.size);
        stride.interpolate(stride.end(), course.state);
        course.time = stride.end();
        holding.follow(before);
        for (int i = 0; i < course.modelSize; i++) {
            if (flow.regime.held[i]) {
                holding.add(i, stride.deficit(i));
            }
        }
        flow.regime.tighten(course.time, course.state);
        observing = true;
        wanted = observer.accept(stride);
        observing = false;
        if (nextLength > CRAWL * Math.ulp(course.time)) {
            flow.takeUndefined();
        }
        return flow.resolution.follow(before);
    }
}
