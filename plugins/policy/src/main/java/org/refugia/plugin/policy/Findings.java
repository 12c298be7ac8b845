package org.refugia.plugin.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.refugia.Analysis;
import org.refugia.fault.ComputationException;
import org.refugia.internal.numerics.control.Control;
import org.refugia.internal.numerics.control.Regime;
import org.refugia.plugin.policy.Candidate.Grade;
import org.refugia.plugin.policy.arcs.CanonicalSystem;
import org.refugia.plugin.policy.arcs.Optimality;
import org.refugia.plugin.policy.path.Plan;
import org.refugia.plugin.policy.problem.ScaledProblem;
import org.refugia.plugin.policy.replay.Outcome;
import org.refugia.plugin.policy.replay.Replay;
import org.refugia.plugin.policy.replay.SimplePolicies;
import org.refugia.plugin.policy.transcription.Transcriber;

/**
 * The optimal policy and the two simple ones, in scaled units.
 *
 * @param failures why a simple policy could not be simulated
 */
record Findings(
        Setting setting,
        CanonicalSystem system,
        Replay replay,
        Starts starts,
        Candidate optimum,
        Optional<Outcome> constant,
        Optional<Outcome> rule,
        List<String> failures) {

    /** Two simulations of one policy may differ by this much, relatively. */
    private static final double INTEGRATION_ERROR = 2e-8;

    static Findings of(Analysis analysis) {
        Setting setting = Setting.of(analysis);
        ScaledProblem problem = setting.problem();
        Transcriber transcriber =
                new Transcriber(problem, setting.horizon(), setting.restless(), analysis::checkCancelled);
        Starts starts = Starts.of(setting, transcriber, analysis);
        CanonicalSystem system = new CanonicalSystem(problem);
        Replay replay = new Replay(problem, setting.horizon(), analysis.simulator());
        Candidate optimum =
                new PolicySearch(system, setting.horizon(), transcriber, replay, analysis).from(starts.best());
        requireAttained(setting, optimum);
        List<String> failures = new ArrayList<>();
        Optional<SimplePolicies> simple = setting.steady().map(replay::simplePolicies);
        Optional<Outcome> constant =
                simple.flatMap(it -> attempt("constant", () -> Optional.of(it.constant()), failures));
        Optional<Outcome> rule = simple.flatMap(it -> attempt("rule", it::rule, failures));
        for (Optional<Outcome> rival : List.of(constant, rule)) {
            optimum = rival.isPresent() ? notBelow(rival.get(), optimum, setting) : optimum;
        }
        return new Findings(setting, system, replay, starts, optimum, constant, rule, failures);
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
        return endsElsewhere(setting, optimum);
    }

    private static boolean endsElsewhere(Setting setting, Candidate optimum) {
        return optimum.plan()
                .rest()
                .flatMap(rest ->
                        setting.steady().map(steady -> setting.problem().distance(rest, steady) > 1e-4))
                .orElse(false);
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

    private static Optional<Outcome> attempt(String name, Supplier<Optional<Outcome>> policy, List<String> failures) {
        try {
            return policy.get();
        } catch (ComputationException e) {
            failures.add("the policy '" + name + "' has no value, as its simulation failed: " + e.getMessage());
            return Optional.empty();
        }
    }

    private static Candidate notBelow(Outcome rival, Candidate optimum, Setting setting) {
        double lead = rival.value() - optimum.value();
        if (!(lead > 0) || (setting.undiscounted() && endsElsewhere(setting, optimum))) {
            return optimum;
        }
        double error = setting.problem().source().system().exact() ? INTEGRATION_ERROR : 100 * INTEGRATION_ERROR;
        if (lead < error * (1 + Math.abs(optimum.value()))) {
            return new Candidate(
                    optimum.plan(), optimum.outcome().withValue(rival.value()), optimum.optimality(), optimum.grade());
        }
        Optional<double[]> rest = setting.steady()
                .filter(steady -> setting.horizon().infinite()
                        && setting.problem().distance(rival.path().last(), steady) < 1e-4);
        return new Candidate(new Plan(rival.path(), rival.schedule(), rest), rival, Optimality.UNKNOWN, Grade.SIMPLE);
    }
}
