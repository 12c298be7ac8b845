package org.refugia.plugin.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.refugia.fault.ComputationException;
import org.refugia.plugin.policy.Candidate.Grade;
import org.refugia.plugin.policy.arcs.Optimality;
import org.refugia.plugin.policy.path.Plan;
import org.refugia.plugin.policy.replay.Outcome;
import org.refugia.plugin.policy.replay.Replay;
import org.refugia.plugin.policy.replay.SimplePolicies;

/**
 * What came of the two simple policies, where they exist.
 *
 * @param failures why one could not be followed
 */
record Rivals(Setting setting, Optional<Outcome> constant, Optional<Outcome> rule, List<String> failures) {
    /** Two simulations of one policy may differ by this much, relatively. */
    private static final double INTEGRATION_ERROR = 2e-8;

    static Rivals of(Setting setting, Replay replay) {
        List<String> failures = new ArrayList<>();
        Optional<SimplePolicies> simple = setting.steady().map(replay::simplePolicies);
        Optional<Outcome> constant =
                simple.flatMap(it -> attempt("constant", () -> Optional.of(it.constant()), failures));
        Optional<Outcome> rule = simple.flatMap(it -> attempt("rule", it::rule, failures));
        return new Rivals(setting, constant, rule, failures);
    }

    /** The candidate, unless a simple policy is better. */
    Candidate floor(Candidate candidate) {
        Candidate first = constant.map(rival -> notBelow(rival, candidate)).orElse(candidate);
        return rule.map(rival -> notBelow(rival, first)).orElse(first);
    }

    private static Optional<Outcome> attempt(String name, Supplier<Optional<Outcome>> policy, List<String> failures) {
        try {
            return policy.get();
        } catch (ComputationException e) {
            failures.add("the policy '" + name + "' has no value: " + e.getMessage());
            return Optional.empty();
        }
    }

    private Candidate notBelow(Outcome rival, Candidate optimum) {
        double lead = rival.value() - optimum.value();
        if (!(lead > 0) || (setting.undiscounted() && setting.endsElsewhere(optimum.plan()))) {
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
