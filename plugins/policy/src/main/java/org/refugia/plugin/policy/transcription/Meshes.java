package org.refugia.plugin.policy.transcription;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.refugia.plugin.policy.problem.Breakpoints;
import org.refugia.plugin.policy.problem.Horizon;
import org.refugia.plugin.policy.problem.ScaledProblem;

/** Lays out a first mesh, and divides the intervals of a solution where it is not yet sharp. */
final class Meshes {
    static final int MOST_INTERVALS = 4000;

    /** Each interval is longer than the one before by this share, as a path slows down near its steady state. */
    private static final double GROWTH = 0.06;

    private static final int FEWEST_INTERVALS = 80;
    private static final double LONGEST_IN_DISCOUNT_TIMES = 0.5;

    /** A relative change of effort from one interval to the next that calls for shorter ones. */
    private static final double JUMP = 0.03;

    private static final double SAME_TIME = 1e-10;
    private static final double AT_LIMIT = 1e-4;

    /** A step this wrong is divided wherever it lies, or the search would exploit it to wipe out a stock. */
    private static final double GROSS_ERROR = 0.03;

    private Meshes() {}

    /**
     * A mesh that is fine at the start, and at the end of a finite horizon too. No interval spans a jump in time.
     *
     * @param restless whether the path is not expected to come to rest, so that it must be resolved throughout
     */
    static List<Interval> graded(ScaledProblem problem, Horizon horizon, boolean restless) {
        double end = horizon.end();
        double longest = Math.min(
                LONGEST_IN_DISCOUNT_TIMES / problem.discount(), horizon.infinite() ? end / 20 : end / FEWEST_INTERVALS);
        if (restless) {
            longest = Math.min(longest, Math.max(0.125, 3 * end / MOST_INTERVALS));
        }
        double shortest = Math.min(longest, shortest(problem));
        List<Interval> mesh = new ArrayList<>();
        NavigableSet<Double> stops = new TreeSet<>(Breakpoints.of(problem, end));
        stops.removeIf(stop -> stop > end * (1 - SAME_TIME));
        stops.add(end);
        double time = 0;
        while (time < end) {
            double fromEdge = horizon.infinite() ? time : Math.min(time, end - time);
            double length = Math.min(longest, shortest + GROWTH * fromEdge);
            double stop = Objects.requireNonNullElse(stops.higher(time + SAME_TIME * Math.min(1, end)), end);
            double next = time + 1.5 * length > stop ? stop : time + length;
            mesh.add(Interval.of(time, next, problem.discount()));
            time = next;
        }
        return mesh;
    }

    /**
     * The mesh of a solution with some intervals divided, or with as many as before if none needs it.
     *
     * @param tolerance of {@link RadauStep#error}
     * @param atJumps whether to divide intervals next to a change of effort too
     */
    static List<Interval> divided(
            ScaledProblem problem, Horizon horizon, List<RadauStep> steps, double tolerance, boolean atJumps) {
        List<Interval> mesh = new ArrayList<>();
        int spare = MOST_INTERVALS - steps.size();
        for (int k = 0; k < steps.size(); k++) {
            Interval interval = steps.get(k).interval();
            boolean trusted = interval.start() < horizon.trusted();
            double error = steps.get(k).error();
            int parts = (int) Math.min(4, Math.ceil(Math.pow(error / (trusted ? tolerance : GROSS_ERROR), 0.25)));
            parts = Math.max(parts, atJumps && trusted ? partsForJumps(problem, steps, k) : 1);
            if (error < GROSS_ERROR) {
                parts = Math.max(1, Math.min(parts, spare + 1));
            }
            spare -= parts - 1;
            mesh.addAll(split(interval, parts, problem.discount()));
        }
        return mesh;
    }

    static List<Interval> split(Interval interval, int parts, double discount) {
        if (parts == 1) {
            return List.of(interval);
        }
        List<Interval> pieces = new ArrayList<>();
        double start = interval.start();
        for (int part = 1; part <= parts; part++) {
            double end = part == parts ? interval.end() : interval.start() + interval.length() * part / parts;
            pieces.add(Interval.of(start, end, discount));
            start = end;
        }
        return pieces;
    }

    /** Short enough to see the greatest effort at work, and not blind to the fastest motion. */
    private static double shortest(ScaledProblem problem) {
        double rate = Math.max(1, Math.min(problem.units().fastest() / 10, 100));
        for (int j = 0; j < problem.efforts(); j++) {
            rate = Math.max(rate, Math.min((problem.upper(j) - problem.lower(j)) / 4, 1e4));
        }
        return 0.04 / rate;
    }

    private static int partsForJumps(ScaledProblem problem, List<RadauStep> steps, int k) {
        int parts = 1;
        for (int j = 0; j < problem.efforts(); j++) {
            double own = steps.get(k).start()[problem.effort(j)];
            for (int other = Math.max(0, k - 1); other <= Math.min(steps.size() - 1, k + 1); other++) {
                double theirs = steps.get(other).start()[problem.effort(j)];
                double jump = Math.abs(own - theirs) / Math.max(1, Math.min(own, theirs) - problem.lower(j));
                boolean switches = problem.regime(j, own, AT_LIMIT) != problem.regime(j, theirs, AT_LIMIT);
                parts = Math.max(parts, switches ? 3 : jump > JUMP ? 2 : 1);
            }
        }
        return parts;
    }
}
