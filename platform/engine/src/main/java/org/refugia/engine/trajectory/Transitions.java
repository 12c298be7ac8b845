package org.refugia.engine.trajectory;

import org.refugia.math.CompiledFunction;

/** What happens at an instant between two smooth stretches: switches change, events fire, bounds catch and let go. */
final class Transitions {
    private final Course course;
    private final Events events;
    private final Flow flow;
    private final Regime regime;
    private final Switching switching;
    private final Holding holding;
    private final Headway headway;

    Transitions(Course course, Events events, Flow flow, Holding holding) {
        this.course = course;
        this.events = events;
        this.flow = flow;
        this.holding = holding;
        regime = flow.regime;
        switching = new Switching(course, regime, flow.resolution);
        headway = new Headway(course, 4000, 1e-4);
    }

    void begin() {
        switching.reset();
        fireConditional(regime.modes);
        fireEvents();
        flow.resolution.review();
        holding.review();
    }

    void pass() {
        if (headway.isStuck()) {
            throw new Diagnosis(course, flow).endlessSwitching(switching.lastChanged());
        }
        double[] before = regime.modes.clone();
        switching.update();
        if (events.hasConditions() && fireConditional(passage(before))) {
            switching.reset();
        }
        fireEvents();
        flow.resolution.review();
        holding.review();
    }

    private void fireEvents() {
        if (events.fireTimed()) {
            switching.reset();
        }
        while (fireConditional(regime.modes)) {
            switching.reset();
        }
    }

    /** The modes at the very instant of a crossing, when {@code x == a} holds although no computed x equals a. */
    private double[] passage(double[] before) {
        double[] modes = regime.modes.clone();
        for (int k = 0; k < modes.length; k++) {
            if (regime.branches.equations.switches.get(k).rule() == Switch.Rule.SIGN && before[k] * modes[k] < 0) {
                modes[k] = 0;
            }
        }
        return modes;
    }

    private boolean fireConditional(double[] modes) {
        if (!events.hasConditions()) {
            return false;
        }
        CompiledFunction conditions = regime.branches.equations.conditions.get();
        double[] truths = new double[conditions.size()];
        regime.branches.evaluate(conditions, course.time, course.state, modes, truths);
        return events.fireConditional(truths);
    }
}
