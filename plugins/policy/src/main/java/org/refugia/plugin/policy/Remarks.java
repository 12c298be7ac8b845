package org.refugia.plugin.policy;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.refugia.internal.numerics.control.Regime;
import org.refugia.internal.support.text.Numbers;
import org.refugia.plugin.policy.path.Plan;
import org.refugia.plugin.policy.problem.ScaledProblem;
import org.refugia.plugin.policy.replay.Outcome;
import org.refugia.result.Result;

/** What a reader must be told about a policy. */
final class Remarks {
    /** So many separate closures, on a path that does not come to rest, are pulse fishing. */
    private static final int PULSES = 4;

    /** A scaled distance at which a stock counts as being at its bound, or a simulation as having left its plan. */
    private static final double SLIGHT = 1e-4;

    private final Findings findings;
    private final Setting setting;
    private final ScaledProblem problem;
    private final Candidate optimum;
    private final Plan plan;

    Remarks(Findings findings) {
        this.findings = findings;
        setting = findings.setting();
        problem = setting.problem();
        optimum = findings.optimum();
        plan = optimum.plan();
    }

    boolean pulseFishing() {
        return IntStream.range(0, problem.efforts()).anyMatch(j -> chatters(j) || recurs(j))
                || optimum.optimality().limitsBeatInterior()
                || restsInVain();
    }

    void addTo(Result.Builder result) {
        onMethod(result);
        onPulses(result);
        onEnd(result);
        onSimplePolicies(result);
        onStocks(result);
        result.warnings(optimum.outcome().warnings());
        setting.fixed()
                .forEach(control -> result.note("the effort " + control.name() + " is held at "
                        + Numbers.brief(control.min()) + ", as its limits are equal"));
    }

    private void onMethod(Result.Builder result) {
        result.note("the optimum is local: " + findings.agreeing() + " of "
                + findings.starts().all().size() + " starts led to it, and none to a better one; --starts tries more");
        String unrefined = "the policy is unrefined: its efforts are constant on each interval of a mesh, so the arcs"
                + " and their times are approximate; its present value is attained, and the optimum may be ";
        switch (optimum.grade()) {
            case VERIFIED -> {}
            case REFINED ->
                result.warning("these arcs miss the maximum principle by "
                        + Numbers.rounded(optimum.optimality().residual(), 2) + ", so the optimum differs from them;"
                        + " they earn as much as the best policy on a fine mesh");
            case UNREFINED -> result.warning(unrefined + "higher");
            case UNCONVERGED -> result.warning(unrefined + "well above it, as the iteration did not converge");
            case SIMPLE ->
                result.warning(
                        "nothing found is as good as one of the simple policies, so that is given, without shadow"
                                + " prices or checks; it need not be optimal");
        }
        if (!optimum.optimality().legendreClebsch().orElse(true)) {
            result.warning("the Legendre-Clebsch condition fails on an arc between the limits, where pulses earn more");
        }
        if (optimum.outcome().steered()) {
            result.note("the path is unstable under its efforts alone, so it was simulated with a small feedback");
        }
        if (optimum.outcome().gap() > 10 * SLIGHT) {
            result.warning("the simulation strayed from the computed path, by "
                    + Numbers.rounded(optimum.outcome().gap(), 2)
                    + " of a stock's size; the result is the simulation's");
        }
    }

    private void onPulses(Result.Builder result) {
        for (int j = 0; j < problem.efforts(); j++) {
            String name = problem.source().controls().get(j).name();
            if (chatters(j)) {
                result.warning("pulse fishing is better than steady fishing, as the rent is convex in " + name
                        + ": on an arc of kind 'pulse' it alternates between its limits, and the path gives its mean;"
                        + " the present value is the limit of ever faster pulses");
            } else if (recurs(j)) {
                result.warning("pulse fishing is better than steady fishing: the best path closes the fishery for "
                        + name + " again and again");
            }
        }
        if (restsInVain()) {
            result.warning(
                    "pulse fishing is better than steady fishing: near the steady state an effort that varies earns"
                            + " more than a constant one, so more pulses than this policy has may pay; try more --starts");
        }
        if (optimum.optimality().limitsBeatInterior()) {
            result.warning("pulse fishing would earn more than this policy: along it the Hamiltonian is greater at"
                    + " another effort than the one in use");
        }
    }

    private void onEnd(Result.Builder result) {
        if (!setting.horizon().infinite()) {
            return;
        }
        if (plan.rest().isEmpty()) {
            result.note("the path does not come to rest by t = "
                    + Numbers.brief(problem.units().modelTime(plan.path().end()))
                    + ", after which the rent hardly counts and the last efforts are held");
        } else if (findings.replay().repels(plan.rest().get())) {
            result.note("the steady state is unstable under constant effort, and must be held by feedback");
        }
        if (findings.endsElsewhere()) {
            result.note("from this initial state the best path leads to another steady state than the one of greatest"
                    + " rent, which the simple policies aim for");
        }
        if (setting.undiscounted()) {
            result.note("without discounting, a steady rent other than 0 has no finite present value; the policy is the"
                    + " one that overtakes all others, and maximises transient_value, the total rent above the"
                    + " steady rent; --horizon gives a finite value");
        }
    }

    private void onSimplePolicies(Result.Builder result) {
        findings.rivals().failures().forEach(result::note);
        if (setting.steady().isEmpty()) {
            result.note("there is no optimal steady state, and so no constant E* or rule to compare with");
        } else if (findings.rivals().rule().isEmpty()
                && findings.rivals().failures().isEmpty()) {
            result.note("the rule has no value, as it starts at an upper limit of effort and the model has none");
        }
        findings.rivals().constant().ifPresent(outcome -> onSimulation("constant", outcome, result));
        findings.rivals().rule().ifPresent(outcome -> onSimulation("rule", outcome, result));
    }

    private static void onSimulation(String name, Outcome outcome, Result.Builder result) {
        if (Double.isNaN(outcome.value())) {
            result.note("the policy '" + name + "' has no value, as it does not reach the steady state");
        }
        outcome.warnings().forEach(warning -> result.warning("under the policy '" + name + "', " + warning));
    }

    private void onStocks(Result.Builder result) {
        double[] start = problem.start();
        double[] end = plan.rest().orElse(plan.path().last());
        List<String> names = problem.source().system().stateNames();
        for (int i = 0; i < names.size(); i++) {
            if (problem.isAbsent(i)) {
                result.note(names.get(i) + " starts at its lower bound and cannot leave it, so it has no shadow price");
            } else if (end[i] - problem.bound(i) < SLIGHT * Math.min(1, start[i] - problem.bound(i))) {
                result.warning("under the optimal policy " + names.get(i) + " falls to its lower bound"
                        + (problem.bound(i) == 0 ? ": it is driven to extinction" : ""));
            }
        }
    }

    /** Whether the best steady state is known to lose to a varying effort, though the path found has no pulses. */
    private boolean restsInVain() {
        return setting.restless()
                && setting.horizon().infinite()
                && !findings.endsElsewhere()
                && IntStream.range(0, problem.efforts()).noneMatch(j -> chatters(j) || recurs(j));
    }

    private boolean chatters(int effort) {
        return problem.isRelaxed(effort)
                && plan.schedule().pattern().get(effort).contains(Regime.SINGULAR);
    }

    private boolean recurs(int effort) {
        return plan.rest().isEmpty()
                && problem.source().autonomous()
                && (setting.restless()
                        || setting.horizon().infinite()
                        || setting.targets().isEmpty())
                && Collections.frequency(plan.schedule().pattern().get(effort), Regime.MIN) >= PULSES;
    }
}
