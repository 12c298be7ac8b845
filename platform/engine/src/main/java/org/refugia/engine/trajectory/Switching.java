package org.refugia.engine.trajectory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.refugia.engine.trajectory.Sliding.Surface;
import org.refugia.internal.support.text.Suggestions;

/** Changes the modes where a trajectory meets a switch, and decides whether it crosses or slides. */
final class Switching {
    private final Course course;
    private final Regime regime;
    private final Resolution resolution;
    private final Branches branches;
    private final List<Switch> switches;
    private int lastChanged = -1;

    Switching(Course course, Regime regime, Resolution resolution) {
        this.course = course;
        this.regime = regime;
        this.resolution = resolution;
        branches = regime.branches;
        switches = branches.equations.switches;
    }

    /** Takes every mode from the current point: at the start, and after a jump. */
    void reset() {
        BitSet all = new BitSet();
        all.set(0, switches.size());
        regime.slideOn(List.of());
        Arrays.fill(regime.slack, 0);
        branches.settle(course.time, course.state, regime.modes, all);
    }

    /** Changes each mode that no longer holds, inner switches first, and ends the slides that are over. */
    void update() {
        for (int k = firstBroken(0); k >= 0; k = firstBroken(k + 1)) {
            cross(k);
            lastChanged = k;
        }
        for (Sliding sliding = regime.sliding(); sliding != null; sliding = regime.sliding()) {
            regime.rates(course.time, course.state, new double[course.size]);
            int left = sliding.firstLeft();
            if (left < 0) {
                return;
            }
            leave(left, sliding.shares[left] > 1);
        }
    }

    /** The switch that changed last, as the model has it. */
    String lastChanged() {
        return lastChanged < 0 ? "a bound" : describe(lastChanged);
    }

    private String describe(int index) {
        return "'" + Suggestions.abridge(switches.get(index).source().toString()) + "'";
    }

    private int firstBroken(int from) {
        for (int k = from; k < switches.size(); k++) {
            if (!regime.keeps(k, argument(k))) {
                return k;
            }
        }
        return -1;
    }

    private void cross(int lead) {
        double[] before = regime.modes.clone();
        double[] gradient = gradient(lead);
        boolean maySlide = switches.get(lead).onStates() && switches.get(lead).jumps();
        double approach = maySlide ? speed(gradient) : 0;
        BitSet members = sameSurface(lead, gradient);
        for (int k = lead; k >= 0; k = members.nextSetBit(k + 1)) {
            regime.modes[k] = switches.get(k).mode(argument(k));
            regime.slack[k] = branches.equations.triggers.get(k) ? 0 : uncertainty(k);
        }
        settleOuter(members);
        double direction = regime.modes[lead] - before[lead];
        if (direction * approach > 0 && direction * speed(gradient) < 0) {
            slide(new Surface(members, before));
        }
    }

    /** The switches that change here for the same reason, as {@code x > a} and {@code x <= a} do. */
    private BitSet sameSurface(int lead, double[] gradient) {
        BitSet members = new BitSet();
        members.set(lead);
        for (int k = lead + 1; switches.get(lead).onStates() && k < switches.size(); k++) {
            Switch other = switches.get(k);
            boolean changes = other.onStates() && !other.inner().intersects(members) && !regime.keeps(k, argument(k));
            members.set(k, changes && areParallel(gradient, gradient(k)));
        }
        return members;
    }

    private void slide(Surface surface) {
        regime.slideOn(Sliding.with(regime.surfaces(), surface));
        Sliding sliding = regime.sliding();
        if (sliding != null && !sliding.isAdditive(course.time, course.state, regime.modes)) {
            while (regime.surfaces().size() > 1) {
                leave(0, false);
            }
        }
        course.warn(
                "slide",
                "from " + course.now() + " the trajectory slides along the switch " + describe(surface.lead())
                        + ", whose two sides push towards each other; the rates are the mixture that stays on it, but a"
                        + " quantity that holds the switch shows one side only");
    }

    private void leave(int index, boolean toFarSide) {
        List<Surface> remaining = new ArrayList<>(regime.surfaces());
        Surface surface = remaining.remove(index);
        regime.slideOn(remaining);
        if (toFarSide) {
            surface.crossIn(regime.modes);
        }
        settleOuter(surface.members());
        for (int k = surface.lead(); k >= 0; k = surface.members().nextSetBit(k + 1)) {
            // The state may have drifted off a curved surface, to either side.
            regime.slack[k] = Math.max(Double.MIN_NORMAL, uncertainty(k));
            while (!regime.keeps(k, argument(k)) && Double.isFinite(regime.slack[k])) {
                regime.slack[k] *= 4;
            }
        }
    }

    private void settleOuter(BitSet changed) {
        BitSet outer = branches.outerTo(changed);
        List<Surface> surfaces = new ArrayList<>(regime.surfaces());
        // A surface that depends on these switches has just moved away from the state.
        if (surfaces.removeIf(surface -> surface.members().intersects(outer))) {
            regime.slideOn(surfaces);
        }
        branches.settle(course.time, course.state, regime.modes, outer);
    }

    private double argument(int index) {
        return branches.arguments(course.time, course.state, regime.modes)[index];
    }

    /** The gradient of a switch on the states. That of any other is never needed, and is left zero. */
    private double[] gradient(int index) {
        double[] gradient = new double[course.size + 1];
        if (switches.get(index).onStates()) {
            branches.gradient(index, course.time, course.state, regime.modes, gradient);
        }
        return gradient;
    }

    private double speed(double[] gradient) {
        double[] rates = new double[course.size];
        regime.rates(course.time, course.state, rates);
        return gradient[course.size] + Sliding.along(gradient, rates, regime.held);
    }

    /** How much the error allowed in the states can move a switch's argument. */
    private double uncertainty(int index) {
        double[] gradient = gradient(index);
        double sum = 0;
        for (int i = 0; i < course.size; i++) {
            sum += Math.abs(gradient[i]) * resolution.allowedError(i, course.state[i]);
        }
        return Double.isFinite(sum) ? sum : 0;
    }

    private static boolean areParallel(double[] a, double[] b) {
        int largest = 0;
        for (int i = 0; i < a.length; i++) {
            largest = Math.abs(a[i]) > Math.abs(a[largest]) ? i : largest;
        }
        double ratio = b[largest] / a[largest];
        for (int i = 0; i < a.length; i++) {
            if (!(Math.abs(b[i] - ratio * a[i]) <= 1e-6 * Math.abs(b[i]))) {
                return false;
            }
        }
        return true;
    }
}
