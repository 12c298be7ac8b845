package org.refugia.internal.numerics.attractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refugia.fault.ComputationException;
import org.refugia.internal.numerics.attractor.Attractor.Cycle;
import org.refugia.internal.numerics.attractor.Attractor.Equilibrium;
import org.refugia.internal.numerics.attractor.ReturnMap.Orbit;
import org.refugia.internal.numerics.attractor.ReturnMap.Passage;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.internal.numerics.linear.Vectors;

/** Decides whether a trajectory that keeps coming back ends on a periodic orbit, by shooting with a return map. */
final class CycleSearch {
    /** A return within this share of the states' sizes suggests a period. */
    private static final double CLOSE = 0.03;

    /** A spiral that has shrunk to this share of its state, round a focus that does not repel, ends at the focus. */
    private static final double TINY = 3e-3;

    private static final int MAX_CANDIDATES = 3;
    private static final int MAX_FLOW_LAPS = 64;
    private static final int MAX_MAP_LAPS = 512;

    private final Voyage voyage;
    private final RestSearch rests;
    private final ReturnMap map;
    private final Window window;

    /** The window is the stretch of the trajectory that has just ended. */
    CycleSearch(Voyage voyage, RestSearch rests, ReturnMap map, Window window) {
        this.voyage = voyage;
        this.rests = rests;
        this.map = map;
        this.window = window;
    }

    /** Looks for a cycle. If {@code impatient}, it moves the trajectory as far as it can see. */
    Optional<Attractor> find(boolean impatient) {
        // Looking for long cycles may cost about half as much as the window did.
        int limit = voyage.system().definition().discrete() ? MAX_MAP_LAPS : MAX_FLOW_LAPS;
        List<Passage> passages = passages(1 + (int) Math.max(2, Math.min(limit, window.duration() / map.turn() / 2)));
        for (int laps : candidates(passages)) {
            double[] start = passages.get(passages.size() - 1).state();
            ReturnMotion motion = new ReturnMotion(voyage, map, laps, absent(passages));
            Settling.Outcome outcome = new Settling(motion, voyage.lower())
                    .from(start, model -> !spiralsIn(motion, model))
                    .orElse(null);
            if (outcome == null) {
                continue;
            }
            Optional<Attractor> end =
                    stays(outcome.model(), passages, laps) ? judge(motion, outcome, impatient) : Optional.empty();
            if (end.isPresent()) {
                return end;
            }
            if (outcome.crept() && impatient) {
                voyage.moveTo(outcome.model().point());
                break;
            }
        }
        return Optional.empty();
    }

    /** The stable orbit of one lap that Newton's method finds, whether or not the trajectory goes there. */
    Optional<Attractor> nearest() {
        List<Passage> passages = passages(2);
        if (passages.size() < 2) {
            return Optional.empty();
        }
        ReturnMotion motion = new ReturnMotion(voyage, map, 1, absent(passages));
        return motion.linearize(passages.get(1).state())
                .flatMap(new Settling(motion, voyage.lower())::polish)
                .filter(model -> model.modes().stability() == Stability.STABLE)
                .flatMap(model -> describe(motion, model));
    }

    /** An unstable orbit is the end only of a trajectory that has kept to it while a disturbance would have grown. */
    private boolean stays(LinearModel model, List<Passage> passages, int laps) {
        if (model.modes().stability() != Stability.UNSTABLE) {
            return true;
        }
        Passage first = passages.get((passages.size() - 1) % laps);
        double period = passages.get(laps).elapsed() - passages.get(0).elapsed();
        return Math.log1p(model.modes().growth()) * window.duration() / period > RestSearch.DISTURBANCE
                && passages.size() > 2 * laps
                && Vectors.scaledDistance(first.state(), model.point(), model.sizes()) < 1e-6;
    }

    private Optional<Attractor> judge(ReturnMotion motion, Settling.Outcome outcome, boolean impatient) {
        LinearModel model = outcome.model();
        Stability stability = model.modes().stability();
        if (!(outcome.arrived() && stability == Stability.STABLE) && (outcome.arrived() || spiralsIn(motion, model))) {
            // Round a marginal focus, only a spiral that was seen to shrink differs from a family of neutral cycles.
            Optional<Attractor> focus = focus(motion, model)
                    .filter(rest -> rest.stability() == Stability.STABLE || outcome.crept())
                    .map(Attractor.class::cast);
            if (focus.isPresent()) {
                return focus;
            }
        }

        boolean accepted = outcome.certain() || (outcome.arrived() && impatient);
        return accepted ? describe(motion, model) : Optional.empty();
    }

    private boolean spiralsIn(ReturnMotion motion, LinearModel model) {
        return Vectors.scaledDistance(model.sizes(), new double[model.sizes().length], voyage.sizes(model.point()))
                        < TINY
                && focus(motion, model)
                        .filter(rest -> rest.stability() == Stability.STABLE)
                        .isPresent();
    }

    /** The equilibrium inside a tiny orbit, unless it repels. */
    private Optional<Equilibrium> focus(ReturnMotion motion, LinearModel model) {
        if (!(map instanceof Section section)) {
            return Optional.empty();
        }
        int state = section.state();
        return motion.orbit(model.point(), Voyage.COARSE)
                .map(Orbit::window)
                .filter(orbit -> voyage.swing(state, orbit) < 10 * TINY)
                .flatMap(orbit -> rests.near(model.point(), 30 * TINY)
                        .filter(rest ->
                                rest.state()[state] > orbit.min(state) && rest.state()[state] < orbit.max(state)))
                .filter(rest -> rest.stability() != Stability.UNSTABLE);
    }

    /** The orbit with its least period, and with its multipliers against every disturbance. */
    private Optional<Attractor> describe(ReturnMotion motion, LinearModel found) {
        double[] point = found.point();
        return motion.orbit(point, voyage.fine()).flatMap(orbit -> {
            int laps = leastLaps(orbit, found);
            ReturnMotion whole = new ReturnMotion(voyage, motion.map(), laps, new BitSet());
            Modes modes = whole.accurateModes(point).orElse(found.modes());
            if (constant(orbit.window())) {
                return Optional.of(new Equilibrium(point, map.time(), modes.stability(), modes.reported()));
            }
            double period = orbit.passages().get(laps - 1).elapsed();
            double accuracy = modes.spectrum().noise();
            return Optional.of(new Cycle(point, map.time(), period, modes.stability(), modes.reported(), accuracy));
        });
    }

    private static int leastLaps(Orbit orbit, LinearModel model) {
        int all = orbit.passages().size();
        for (int laps = 1; laps < all; laps++) {
            double[] state = orbit.passages().get(laps - 1).state();
            if (all % laps == 0 && Vectors.scaledDistance(state, model.point(), model.sizes()) < 1e-5) {
                return laps;
            }
        }
        return all;
    }

    private boolean constant(Window orbit) {
        double share = voyage.system().definition().discrete() ? 1e-5 : 1e-8;
        return IntStream.range(0, voyage.state().length).allMatch(i -> voyage.swing(i, orbit) <= share);
    }

    private List<Passage> passages(int count) {
        try {
            return map.follow(voyage.state(), count, Voyage.COARSE).passages();
        } catch (ComputationException metByTheTrajectoryNext) {
            return List.of();
        }
    }

    /** The numbers of laps after which the trajectory came close, each much closer than after the one before. */
    private List<Integer> candidates(List<Passage> passages) {
        List<Integer> candidates = new ArrayList<>();
        double closest = CLOSE;
        for (int laps = 1; laps < passages.size() && candidates.size() < MAX_CANDIDATES; laps++) {
            double[] last = passages.get(passages.size() - 1).state();
            double[] sizes = new double[last.length];
            Arrays.setAll(sizes, i -> voyage.size(i, window.magnitude(i)));
            double distance = Vectors.scaledDistance(
                    passages.get(passages.size() - 1 - laps).state(), last, sizes);
            if (distance < closest) {
                candidates.add(laps);
                closest = distance / 10;
            }
        }
        return candidates;
    }

    private BitSet absent(List<Passage> passages) {
        BitSet absent = new BitSet();
        for (int i = 0; i < voyage.state().length; i++) {
            int state = i;
            absent.set(i, passages.stream().allMatch(passage -> passage.state()[state] <= voyage.lower()[state]));
        }
        return absent;
    }
}
