package org.refugia.internal.numerics.attractor;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.internal.numerics.linear.Vectors;

/**
 * Goes to the state of rest that a {@link Motion} is bound for, where that is quicker than to simulate and as sure.
 * Newton's method alone might land on another attractor, so there are only two short cuts. One is a jump, taken if the
 * rest is near and the motion is linear all the way. The other applies next to a bifurcation, where one slow mode is
 * left: the state then creeps along a curve to the first rest on it, and implicit Euler steps follow it there
 * (pseudo-transient continuation: Kelley and Keyes, SIAM J. Numer. Anal. 35, 1998).
 */
final class Settling {
    /**
     * Where the short cuts led.
     *
     * @param arrived whether that is a state of rest
     * @param crept whether the slow curve was followed
     */
    record Outcome(LinearModel model, boolean arrived, boolean crept) {
        /** Creeping errs across a family of rests, where nothing draws it back; so a marginal end is not trusted. */
        boolean certain() {
            return arrived && (!crept || model.modes().stability() == Stability.STABLE);
        }
    }

    private static final double NEWTON = Double.POSITIVE_INFINITY;
    private static final double LONGEST_JUMP = 0.02;
    private static final double LONGEST_STEP = 0.25;
    private static final double NONLINEARITY = 0.1;
    private static final double NEGLIGIBLE = 1e-7;
    private static final int MAX_STEPS = 500;

    /** Each step on a return map costs several runs. */
    private static final int MAX_RETURN_STEPS = 120;

    private static final int MAX_HALVINGS = 80;
    private static final int MAX_CORRECTIONS = 10;

    private final Motion motion;
    private final double[] lower;

    Settling(Motion motion, double[] lower) {
        this.motion = motion;
        this.lower = lower;
    }

    /** Takes the short cuts from a point, creeping for as long as {@code mayCreep} allows. */
    Optional<Outcome> from(double[] start, Predicate<LinearModel> mayCreep) {
        return motion.linearize(start).map(model -> follow(model, mayCreep));
    }

    /** Newton's method from a point near a rest, without asking whether the motion goes there. */
    Optional<LinearModel> polish(LinearModel start) {
        LinearModel model = start;
        double previous = Double.POSITIVE_INFINITY;
        for (int k = 0; k < MAX_CORRECTIONS && !model.atRest(); k++) {
            double[] step = model.step(NEWTON);
            double length = model.length(step);
            if (!(length < previous) || previous < 1e-14) {
                break;
            }
            previous = length;
            Optional<LinearModel> next = motion.linearize(landing(model, step));
            if (next.isEmpty()) {
                return next;
            }
            model = next.get();
        }
        return Optional.of(model)
                .filter(end -> end.atRest() || end.length(end.step(NEWTON)) < NEGLIGIBLE)
                .map(this::atBounds);
    }

    /** Towards a multiple root at a bound each step covers only a share of the way, so the bound itself is tried. */
    private LinearModel atBounds(LinearModel model) {
        double[] point = model.point().clone();
        for (int i : model.free()) {
            point[i] = point[i] - lower[i] < 10 * NEGLIGIBLE * model.sizes()[i] ? lower[i] : point[i];
        }
        if (Arrays.equals(point, model.point())) {
            return model;
        }
        return motion.linearize(point)
                .filter(bound -> bound.atRest() && bound.modes().stability() != Stability.UNSTABLE)
                .orElse(model);
    }

    private Outcome follow(LinearModel start, Predicate<LinearModel> mayCreep) {
        LinearModel model = start;
        for (int k = 0; k < (start.modes().discrete() ? MAX_RETURN_STEPS : MAX_STEPS); k++) {
            Optional<LinearModel> rest = jump(model, k > 0);
            if (rest.isPresent()) {
                return new Outcome(rest.get(), true, k > 0);
            }
            boolean slow = model.modes().separated() && (k > 0 || onSlowCurve(model)) && mayCreep.test(model);
            Optional<LinearModel> next = slow ? creep(model) : Optional.empty();
            if (next.isEmpty()) {
                return new Outcome(model, false, k > 0);
            }
            model = next.get();
        }
        return new Outcome(model, false, true);
    }

    private Optional<LinearModel> jump(LinearModel model, boolean creeping) {
        if (model.atRest()) {
            return Optional.of(model);
        }
        if (model.modes().growth() >= 0) {
            return Optional.empty();
        }
        double[] step = model.step(NEWTON);
        double length = model.length(step);
        // At a multiple root the motion never becomes linear, however near it is.
        boolean there = length < (creeping ? NEGLIGIBLE : 1e-12);
        if (there
                || (length <= LONGEST_JUMP
                        && linear(model, NEWTON, step, model.modes().damping()))) {
            return polish(model).filter(rest -> rest.modes().stability() != Stability.UNSTABLE);
        }
        return Optional.empty();
    }

    private static boolean onSlowCurve(LinearModel model) {
        double gap = model.modes().gap();
        return Double.isInfinite(gap) || model.length(model.step(1 / gap)) <= LONGEST_JUMP;
    }

    private Optional<LinearModel> creep(LinearModel model) {
        double slowest = model.modes().slowest().getReal();
        // An implicit step that is long beside a growing mode would turn it round.
        double duration =
                Math.min((slowest > 0 ? 0.5 : 4) / Math.abs(slowest), 1e9 / model.length(model.displacement()));
        for (int k = 0; k < MAX_HALVINGS && duration * model.modes().gap() > 1; k++, duration /= 2) {
            double[] step = model.step(duration);
            if (model.length(step) <= LONGEST_STEP && linear(model, duration, step, 1)) {
                return motion.linearize(landing(model, step));
            }
        }
        return Optional.empty();
    }

    /** Whether the linear model holds over a step. A rare state is judged by its own size, as it may yet invade. */
    private boolean linear(LinearModel model, double duration, double[] step, double damping) {
        double[] weights = model.sizes().clone();
        for (int i : model.free()) {
            double room = model.point()[i] - lower[i];
            weights[i] = Math.min(weights[i], Math.max(Math.max(room, step[i]), 1e-5 * weights[i]));
            if (-step[i] > room + NONLINEARITY * weights[i]) {
                return false;
            }
        }
        double[] end = landing(model, step);
        double[] correction = model.correction(duration, end, motion.displacement(end));
        return Vectors.scaledNorm(correction, weights) <= NONLINEARITY * damping * Vectors.scaledNorm(step, weights);
    }

    /** The end of a step. A state that it takes almost all the way to its bound, or to zero, lands exactly there. */
    private double[] landing(LinearModel model, double[] step) {
        double[] end = Vectors.plus(model.point(), 1, step);
        for (int i : model.free()) {
            double room = model.point()[i] - lower[i];
            boolean extinct =
                    room == 0 ? model.displacement()[i] <= 0 : Double.isFinite(room) && end[i] - lower[i] < 1e-3 * room;
            if (extinct || end[i] < lower[i]) {
                end[i] = lower[i];
            } else if (lower[i] < 0 && Math.abs(end[i]) < 1e-14 * model.sizes()[i]) {
                end[i] = 0;
            }
        }
        return end;
    }
}
