package org.refugia.plugin.policy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.refugia.Analysis;
import org.refugia.fault.ComputationException;
import org.refugia.plugin.policy.transcription.Transcriber;
import org.refugia.plugin.policy.transcription.Transcript;

/** The first guesses, each improved to a local maximum on a rough mesh. */
record Starts(List<Start> all) {
    /** One guess; its solution is empty if the model could not be followed under it. */
    record Start(String name, Optional<Transcript> solution) {}

    /** Rough values that differ by less, relatively, are taken for the same maximum. */
    private static final double SAME = 1e-4;

    /** A rough mesh can understate a policy with many switches by this share. */
    private static final double CLOSE = 0.01;

    static Starts of(Setting setting, Transcriber transcriber, Analysis analysis) {
        int count = Math.toIntExact(analysis.get(PolicyAnalyzer.STARTS));
        List<Start> starts = new ArrayList<>();
        for (double[] target :
                setting.targets().subList(0, Math.min(count, setting.targets().size()))) {
            starts.add(new Start("steady state " + (starts.size() + 1), transcriber.towards(target)));
        }
        for (int k = 0; starts.size() < count || (k < 3 && solved(starts).isEmpty()); k++) {
            analysis.progress(0.5 * Math.min(1, (double) starts.size() / count));
            Guess guess = Guess.number(k, setting.restless());
            starts.add(new Start(guess.name(), transcriber.fromEfforts(time -> guess.at(setting.problem(), time))));
        }
        if (solved(starts).isEmpty()) {
            throw new ComputationException("under none of the " + starts.size() + " first guesses at a policy do the"
                    + " states stay within their bounds, with finite rates and rent; try simulate to see why");
        }
        return new Starts(starts);
    }

    /** The distinct maxima that are too close to the best to be ranked on a rough mesh, the best first. */
    List<Transcript> contenders() {
        List<Transcript> distinct = new ArrayList<>();
        for (Transcript solution : solved(all)) {
            if (distinct.stream().noneMatch(earlier -> same(earlier, solution))) {
                distinct.add(solution);
            }
        }
        distinct.sort(Comparator.comparingDouble(Transcript::value).reversed());
        double best = distinct.get(0).value();
        distinct.removeIf(other -> other.value() < best - CLOSE * Math.abs(best));
        return distinct;
    }

    /** The number of starts that led to the same maximum as this one. */
    long agreeingWith(Transcript solution) {
        return solved(all).stream().filter(other -> same(solution, other)).count();
    }

    private static boolean same(Transcript one, Transcript other) {
        return Math.abs(one.value() - other.value()) < SAME * Math.min(10, 1 + Math.abs(other.value()));
    }

    private static List<Transcript> solved(List<Start> starts) {
        return starts.stream().flatMap(start -> start.solution().stream()).toList();
    }
}
