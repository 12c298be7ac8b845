package org.refugia.plugin.policy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.refugia.Analysis;
import org.refugia.fault.ComputationException;
import org.refugia.internal.numerics.control.Regime;
import org.refugia.plugin.policy.Candidate.Grade;
import org.refugia.plugin.policy.arcs.CanonicalSystem;
import org.refugia.plugin.policy.arcs.Optimality;
import org.refugia.plugin.policy.arcs.Refinement;
import org.refugia.plugin.policy.path.Plan;
import org.refugia.plugin.policy.path.Schedule;
import org.refugia.plugin.policy.problem.Horizon;
import org.refugia.plugin.policy.replay.Outcome;
import org.refugia.plugin.policy.replay.Replay;
import org.refugia.plugin.policy.transcription.Transcriber;
import org.refugia.plugin.policy.transcription.Transcript;

/** Sharpens a transcription until the arcs read off it refine to a path that meets the maximum principle. */
final class PolicySearch {
    private static final int MAX_MESHES = 7;
    private static final int MAX_AMENDMENTS = 5;

    /** Of all meshes together; it bounds the time that a path with many switches can take. */
    private static final int MOST_INTERVALS = 8000;

    /** How far a transcription's value may be overstated by the errors of its steps. */
    private static final double MESH_ERROR = 1e-4;

    /** Clean arcs are preferred to a transcription that earns less than this much more. */
    private static final double NEGLIGIBLE = 1e-7;

    private final CanonicalSystem system;
    private final Horizon horizon;
    private final Transcriber transcriber;
    private final Replay replay;
    private final Analysis analysis;
    private final double residualTolerance;
    /** The latest solution for each order of arcs, in case none is verified. */
    private final Map<List<List<Regime>>, Plan> extremals = new LinkedHashMap<>();

    PolicySearch(CanonicalSystem system, Horizon horizon, Transcriber transcriber, Replay replay, Analysis analysis) {
        this.system = system;
        this.horizon = horizon;
        this.transcriber = transcriber;
        this.replay = replay;
        this.analysis = analysis;
        residualTolerance = analysis.system().exact() ? 1e-7 : 1e-4;
    }

    Candidate from(Transcript rough) {
        Transcript transcript = transcriber.polished(rough).orElse(rough);
        int intervals = 0;
        for (int mesh = 1; ; mesh++) {
            analysis.progress(0.5 + 0.4 * mesh / MAX_MESHES);
            Refinement refinement = new Refinement(system, horizon, transcript.path(), analysis::checkCancelled);
            Optional<Candidate> verified = verified(refinement, transcript.value());
            if (verified.isPresent()) {
                return verified.get();
            }
            intervals += transcript.path().pieces().size();
            Optional<Transcript> finer = mesh < MAX_MESHES && intervals < MOST_INTERVALS
                    ? transcriber.sharpened(transcript)
                    : Optional.empty();
            if (finer.isEmpty()) {
                Grade grade = transcript.converged() ? Grade.UNREFINED : Grade.UNCONVERGED;
                return orNearMiss(simulated(refinement.unrefined(), grade));
            }
            transcript = finer.get();
        }
    }

    private Optional<Candidate> verified(Refinement refinement, double expected) {
        for (Schedule reading : refinement.readings()) {
            Optional<Plan> plan = refinement.refined(reading);
            for (int amended = 0; plan.isPresent() && !isExtremal(plan.get()); amended++) {
                boolean known = extremals.put(plan.get().schedule().pattern(), plan.get()) != null;
                plan = known || amended == MAX_AMENDMENTS ? Optional.empty() : refinement.amended(plan.get());
            }
            plan.ifPresent(found -> extremals.put(found.schedule().pattern(), found));
            Optional<Candidate> candidate = plan.flatMap(extremal -> attempted(extremal, Grade.VERIFIED))
                    .filter(found -> found.value() > expected - MESH_ERROR * (1 + Math.abs(expected)));
            if (candidate.isPresent()) {
                return candidate;
            }
        }
        return Optional.empty();
    }

    private boolean isExtremal(Plan plan) {
        Optimality optimality = Optimality.of(system, horizon, plan, plan.path());
        return optimality.residual() < residualTolerance
                && optimality.legendreClebsch().orElse(true);
    }

    private Candidate orNearMiss(Candidate unrefined) {
        Candidate best = unrefined;
        double toBeat = unrefined.value() - NEGLIGIBLE * (1 + Math.abs(unrefined.value()));
        for (Plan plan : extremals.values()) {
            Optional<Candidate> candidate = attempted(plan, isExtremal(plan) ? Grade.VERIFIED : Grade.REFINED);
            if (candidate.isPresent() && candidate.get().value() > toBeat) {
                best = candidate.get();
                toBeat = best.value();
            }
        }
        return best;
    }

    /** A plan that the model cannot follow is just not a candidate. */
    private Optional<Candidate> attempted(Plan plan, Grade grade) {
        try {
            return Optional.of(simulated(plan, grade));
        } catch (ComputationException lost) {
            return Optional.empty();
        }
    }

    private Candidate simulated(Plan plan, Grade grade) {
        Outcome outcome = replay.of(plan);
        Optimality optimality = Optimality.of(system, horizon, plan, outcome.path());
        return new Candidate(plan, outcome, optimality, grade);
    }
}
