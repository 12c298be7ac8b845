package org.refugia.plugin.policy;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.refugia.Analysis;
import org.refugia.internal.numerics.control.Control;
import org.refugia.internal.numerics.control.Regime;
import org.refugia.plugin.policy.Candidate.Grade;
import org.refugia.plugin.policy.arcs.CanonicalSystem;
import org.refugia.plugin.policy.problem.ScaledProblem;
import org.refugia.plugin.policy.replay.Replay;
import org.refugia.plugin.policy.transcription.Transcriber;
import org.refugia.plugin.policy.transcription.Transcript;

/**
 * The optimal policy and the two simple ones, in scaled units.
 *
 * @param agreeing the number of starts that led to the optimum
 */
record Findings(
        Setting setting,
        CanonicalSystem system,
        Replay replay,
        Starts starts,
        long agreeing,
        Candidate optimum,
        Rivals rivals) {

    private static final int FEW_SWITCHES = 6;
    private static final int CONTENDERS = 3;

    /** Where the approach is slow beside discounting, its later arcs are worth nothing, but are part of the answer. */
    static Findings of(Analysis analysis) {
        Findings findings = of(Setting.of(analysis), analysis);
        while (findings.optimum.grade() == Grade.VERIFIED
                && findings.optimum.plan().rest().isEmpty()
                && findings.optimum.plan().schedule().switches().size() < FEW_SWITCHES) {
            Optional<Findings> longer = findings.setting
                    .prolonged()
                    .map(setting -> of(setting, analysis))
                    .filter(found -> found.optimum.grade() == Grade.VERIFIED);
            if (longer.isEmpty()) {
                break;
            }
            findings = longer.get();
        }
        return findings;
    }

    private static Findings of(Setting setting, Analysis analysis) {
        ScaledProblem problem = setting.problem();
        Transcriber transcriber =
                new Transcriber(problem, setting.horizon(), setting.restless(), analysis::checkCancelled);
        Starts starts = Starts.of(setting, transcriber, analysis);
        CanonicalSystem system = new CanonicalSystem(problem);
        Replay replay = new Replay(problem, setting.horizon(), analysis.simulator());
        List<Transcript> contenders = starts.contenders();
        Function<Transcript, Candidate> search =
                rough -> new PolicySearch(system, setting.horizon(), transcriber, replay, analysis).from(rough);
        Transcript origin = contenders.get(0);
        Candidate optimum = search.apply(origin);
        // Paths without rest differ only in their late pulses, and each is costly to refine.
        for (Transcript other :
                contenders.subList(1, Math.min(contenders.size(), setting.restless() ? 1 : CONTENDERS))) {
            Candidate candidate = search.apply(other);
            if (candidate.beats(optimum)) {
                origin = other;
                optimum = candidate;
            }
        }
        requireAttained(setting, optimum);
        Rivals rivals = Rivals.of(setting, replay);
        return new Findings(
                setting, system, replay, starts, starts.agreeingWith(origin), rivals.floor(optimum), rivals);
    }

    ScaledProblem problem() {
        return setting.problem();
    }

    /** The steady state that the optimal path ends at, or over a finite horizon may pass by. */
    Optional<double[]> destination() {
        return setting.horizon().infinite()
                ? optimum.plan().rest()
                : setting.targets().stream().findFirst();
    }

    /** Whether the optimal path ends at another steady state than the simple policies aim for. */
    boolean endsElsewhere() {
        return setting.endsElsewhere(optimum.plan());
    }

    private static void requireAttained(Setting setting, Candidate optimum) {
        List<Control> controls = setting.problem().source().controls();
        for (int j = 0; j < controls.size(); j++) {
            if (!controls.get(j).hasUpperLimit()
                    && optimum.plan().schedule().pattern().get(j).contains(Regime.MAX)) {
                throw Setting.needsUpperLimit(controls.get(j), "the best policy would take part of the stock at once");
            }
        }
        if (setting.undiscounted() && Double.isNaN(optimum.value())) {
            throw Setting.needsHorizonOrDiscount("the best path found does not come to rest");
        }
    }
}
