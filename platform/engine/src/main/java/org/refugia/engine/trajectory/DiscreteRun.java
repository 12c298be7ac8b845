package org.refugia.engine.trajectory;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refugia.fault.ComputationException;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.system.Step;
import org.refugia.system.StepObserver;

/** A trajectory in discrete time. An event is applied after the update that reaches or passes its time. */
final class DiscreteRun implements Step {
    /** A span that is this little short of a whole number of steps, as 2.3 - 0.3 is, counts as whole. */
    private static final double ROUNDING = 1e-9;

    private final Course course;
    private final Events events;
    private final StepObserver observer;
    private final CompiledFunction equations;
    private final @Nullable CompiledFunction conditions;
    private final double[] before;
    private final double[] next;
    private double start;

    DiscreteRun(Course course, Events events, StepObserver observer) {
        this.course = course;
        this.events = events;
        this.observer = observer;
        equations = course.system.compiledEquations();
        List<Expression> watched = CompiledEvents.conditions(course.system);
        conditions = watched.isEmpty() ? null : course.system.compile(watched);
        before = new double[course.size];
        next = new double[course.size];
    }

    void complete() {
        fireConditional();
        fireEvents();
        double span = course.to - course.from;
        boolean wanted = true;
        for (long count = 1; wanted && course.time < course.to; count++) {
            start = course.time;
            System.arraycopy(course.state, 0, before, 0, course.size);
            course.time = count < span - ROUNDING ? course.from + count : course.to;
            boolean whole = count <= span + ROUNDING;
            if (whole) {
                update();
            }
            wanted = observer.accept(this);
            if (whole) {
                fireConditional();
                fireEvents();
            }
        }
    }

    private void update() {
        if (!course.countStep()) {
            throw new ComputationException("the limit of " + Course.MOST_STEPS + " steps is reached at " + course.now()
                    + "; choose an earlier end");
        }
        equations.evaluate(start, before, course.parameters, next);
        for (int i = 0; i < course.size; i++) {
            course.assign(i, next[i], "the next value");
        }
    }

    private void fireEvents() {
        if (events.fireTimed()) {
            fireConditional();
        }
    }

    private void fireConditional() {
        if (conditions != null) {
            double[] truths = new double[conditions.size()];
            do {
                conditions.evaluate(course.time, course.state, course.parameters, truths);
            } while (events.fireConditional(truths));
        }
    }

    @Override
    public double start() {
        return start;
    }

    @Override
    public double end() {
        return course.time;
    }

    @Override
    public void interpolate(double time, double[] state) {
        System.arraycopy(time < course.time ? before : course.state, 0, state, 0, course.size);
    }
}
