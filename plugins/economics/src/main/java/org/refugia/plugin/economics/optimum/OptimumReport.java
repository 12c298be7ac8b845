package org.refugia.plugin.economics.optimum;

import java.util.ArrayList;
import java.util.List;
import org.refugia.Analysis;
import org.refugia.fault.ComputationException;
import org.refugia.internal.numerics.control.HarvestProblem;
import org.refugia.internal.numerics.control.OptimalSteadyStates;
import org.refugia.internal.numerics.control.Regime;
import org.refugia.internal.numerics.control.SteadyState;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.internal.support.text.Numbers;
import org.refugia.model.Fishery;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.system.CompiledSystem;

/** Turns the steady states of the maximum principle into a result. */
final class OptimumReport {
    private final HarvestProblem problem;
    private final CompiledSystem system;
    private final Result.Builder result = Result.builder();

    private OptimumReport(HarvestProblem problem) {
        this.problem = problem;
        system = problem.system();
    }

    static Result of(Analysis analysis) {
        HarvestProblem problem = HarvestProblem.of(analysis.system());
        return new OptimumReport(problem).build(OptimalSteadyStates.find(problem, analysis::checkCancelled));
    }

    private Result build(OptimalSteadyStates found) {
        SteadyState best = best(found);
        addValues(best);
        explain(best);
        result.chart("rent", () -> OptimumCharts.rent(problem, best));
        if (Vectors.norm(best.shadowPrices()) != 0) {
            result.chart("shadow_prices", () -> OptimumCharts.shadowPrices(problem, best));
        }
        return result.value("local_optima", found.optimal().size())
                .table("candidates", candidates(found.candidates()))
                .warnings(found.warnings())
                .note("the candidates come from a search from many starts, which may miss one; the optimum is the one"
                        + " with the greatest rent among those that pass the tests of sign, second order and stability")
                .build();
    }

    private SteadyState best(OptimalSteadyStates found) {
        SteadyState best = found.best().orElse(null);
        if (best == null) {
            throw new ComputationException("found no optimal steady state of model "
                    + system.definition().id() + ": "
                    + (found.candidates().isEmpty()
                            ? "no isolated steady state solves the maximum principle's equations"
                            : "each of the " + found.candidates().size() + " candidates fails a test of optimality")
                    + "; check that every state can come to rest and that the rates and the rent have no jump, and give each effort"
                    + " an upper limit");
        }
        for (int j = 0; j < best.efforts().length; j++) {
            if (Double.isInfinite(best.efforts()[j])) {
                String effort = problem.effortNames().get(j);
                throw new ComputationException("there is no optimal steady state: the rent rises toward "
                        + Numbers.brief(best.rent()) + " as " + effort + " grows without bound; give " + effort
                        + " an upper limit or a cost");
            }
        }
        return best;
    }

    private void addValues(SteadyState best) {
        result.modelValues(problem.effortNames(), best.efforts())
                .modelValues(system.stateNames(), best.states())
                .value("rent", best.rent())
                .value("present_value", problem.discount() > 0 ? best.rent() / problem.discount() : Double.NaN);
        List<String> prices = prefixed("shadow_", system.stateNames());
        for (int i = 0; i < prices.size(); i++) {
            result.value(prices.get(i), best.shadowPrices()[i]);
        }
        CompiledSystem fished = problem.systemAt(best.efforts());
        Fishery fishery = system.definition().fishery();
        if (fishery.yield() != null) {
            result.value("yield", fished.evaluate(fished.expression(fishery.yield()), 0, best.states()));
        }
        if (fishery.biomass() != null) {
            result.value("biomass", fished.evaluate(fished.expression(fishery.biomass()), 0, best.states()));
        }
        List<String> regimes = prefixed("regime_", problem.effortNames());
        for (int j = 0; j < regimes.size(); j++) {
            result.value(regimes.get(j), best.regimes().get(j).label());
        }
    }

    private void explain(SteadyState best) {
        if (problem.discount() == 0) {
            result.note(
                    (system.definition().fishery().discount() == null ? "the model gives no discount rate; " : "")
                            + "at a discount rate of zero the optimum is the greatest sustained rent, and has no present value");
        }
        for (int j = 0; j < best.efforts().length; j++) {
            Regime regime = best.regimes().get(j);
            if (regime.atLimit() && best.switching()[j] != 0) {
                result.note(problem.effortNames().get(j)
                        + (regime == Regime.MIN
                                ? " is at its lower limit: more effort does not pay"
                                : " is at its upper limit: more effort would pay"));
            }
        }
        double[] bounds = system.lowerBounds();
        List<String> lost = new ArrayList<>();
        for (int i = 0; i < bounds.length; i++) {
            if (best.states()[i] == bounds[i]) {
                lost.add(system.stateNames().get(i));
            }
        }
        if (lost.size() == bounds.length) {
            result.warning("the optimum is extinction: no living steady state is optimal at this discount rate and"
                    + " within these limits of effort. Its rent and present value leave out the gain on the way there");
        } else if (!lost.isEmpty()) {
            result.note("at the optimum there is no " + String.join(" and no ", lost));
        }
        if (best.onBorder()) {
            result.note("the optimum lies on a kink of the rates or the rent, where a min, max, abs or if switches");
        }
        if (best.fishedOut()) {
            result.note("the effort is the least that keeps the lost stock from returning, and the shadow prices are"
                    + " limits as that stock runs out; one that has no finite limit is missing");
        }
    }

    private Table candidates(List<SteadyState> candidates) {
        Table.Builder table = Table.builder()
                .columns("verdict", "regime")
                .modelColumns(problem.effortNames())
                .modelColumns(system.stateNames())
                .columns("rent")
                .columns(prefixed("shadow_", system.stateNames()).toArray(new String[0]))
                .columns(prefixed("switching_", problem.effortNames()).toArray(new String[0]));
        for (SteadyState candidate : candidates) {
            List<String> regimes = new ArrayList<>();
            for (Regime regime : candidate.regimes()) {
                regimes.add(regime.label());
            }
            table.row(
                    candidate.verdict().label(),
                    String.join(" ", regimes),
                    candidate.efforts(),
                    candidate.states(),
                    candidate.rent(),
                    candidate.shadowPrices(),
                    candidate.switching());
        }
        return table.build();
    }

    private static List<String> prefixed(String prefix, List<String> names) {
        List<String> prefixed = new ArrayList<>();
        for (String name : names) {
            prefixed.add(prefix + name);
        }
        return prefixed;
    }
}
