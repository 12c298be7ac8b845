package org.refugia.plugin.dynamics.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.refugia.Analysis;
import org.refugia.internal.numerics.attractor.Attractor;
import org.refugia.internal.numerics.attractor.AttractorSearch;
import org.refugia.internal.numerics.attractor.DivingSimulator;
import org.refugia.internal.numerics.attractor.Ending;
import org.refugia.internal.numerics.attractor.Extent;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.internal.numerics.roots.Box;
import org.refugia.internal.numerics.roots.Scales;
import org.refugia.internal.support.text.Numbers;
import org.refugia.plugin.dynamics.Deadline;
import org.refugia.plugin.dynamics.charts.AttractorCharts;
import org.refugia.plugin.dynamics.charts.EigenvalueChart;
import org.refugia.plugin.dynamics.charts.Portrait;
import org.refugia.plugin.dynamics.dulac.DulacProof;
import org.refugia.plugin.dynamics.equilibria.Census;
import org.refugia.plugin.dynamics.equilibria.Equilibrium;
import org.refugia.result.Result;
import org.refugia.system.CompiledSystem;

/** Runs the parts of {@code stability}, and joins them into one result. */
public final class StabilityReport {
    /** A side that the model leaves open is sampled up to this many times the largest size that is known. */
    private static final double SAMPLED_REACH = 2;

    private static final double DULAC_REACH = 10;

    private final Analysis analysis;
    private final CompiledSystem system;
    private final Ending ending;
    private final List<Equilibrium> equilibria;
    private final double[] scales;
    private final Result.Builder result = Result.builder();

    public StabilityReport(Analysis analysis) {
        this.analysis = analysis;
        system = analysis.system();
        ending = AttractorSearch.with(analysis.simulator())
                .observing(List.copyOf(system.quantities().values()))
                .find(system);
        equilibria = system.autonomous() ? Census.quick(analysis) : List.of();
        List<double[]> known = new ArrayList<>(equilibria.stream()
                .filter(one -> one.stability() != Stability.MARGINAL)
                .map(Equilibrium::state)
                .toList());
        if (!(ending.attractor() instanceof Attractor.Unbounded)) {
            known.addAll(List.of(ending.extent().min(), ending.extent().max()));
        }
        scales = Scales.covering(Scales.of(system), known);
    }

    /** The result, with so many sampled starts or as many as fit into so many seconds. */
    public Result result(int starts, double seconds) {
        EndingReport own = new EndingReport(analysis, ending);
        own.addTo(result);
        Survey survey = new Survey(analysis, ending, Box.ranges(system).closed(scales, SAMPLED_REACH), scales);
        SurveyReport sampled = new SurveyReport(system, survey);
        if (starts > 0) {
            survey.sample(starts, new Deadline(analysis, seconds));
            equilibria.stream()
                    .filter(one -> one.stability() == Stability.STABLE && !one.kinked())
                    .forEach(one -> survey.include(restingAt(one)));
            sampled.addTo(result, starts);
        }
        addDulacProof(survey);
        addCharts(own, sampled);
        return result.build();
    }

    private Ending restingAt(Equilibrium equilibrium) {
        double[] state = equilibrium.state();
        Attractor rest = new Attractor.Equilibrium(
                state, system.definition().timing().start(), Stability.STABLE, equilibrium.eigenvalues());
        return new Ending(rest, new Extent(state, state, state), state, List.of());
    }

    private void addDulacProof(Survey survey) {
        boolean applies = system.dimension() == 2
                && system.autonomous()
                && system.exact()
                && !system.definition().discrete();
        boolean cycles =
                survey.basins().stream().anyMatch(basin -> basin.ending().attractor() instanceof Attractor.Cycle);
        Optional<DulacProof> proof = Optional.empty();
        if (applies && !cycles) {
            Box box = Box.ranges(system).closed(scales, DULAC_REACH);
            List<double[]> landmarks =
                    equilibria.stream().map(Equilibrium::state).toList();
            proof = DulacProof.attempt(system, box, scales, landmarks, analysis::checkCancelled);
            result.note(proof.map(this::claim).orElse("none of the Dulac functions that were tried excludes cycles"));
        } else if (!applies) {
            result.note("the Bendixson-Dulac test needs two states in continuous time, with written equations that do"
                    + " not depend on time, and no events");
        }
        result.value("cycles_excluded", applies ? proof.isPresent() : null)
                .value("dulac_function", proof.map(DulacProof::function).orElse(null));
    }

    private String claim(DulacProof proof) {
        List<String> sides = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            sides.add(Numbers.brief(proof.region().lower()[i]) + " < "
                    + system.stateNames().get(i) + " < "
                    + Numbers.brief(proof.region().upper()[i]));
        }
        return "interval arithmetic proves, with the Dulac function " + proof.function() + ", that no cycle lies in "
                + String.join(", ", sides);
    }

    private void addCharts(EndingReport own, SurveyReport sampled) {
        AttractorCharts charts = new AttractorCharts(
                system, DivingSimulator.retracing(ending, analysis.simulator(), system), ending.attractor());
        if (system.dimension() > 1) {
            result.chart("attractor", () -> charts.portrait(equilibria));
        }
        result.chart("approach", charts::series);
        if (system.dimension() == 1 && system.autonomous()) {
            result.chart("phase", () -> new Portrait(system, analysis.simulator()).of(equilibria));
        }
        if (ending.attractor() instanceof Attractor.Cycle cycle) {
            result.chart("multipliers", () -> EigenvalueChart.of("Floquet multipliers", own.multipliers(cycle), true));
        }
        List<Basin> basins = sampled.survey().basins();
        if (basins.size() > 1) {
            result.chart(
                    "basins",
                    () -> charts.basins(
                            sampled.labels(), basins.stream().map(Basin::starts).toList()));
        }
    }
}
