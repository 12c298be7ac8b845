package org.refugia.engine.trajectory;

import org.refugia.engine.trajectory.CompiledEvents.Jump;
import org.refugia.engine.trajectory.CompiledEvents.Timed;
import org.refugia.fault.ComputationException;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Numbers;

/** The occurrences of one timed event that lie ahead of a trajectory. */
final class Timetable {
    /** Times this close, relative to their size, are one time: 3*0.1 is 0.3. */
    private static final double ROUNDING = 16 * Math.ulp(1.0);

    final Jump jump;
    private final double first;
    private final double period;
    private final boolean repeats;
    private double passed;

    Timetable(Timed event, Course course) {
        double[] times = new double[2];
        event.times().evaluate(course.from, course.state, course.parameters, times);
        jump = event.jump();
        first = times[0];
        period = times[1];
        repeats = event.repeats();
        check(course);
        passed = repeats ? Math.max(0, Math.floor((course.from - first) / period) - 1) : 0;
        boolean atStart = course.from == course.system.definition().timing().start();
        while (isDue(course.from) && !(atStart && next() >= course.from - slack(course.from))) {
            pass();
        }
    }

    /** The time of the next occurrence; infinite if there is none. */
    double next() {
        return repeats ? first + passed * period : passed == 0 ? first : Double.POSITIVE_INFINITY;
    }

    boolean isDue(double time) {
        return next() <= time + slack(time);
    }

    /** The time at which to stop for the next occurrence, on the way to {@code end}. */
    double stopBefore(double end) {
        return next() < end - slack(end) ? next() : end;
    }

    void pass() {
        passed++;
    }

    private double slack(double time) {
        return ROUNDING * Math.max(Math.abs(time), repeats && passed > 0 ? Math.abs(first) : 0);
    }

    private void check(Course course) {
        if (Double.isNaN(first) || (repeats && Double.isInfinite(first))) {
            throw new InputException("the time of event " + jump.number() + " is " + Numbers.brief(first));
        } else if (repeats && !(period > 0 && Double.isFinite(period))) {
            throw new InputException(
                    "event " + jump.number() + " needs a period above 0, not " + Numbers.brief(period));
        } else if (repeats && period < 1000 * ROUNDING * Math.max(Math.abs(first), Math.abs(course.from))) {
            throw new ComputationException("event " + jump.number() + " repeats endlessly at " + course.now()
                    + ": its period " + Numbers.brief(period) + " is lost in the rounding of that time");
        }
    }
}
