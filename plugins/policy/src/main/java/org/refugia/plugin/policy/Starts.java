package org.refugia.plugin.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.refugia.Analysis;
import org.refugia.fault.ComputationException;
import org.refugia.plugin.policy.problem.ScaledProblem;
import org.refugia.plugin.policy.transcription.Transcriber;
import org.refugia.plugin.policy.transcription.Transcript;

/** The first guesses, each improved to a local maximum on a rough mesh. */
record Starts(List<Start> all) {
    /** One guess; its solution is empty if the model could not be followed under it. */
    record Start(String name, Optional<Transcript> solution) {}

    /** Rough values that differ by less, relatively, are taken for the same maximum. */
    private static final double SAME = 1e-4;

    /** A heavy effort, in units of the effort. */
    private static final double HEAVY = 3;

    static Starts of(Setting setting, Transcriber transcriber, Analysis analysis) {
        int count = Math.toIntExact(analysis.get(PolicyAnalyzer.STARTS));
        List<Start> starts = new ArrayList<>();
        for (double[] target :
                setting.targets().subList(0, Math.min(count, setting.targets().size()))) {
            starts.add(new Start("steady state " + (starts.size() + 1), transcriber.towards(target)));
        }
        ScaledProblem problem = setting.problem();
        for (int k = 0; starts.size() < count || (k < 3 && solved(starts).isEmpty()); k++) {
            analysis.progress(0.5 * Math.min(1, (double) starts.size() / count));
            int guess = k;
            String name = k == 0 ? "least effort" : k == 1 ? "heavy effort" : "random " + (k - 1);
            starts.add(new Start(name, transcriber.fromEfforts(time -> point(problem, j -> effort(guess, j, time)))));
        }
        if (solved(starts).isEmpty()) {
            throw new ComputationException("under none of the " + starts.size() + " first guesses at a policy do the"
                    + " states stay within their bounds, with finite rates and rent; try simulate to see why");
        }
        return new Starts(starts);
    }

    /** The best solution; of equals, the first. */
    Transcript best() {
        return solved(all).stream()
                .reduce((best, next) -> beats(next, best) ? next : best)
                .orElseThrow();
    }

    /** The number of starts that led to the best maximum. */
    long agreeing() {
        return solved(all).stream().filter(other -> !beats(best(), other)).count();
    }

    private static boolean beats(Transcript one, Transcript other) {
        return one.value() > other.value() + SAME * Math.min(10, 1 + Math.abs(other.value()));
    }

    private static List<Transcript> solved(List<Start> starts) {
        return starts.stream().flatMap(start -> start.solution().stream()).toList();
    }

    /** A random guess takes a new value each time that the time doubles. */
    private static double effort(int guess, double effort, double time) {
        if (guess < 2) {
            return guess * HEAVY;
        }
        long seed = (1000L * guess + (long) effort) * 1000 + Math.getExponent(1 + 2 * time);
        return HEAVY * Math.pow(new SplittableRandom(seed).nextDouble(), 2);
    }

    private static double[] point(ScaledProblem problem, DoubleUnaryOperator aboveLeast) {
        double[] point = new double[problem.width()];
        for (int j = 0; j < problem.efforts(); j++) {
            point[problem.effort(j)] = problem.lower(j) + aboveLeast.applyAsDouble(j);
        }
        return point;
    }
}
