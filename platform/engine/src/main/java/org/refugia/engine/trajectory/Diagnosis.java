package org.refugia.engine.trajectory;

import org.refugia.fault.ComputationException;
import org.refugia.internal.support.text.Numbers;

/** Says why a trajectory cannot go on from its current point, and which state is at fault. */
final class Diagnosis {
    /** A state that has grown by this factor, and still grows, is on its way to infinity. */
    private static final double EXPLOSION = 1e3;

    private static final double NEAR_OVERFLOW = 1e300;

    private final Course course;
    private final Flow flow;
    private final double[] rates;

    Diagnosis(Course course, Flow flow) {
        this.course = course;
        this.flow = flow;
        rates = new double[course.size];
        flow.regime.rates(course.time, course.state, rates);
    }

    static boolean isOverflowing(double[] state) {
        for (double value : state) {
            if (Math.abs(value) > NEAR_OVERFLOW) {
                return true;
            }
        }
        return false;
    }

    /** The integrator found no step; {@code undefined} is a state whose rate was NaN in its attempts, or -1. */
    ComputationException stalled(int undefined, ComputationException cause) {
        int broken = flow.regime.branches.firstUndefined(rates);
        int fastest = broken >= 0 ? broken : fastest();
        String message;
        if (explodes(fastest)) {
            message =
                    course.name(fastest) + " grows without bound: it reaches " + value(fastest) + " at " + course.now();
        } else if (broken >= 0 || undefined >= 0) {
            int index = broken >= 0 ? broken : undefined;
            String fault = Double.isInfinite(rates[index]) ? " is infinite" : " is undefined";
            message = "the rate of " + course.name(index) + fault + (broken >= 0 ? " at " : " just after ")
                    + where(index) + "; look for a division by zero, or a root or logarithm of a negative number";
        } else {
            message = course.name(fastest) + " changes too fast to follow at " + where(fastest) + " and its rate is "
                    + Numbers.brief(rates[fastest]) + "; look for a pole in that rate, or loosen --rtol";
        }
        return new ComputationException(message, cause);
    }

    ComputationException tooManySteps(String integrator) {
        return new ComputationException("the limit of " + Course.MOST_STEPS + " steps of '" + integrator
                + "' is reached at " + course.now() + ", where " + course.name(fastest())
                + " changes fastest; choose an earlier end or, if the model is stiff, an implicit --integrator");
    }

    ComputationException tooManySwitches(int limit) {
        return new ComputationException(
                "the limit of " + limit + " switches is reached at " + where(fastest()) + "; choose an earlier end");
    }

    ComputationException endlessSwitching(String culprit) {
        return new ComputationException(culprit + " switches endlessly at " + where(fastest())
                + "; replace it by a steep but smooth function, such as tanh");
    }

    private String where(int index) {
        return course.now() + ", where " + course.name(index) + " is " + value(index);
    }

    private String value(int index) {
        return Numbers.brief(course.state[index]);
    }

    private boolean explodes(int index) {
        double value = course.state[index];
        double initial = Math.abs(course.system.initialState()[index]);
        boolean sudden = Math.abs(value / rates[index]) < 1e-9 * (course.time - course.from);
        return value * rates[index] > 0 && Math.abs(value) > EXPLOSION * initial && (sudden || Math.abs(value) > 1e150);
    }

    /** The state with the highest rate for its size; of states near overflow, the largest. */
    private int fastest() {
        int fastest = 0;
        double highest = -1;
        for (int i = 0; i < course.size; i++) {
            double magnitude = Math.abs(course.state[i]);
            double speed = magnitude > NEAR_OVERFLOW
                    ? magnitude
                    : Math.abs(rates[i]) / flow.resolution.allowedError(i, magnitude);
            if (!flow.regime.held[i] && speed > highest) {
                fastest = i;
                highest = speed;
            }
        }
        return fastest;
    }
}
