package org.refugia.plugin.policy.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.plugin.policy.path.Path;
import org.refugia.plugin.policy.path.Piece;
import org.refugia.plugin.policy.path.Schedule;
import org.refugia.plugin.policy.problem.ScaledProblem;
import org.refugia.plugin.policy.problem.Units;
import org.refugia.system.Simulator;
import org.refugia.system.Step;

/** One simulation from the initial state, leg by leg, that keeps its path and its discounted rent. */
final class Voyage {
    /** A path that goes on for longer is still valued, but no longer kept. */
    private static final int MOST_PIECES = 50_000;

    private final ScaledProblem problem;
    private final Units units;
    private final DrivenSystem driven;
    private final Simulator simulator;
    private final List<Piece> pieces = new ArrayList<>();

    /** The first of each kind, by its text without the time, as every leg would repeat it. */
    private final Map<String, String> warnings = new LinkedHashMap<>();

    private Guard guard = (at, reached) -> {};
    private double time;
    private double[] point;
    private double value;
    private double restingRent = Double.NaN;

    Voyage(ScaledProblem problem, DrivenSystem driven, Simulator simulator) {
        this.problem = problem;
        this.driven = driven;
        this.simulator = simulator;
        units = problem.units();
        point = problem.start();
    }

    /** Shows the guard the end of each further step. */
    void watch(Guard watcher) {
        guard = watcher;
    }

    double time() {
        return time;
    }

    double[] point() {
        return point;
    }

    double value() {
        return value;
    }

    Outcome outcome(Schedule schedule, double gap, boolean steered) {
        return new Outcome(
                value, restingRent, new Path(pieces), schedule, gap, steered, List.copyOf(warnings.values()));
    }

    /** Adds the steady rent from now on, and what is left of the approach at the steady shadow prices. */
    void closeAt(double[] steady) {
        double remainder = 0;
        for (int i = 0; i < problem.states(); i++) {
            remainder += steady[problem.price(i)] * (point[i] - steady[i]);
        }
        restingRent = driven.rentAt(steady);
        double discount = problem.discount();
        value += discount > 0
                ? Math.exp(-discount * time) * (restingRent / discount + remainder)
                : remainder - restingRent * time;
    }

    /** Adds the mean rent since an earlier time, as if it lasted for ever. */
    void closeAsSince(double earlier, double valueThen) {
        double discount = problem.discount();
        value += discount > 0 ? (value - valueThen) / Math.expm1(discount * (time - earlier)) : Double.NaN;
    }

    /** Holds the efforts of a point until a time, or until a condition first holds. */
    void hold(double[] efforts, double until, Predicate<double[]> stop) {
        if (until > time) {
            double[][] none = new double[problem.efforts()][problem.states()];
            new Leg(Piece.through(time, until, any -> efforts), none, stop).run();
        }
    }

    /** Follows the next piece of a plan. Each effort falls by its gains times the states' excess over the plan's. */
    void follow(Piece planned, double[][] gains) {
        new Leg(planned, gains, any -> false).run();
    }

    /** Ends a voyage, by throwing, at a point that it must not reach. */
    interface Guard {
        void check(double time, double[] point);
    }

    private final class Leg {
        private final Piece law;
        private final double[][] gains;
        private final Predicate<double[]> stop;
        private final double[] state = new double[driven.dimension()];
        private double earned;

        Leg(Piece planned, double[][] gains, Predicate<double[]> stop) {
            this.gains = gains;
            this.stop = stop;
            double[][] nodes = Arrays.stream(planned.nodes())
                    .map(node -> withFeedback(node.clone(), 1))
                    .toArray(double[][]::new);
            law = new Piece(planned.start(), planned.end(), nodes);
        }

        void run() {
            double from = units.modelTime(law.start());
            double to = units.modelTime(law.end());
            if (to > from) {
                simulator
                        .run(driven.at(point, law, gains), from, to, step -> accept(step, step.end() >= to))
                        .warnings()
                        .forEach(warning -> warnings.putIfAbsent(warning.replaceAll("t = [^ ,]+", ""), warning));
                value += Math.exp(-problem.discount() * law.start()) * earned;
            }
        }

        private boolean accept(Step step, boolean last) {
            double end = last ? law.end() : units.scaledTime(step.end());
            if (!(end > time)) {
                return true;
            }
            Piece piece = Piece.through(time, end, at -> sample(step, at));
            int node = 1;
            while (node < piece.nodes().length && !stop.test(piece.nodes()[node])) {
                node++;
            }
            boolean stops = node < piece.nodes().length;
            if (stops) {
                end = Path.onset(piece, piece.timeOf(node - 1), piece.timeOf(node), stop);
                piece = Piece.through(time, end, at -> sample(step, at));
            }
            if (pieces.size() < MOST_PIECES && end > time) {
                pieces.add(piece);
            }
            time = end;
            point = sample(step, end);
            earned = driven.earned(state);
            guard.check(time, point);
            return !stops;
        }

        private double[] sample(Step step, double at) {
            step.interpolate(Math.max(step.start(), Math.min(step.end(), units.modelTime(at))), state);
            double[] sample = law.at(at);
            for (int i = 0; i < problem.states(); i++) {
                sample[i] = state[i] / units.states()[i];
            }
            withFeedback(sample, -1);
            for (int j = 0; j < gains.length; j++) {
                double effort = sample[problem.effort(j)];
                sample[problem.effort(j)] = Math.max(problem.lower(j), Math.min(problem.upper(j), effort));
            }
            return sample;
        }

        private double[] withFeedback(double[] changed, double sign) {
            for (int j = 0; j < gains.length; j++) {
                changed[problem.effort(j)] += sign * Vectors.dot(gains[j], changed);
            }
            return changed;
        }
    }
}
