package org.refugia.plugin.economics.sustained;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refugia.internal.numerics.continuation.Corrector;
import org.refugia.internal.numerics.continuation.CurveFollower;
import org.refugia.internal.numerics.continuation.CurvePath;
import org.refugia.internal.numerics.continuation.CurvePoint;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.internal.numerics.roots.RestingState;
import org.refugia.plugin.economics.sustained.SustainedCurve.Ending;
import org.refugia.plugin.economics.sustained.SustainedCurve.Loss;

/** Follows steady states as effort rises: through folds, and onto another branch where a stock is lost or invades. */
final class CurveTracer {
    private static final double STEP = 0.1;
    private static final int MAX_STEPS = 3000;

    /** The level, in its scales, that stands for an effort without bound. */
    private static final double FAR = 1e6;

    /** A stock that is still present at this share of its size only dwindles, and is never lost. */
    private static final double DWINDLED = 1e-60;

    private static final double RARE = 1e-6;

    private final Runnable checkCancelled;
    private final int level;
    private final List<Stretch> stretches = new ArrayList<>();
    private final List<Loss> losses = new ArrayList<>();
    private Community community;
    private Ending ending = Ending.STALLED;

    /** The steady state at the greatest effort so far, and its level. Past a fold, that is where stocks are lost. */
    private Sustained farthest;

    private double farthestLevel;

    CurveTracer(Community community, double[] start, Runnable checkCancelled) {
        this.community = community;
        this.checkCancelled = checkCancelled;
        level = community.level();
        farthest = community.describe(start);
    }

    SustainedCurve trace(double[] start, int rivals) {
        Sustained first = farthest;
        Optional<CurvePoint> next = enter(start);
        while (next.isPresent() && stretches.size() < 4 * level + 4) {
            ending = Ending.STALLED;
            next = follow(next.get());
        }
        return new SustainedCurve(first, stretches, losses, ending, rivals);
    }

    /** Starts on the branch through a steady state, toward more effort; nowhere, if effort no longer acts. */
    private Optional<CurvePoint> enter(double[] point) {
        community = community.withAbsent(community.atBounds(point));
        double[] onward = new double[point.length];
        onward[level] = 1;
        // An effort such as E² has no slope at zero, and one such as √E an infinite one.
        double[] beyond = Vectors.plus(point, 1e-9 * community.sizes()[level], onward);
        if (community.feedsAbsent(beyond)) {
            double[] fed = community.settle(beyond);
            community = community.withAbsent(community.atBounds(fed));
            return Corrector.correct(community, fed, onward);
        }
        if (!community.isFished(beyond)
                && (!stretches.isEmpty() || community.absent().cardinality() == level)) {
            ending = Ending.COLLAPSE;
            return Optional.empty();
        }
        return Corrector.correct(community, point, onward)
                .or(() -> Corrector.correct(community, beyond, onward))
                .flatMap(entered -> keepOrLose(point, entered));
    }

    /** A stock that only another held in check, like Lotka and Volterra's prey, has no steady state left but zero. */
    private Optional<CurvePoint> keepOrLose(double[] before, CurvePoint entered) {
        double[] bounds = community.bounds();
        int[] gone = present()
                .filter(i -> Double.isFinite(bounds[i]) && room(entered, i) < RARE * (before[i] - bounds[i]))
                .toArray();
        double[] left = before.clone();
        Arrays.stream(gone).forEach(i -> left[i] = bounds[i]);
        return gone.length == 0 ? Optional.of(entered) : lose(left);
    }

    /** Adds one stretch, and returns the start of the next. */
    private Optional<CurvePoint> follow(CurvePoint start) {
        CurvePath path = new CurveFollower(community, STEP, MAX_STEPS, checkCancelled).follow(start, this::inside);
        int end = path.points().size() - 1;
        CurvePoint outside = path.points().get(end);
        double limit = community.ray().length();
        Optional<CurvePath.Zero> invasion = community.invasionRate(outside.values()) > 0
                ? last(path.zeros(point -> community.invasionRate(point.values()), 0))
                : Optional.empty();
        if (invasion.isPresent() && invasion.get().point().value(level) <= limit) {
            return invade(add(path, invasion.get()));
        } else if (outside.value(level) > limit || outside.value(level) < 0) {
            boolean returned = outside.value(level) < 0;
            add(path, last(path.passes(level, returned ? 0 : limit)).orElse(new CurvePath.Zero(0, start)));
            ending = returned ? Ending.STALLED : Ending.LIMIT;
            return returned ? jump() : Optional.empty();
        }
        int vanishing = vanishing(outside);
        if (vanishing >= 0) {
            return lose(add(path, end, limit(outside, vanishing)));
        }
        add(path, end, outside.values());
        if (path.last() == CurvePath.End.LEFT && !community.feedsAbsent(outside.values())) {
            ending = Ending.ENDLESS;
            return Optional.empty();
        }
        return jump();
    }

    private boolean inside(CurvePoint point) {
        double[] sizes = community.sizes();
        return point.value(level) >= 0
                && point.value(level) <= Math.min(community.ray().length(), FAR * sizes[level])
                && vanishing(point) < 0
                && !community.feedsAbsent(point.values())
                && present().allMatch(i -> room(point, i) > DWINDLED * sizes[i] && point.value(i) < sizes[i] / DWINDLED)
                && community.invasionRate(point.values()) <= 0;
    }

    /** A stock that the tangent takes to its bound within a negligible change of effort; -1 if there is none. */
    private int vanishing(CurvePoint point) {
        double negligible = 1e-7 * Math.max(point.value(level), community.sizes()[level]);
        return present()
                .filter(i -> fading(point, i, RARE))
                .filter(i -> room(point, i) * Math.abs(point.tangent()[level] / point.tangent()[i]) <= negligible)
                .findFirst()
                .orElse(-1);
    }

    /** The point at which that stock, and those that fade with it, are gone. */
    private double[] limit(CurvePoint point, int vanishing) {
        double[] limit =
                Vectors.plus(point.values(), -room(point, vanishing) / point.tangent()[vanishing], point.tangent());
        present()
                .filter(i -> fading(point, i, 100 * RARE))
                .forEach(i -> limit[i] = community.bounds()[i]);
        limit[level] = Math.max(0, limit[level]);
        return limit;
    }

    private boolean fading(CurvePoint point, int state, double share) {
        return point.tangent()[state] < 0
                && room(point, state) < share * community.sizes()[state];
    }

    private Optional<CurvePoint> lose(double[] point) {
        recordLoss(point);
        return enter(point);
    }

    private Optional<CurvePoint> invade(double[] point) {
        double[] direction = community.invasion(point);
        double[] guess = Vectors.plus(point, RARE, direction);
        community = community.withAbsent(community.atBounds(guess));
        return Corrector.correct(community, guess, direction);
    }

    /** The branch goes no further, so the system falls to whichever steady state is left just beyond it. */
    private Optional<CurvePoint> jump() {
        double beyond = 1.001 * farthestLevel;
        if (beyond > community.ray().length() || beyond == 0) {
            return Optional.empty();
        }
        Optional<RestingState> rest =
                RestingState.of(community.fishery().systemAt(community.ray().at(beyond)), checkCancelled);
        double[] last = stretches.get(stretches.size() - 1).last();
        if (rest.isEmpty() && last[level] >= farthestLevel) {
            return Optional.empty();
        }
        // Under a fixed quota no steady state is left at all: the stocks are driven to their bounds.
        double[] point = Arrays.copyOf(rest.map(RestingState::states).orElse(community.bounds()), level + 1);
        point[level] = beyond;
        return lose(point);
    }

    private void recordLoss(double[] point) {
        BitSet lost = community.atBounds(point);
        lost.andNot(community.absent());
        if (!lost.isEmpty()) {
            List<String> names = community.fishery().system().stateNames();
            losses.add(new Loss(lost.stream().mapToObj(names::get).toList(), farthest));
        }
    }

    private double[] add(CurvePath path, CurvePath.Zero end) {
        return add(path, end.position(), end.point().values());
    }

    private double[] add(CurvePath path, double end, double[] last) {
        Stretch stretch = new Stretch(community, path, end, last);
        stretches.add(stretch);
        stretch.turns().forEach(turn -> reach(turn.values()));
        reach(last);
        return last;
    }

    private void reach(double[] point) {
        if (point[level] >= farthestLevel) {
            farthestLevel = point[level];
            farthest = community.describe(point);
        }
    }

    private IntStream present() {
        return IntStream.range(0, level).filter(i -> !community.absent().get(i));
    }

    private double room(CurvePoint point, int state) {
        return point.value(state) - community.bounds()[state];
    }

    private static Optional<CurvePath.Zero> last(List<CurvePath.Zero> zeros) {
        return zeros.isEmpty() ? Optional.empty() : Optional.of(zeros.get(zeros.size() - 1));
    }
}
