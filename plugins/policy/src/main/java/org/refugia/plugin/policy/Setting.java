package org.refugia.plugin.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refugia.Analysis;
import org.refugia.fault.ComputationException;
import org.refugia.fault.InputException;
import org.refugia.internal.numerics.control.Control;
import org.refugia.internal.numerics.control.HarvestProblem;
import org.refugia.internal.numerics.control.OptimalSteadyStates;
import org.refugia.internal.numerics.control.SteadyState;
import org.refugia.internal.numerics.control.Verdict;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.internal.support.text.Numbers;
import org.refugia.plugin.policy.path.Plan;
import org.refugia.plugin.policy.problem.Horizon;
import org.refugia.plugin.policy.problem.ScaledProblem;
import org.refugia.plugin.policy.problem.UnitChoice;
import org.refugia.plugin.policy.problem.Units;
import org.refugia.system.CompiledSystem;

/**
 * The problem that a request poses, checked and scaled.
 *
 * @param steady the best steady state under constant efforts, to which the simple policies lead
 * @param targets the steady states that an optimal path may approach, the best first
 * @param restless whether the best steady state is known to lose to a policy that never comes to rest
 * @param fixed the efforts whose limits are equal, which are not part of the problem
 */
record Setting(
        ScaledProblem problem,
        Horizon horizon,
        Optional<double[]> steady,
        List<double[]> targets,
        boolean restless,
        List<Control> fixed) {

    /** A mesh needs two intervals for each. */
    private static final double LONGEST_IN_DISCOUNT_TIMES = 1500;

    static Setting of(Analysis analysis) {
        HarvestProblem posed = HarvestProblem.of(analysis.system());
        double length = analysis.find(PolicyAnalyzer.HORIZON).orElse(Double.POSITIVE_INFINITY);
        requireSolvable(posed, length);
        List<Control> fixed = posed.controls().stream()
                .filter(control -> control.min() == control.max())
                .toList();
        HarvestProblem source = without(fixed, posed);
        List<SteadyState> constant = steadyStates(source, analysis);
        Units units = UnitChoice.of(source, constant.stream().findFirst(), length, analysis.simulator());
        ScaledProblem problem = new ScaledProblem(source, units);
        List<SteadyState> targets =
                relaxed(problem).map(it -> steadyStates(it, analysis)).orElse(constant);
        List<double[]> points =
                targets.stream().map(state -> point(state, units)).toList();
        return new Setting(
                problem,
                Double.isFinite(length) ? Horizon.finite(length / units.time()) : endless(problem, points),
                constant.stream().findFirst().map(state -> point(state, units)),
                points,
                !targets.isEmpty() && targets.get(0).verdict() != Verdict.OPTIMAL,
                fixed);
    }

    /** This setting with a longer horizon, if a path that has not yet come to rest is expected to. */
    Optional<Setting> prolonged() {
        return horizon.longer(problem.discount())
                .filter(any -> !restless && !targets.isEmpty())
                .map(longer -> new Setting(problem, longer, steady, targets, restless, fixed));
    }

    /** Whether the horizon is infinite and nothing is discounted, so that only differences of value are finite. */
    boolean undiscounted() {
        return horizon.infinite() && problem.discount() == 0;
    }

    /** Whether a plan ends at another steady state than the simple policies aim for. */
    boolean endsElsewhere(Plan plan) {
        return plan.rest().isPresent()
                && steady.isPresent()
                && problem.distance(plan.rest().get(), steady.get()) > 1e-4;
    }

    static InputException needsUpperLimit(Control control, String reason) {
        return new InputException("the effort " + control.name() + " needs an upper limit, as " + reason
                + "; give it one in [fishery], such as effort = { " + control.name() + " = { max = 10 } }");
    }

    static InputException needsHorizonOrDiscount(String reason) {
        return new InputException("without discounting, policies over an infinite horizon can be compared only on their"
                + " way to a steady state, and " + reason + "; give --horizon, or a discount rate above 0");
    }

    private static void requireSolvable(HarvestProblem problem, double length) {
        String model = "model " + problem.system().definition().id();
        if (!problem.system().definition().events().isEmpty()) {
            throw new InputException(model + " has events, and policy needs states that do not jump;"
                    + " write a season into the rates instead, as in if(mod(t, 1) < 0.5, 1, 0)");
        }
        if (!problem.autonomous() && !Double.isFinite(length)) {
            throw new InputException(
                    model + " depends on time, so it has no steady state to end an infinite horizon; give --horizon");
        }
        if (problem.discount() * length > LONGEST_IN_DISCOUNT_TIMES && Double.isFinite(length)) {
            throw new InputException("--horizon " + Numbers.brief(length) + " is as good as infinite at the discount"
                    + " rate " + Numbers.brief(problem.discount()) + "; leave it out, or give one below "
                    + Numbers.brief(LONGEST_IN_DISCOUNT_TIMES / problem.discount()));
        }
    }

    private static HarvestProblem without(List<Control> fixed, HarvestProblem problem) {
        List<Control> free = new ArrayList<>(problem.controls());
        free.removeAll(fixed);
        if (free.isEmpty()) {
            throw new InputException("there is no policy to choose, as the limits of the effort "
                    + fixed.get(0).name() + " are both "
                    + Numbers.brief(fixed.get(0).min()) + "; widen them");
        }
        double[] parameters = problem.system().parameterValues();
        fixed.forEach(control -> parameters[control.parameter()] = control.min());
        CompiledSystem system = problem.system().withParameterValues(parameters);
        return new HarvestProblem(system, free, problem.rent(), problem.discountRate(), problem.discount());
    }

    private static Optional<HarvestProblem> relaxed(ScaledProblem problem) {
        HarvestProblem source = problem.source();
        List<Control> convex = IntStream.range(0, problem.efforts())
                .filter(problem::isRelaxed)
                .mapToObj(source.controls()::get)
                .toList();
        for (Control control : convex) {
            if (!control.hasUpperLimit()) {
                throw needsUpperLimit(control, "the rent is convex in it and ever greater pulses pay ever more");
            }
        }
        return convex.isEmpty()
                ? Optional.empty()
                : Optional.of(new HarvestProblem(
                        source.system(),
                        source.controls(),
                        problem.modelRent(),
                        source.discountRate(),
                        source.discount()));
    }

    /** A steady state only aids the search and the comparison, so both go on without one. */
    private static List<SteadyState> steadyStates(HarvestProblem problem, Analysis analysis) {
        if (!problem.autonomous()) {
            return List.of();
        }
        try {
            return OptimalSteadyStates.find(problem, analysis::checkCancelled).optimal().stream()
                    .filter(state -> state.attained() && Vectors.finite(state.states()))
                    .toList();
        } catch (ComputationException | InputException noneFound) {
            return List.of();
        }
    }

    private static double[] point(SteadyState state, Units units) {
        double[] prices = Arrays.stream(state.shadowPrices())
                .map(price -> Double.isFinite(price) ? price : 0)
                .toArray();
        return units.scaledPoint(state.states(), prices, state.efforts());
    }

    private static Horizon endless(ScaledProblem problem, List<double[]> targets) {
        if (problem.discount() == 0 && targets.isEmpty()) {
            throw needsHorizonOrDiscount("no optimal one was found");
        }
        return Horizon.infinite(problem.discount(), targets.stream().findFirst());
    }
}
