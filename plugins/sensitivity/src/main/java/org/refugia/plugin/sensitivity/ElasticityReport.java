package org.refugia.plugin.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.refugia.Analysis;
import org.refugia.fault.ComputationException;
import org.refugia.internal.numerics.attractor.Attractor;
import org.refugia.internal.numerics.attractor.AttractorSearch;
import org.refugia.internal.numerics.attractor.Ending;
import org.refugia.internal.numerics.control.Control;
import org.refugia.internal.numerics.control.Hamiltonian;
import org.refugia.internal.numerics.control.HarvestProblem;
import org.refugia.internal.numerics.control.OptimalSteadyStates;
import org.refugia.internal.numerics.control.SteadyState;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.internal.numerics.roots.RestingState;
import org.refugia.internal.numerics.roots.SteadyEquations;
import org.refugia.math.Expression;
import org.refugia.model.Fishery;
import org.refugia.result.Result;
import org.refugia.system.CompiledSystem;

/** The elasticities of the equilibrium under the present efforts, and of the optimal steady state. */
final class ElasticityReport {
    private final Analysis analysis;
    private final CompiledSystem system;
    private final Outputs outputs;
    private final Result.Builder result = Result.builder();

    /** Why a part is missing. */
    private final List<String> gaps = new ArrayList<>();

    private ElasticityReport(Analysis analysis) {
        this.analysis = analysis;
        system = analysis.system();
        outputs = Outputs.of(analysis);
    }

    static Result of(Analysis analysis) {
        RestingState.requirePossible(analysis.system(), List.of());
        return new ElasticityReport(analysis).build();
    }

    private Result build() {
        Optional<Derivatives> equilibrium = equilibrium().flatMap(this::ofEquilibrium);
        Optional<Derivatives> optimum = problem().flatMap(this::ofOptimum);
        if (equilibrium.isEmpty() && optimum.isEmpty()) {
            throw new ComputationException(String.join("; ", gaps) + "; for Sobol indices instead, give --uncertain");
        }
        equilibrium.ifPresent(found -> add("equilibrium", found));
        optimum.ifPresent(found -> add("optimum", found));
        equilibrium.ifPresent(found -> result.table("equilibrium_derivatives", found.derivatives()));
        optimum.ifPresent(found -> result.table("optimum_derivatives", found.derivatives()));
        return result.warnings(gaps)
                .note("an elasticity is the per cent change of an output for one per cent of a parameter; it is local,"
                        + " and missing where the output is zero")
                .build();
    }

    private void add(String part, Derivatives found) {
        result.modelValues(
                        found.outputs().stream().map(name -> part + "_" + name).toList(), found.values())
                .table(part, found.elasticities())
                .chart(part, () -> found.chart("Elasticities of the " + part));
    }

    /** The equilibrium that the initial state ends at, or else the one that it circles. */
    private Optional<double[]> equilibrium() {
        Ending ending = AttractorSearch.with(analysis.simulator()).find(system);
        result.warnings(ending.warnings());
        if (ending.attractor() instanceof Attractor.Equilibrium rest) {
            if (rest.stability() == Stability.MARGINAL) {
                result.warning("the equilibrium is only marginally stable, so its elasticities may hold on one side"
                        + " only, or for very small changes");
            }
            return Optional.of(rest.state());
        }
        String motion = "the initial state does not come to rest (its attractor is: "
                + ending.attractor().label() + ")";
        Optional<double[]> centre = system.definition().discrete()
                ? Optional.empty()
                : RestingState.of(system, analysis::checkCancelled).map(RestingState::states);
        centre.ifPresentOrElse(
                point -> result.warning(
                        motion + "; these are the elasticities of an equilibrium that it does not reach"),
                () -> gaps.add(motion + ", so there is no equilibrium to take elasticities of"));
        return centre;
    }

    private Optional<Derivatives> ofEquilibrium(double[] point) {
        double[] drift = SteadyEquations.of(system).residual(point);
        double[] bounds = system.lowerBounds();
        List<Expression> equations = new ArrayList<>();
        for (int i = 0; i < point.length; i++) {
            Expression state = system.states().get(i);
            Expression equation = system.equations().get(i);
            // A state that is pressed against its bound stays there, whatever the parameters do nearby.
            boolean held = point[i] == bounds[i] && drift[i] < 0;
            equations.add(held ? state : system.definition().discrete() ? equation.minus(state) : equation);
        }
        return differentiate("equilibrium", new ImplicitSystem(system, system.states(), equations), point, outputs);
    }

    private Optional<HarvestProblem> problem() {
        Fishery fishery = system.definition().fishery();
        if (fishery.rent() == null
                || fishery.efforts().isEmpty()
                || system.definition().discrete()) {
            result.note(
                    "there is no optimum to take elasticities of: that needs a rent, an effort and continuous time");
            return Optional.empty();
        }
        HarvestProblem problem = HarvestProblem.of(system);
        if (!problem.autonomous()) {
            gaps.add("the rent depends on time, so there is no optimal steady state to take elasticities of");
        }
        return Optional.of(problem).filter(HarvestProblem::autonomous);
    }

    private Optional<Derivatives> ofOptimum(HarvestProblem problem) {
        OptimalSteadyStates found = OptimalSteadyStates.find(problem, analysis::checkCancelled);
        found.warnings().forEach(warning -> result.warning("of the optimum: " + warning));
        SteadyState best = found.best().orElse(null);
        if (best == null || best.fishedOut() || best.onBorder()) {
            gaps.add(
                    best == null
                            ? "found no optimal steady state to take elasticities of"
                            : "the optimum lies on a kink, or where a stock is just fished out, so its elasticities are not given");
            return Optional.empty();
        }
        Hamiltonian hamiltonian = Hamiltonian.of(problem);
        List<Expression> equations = new ArrayList<>(system.equations());
        equations.addAll(hamiltonian.adjointRates());
        for (int j = 0; j < problem.controls().size(); j++) {
            equations.add(condition(problem.controls().get(j), j, best, hamiltonian));
        }
        double[] point = Stream.of(best.states(), best.shadowPrices(), best.efforts())
                .flatMapToDouble(Arrays::stream)
                .toArray();
        ImplicitSystem conditions = new ImplicitSystem(system, hamiltonian.variables(), equations);
        return differentiate("optimum", conditions, point, outputsOfOptimum(problem, hamiltonian));
    }

    /** What fixes an effort: its limit, which may move with the parameters, or else its switching function. */
    private Expression condition(Control control, int index, SteadyState best, Hamiltonian hamiltonian) {
        double effort = best.efforts()[index];
        if (effort == control.min() || effort == control.max()) {
            result.note("the optimal " + control.name() + " is at a limit, and moves only with that limit"
                    + (best.switching()[index] == 0
                            ? "; it is about to leave it, so that may hold on one side only"
                            : ""));
            return control.symbol().minus(effort == control.min() ? control.lowerLimit() : control.upperLimit());
        }
        return hamiltonian.switchingFunctions().get(index);
    }

    private Outputs outputsOfOptimum(HarvestProblem problem, Hamiltonian hamiltonian) {
        Outputs all = new Outputs();
        problem.controls().forEach(control -> all.add(control.name(), control.symbol()));
        all.addAll(outputs);
        if (analysis.all(SensitivityAnalyzer.OUTPUT).isEmpty()) {
            if (problem.discount() > 0) {
                all.add("present_value", problem.rent().dividedBy(problem.discountRate()));
            }
            for (int i = 0; i < system.dimension(); i++) {
                all.add(
                        "shadow_" + system.stateNames().get(i),
                        hamiltonian.shadowPrices().get(i));
            }
        }
        return all;
    }

    private Optional<Derivatives> differentiate(String part, ImplicitSystem equations, double[] point, Outputs wanted) {
        Optional<Derivatives> found = equations.differentiate(point, wanted);
        if (found.isEmpty()) {
            gaps.add("the " + part + " has no elasticities: its Jacobian is singular or undefined, as at a bifurcation"
                    + " or on a line of equilibria");
        }
        return found;
    }
}
