package org.refugia.plugin.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.refugia.Analysis;
import org.refugia.fault.InputException;
import org.refugia.internal.ensemble.EnsembleOptions;
import org.refugia.internal.ensemble.members.Grid;
import org.refugia.internal.ensemble.members.Members;
import org.refugia.internal.ensemble.members.Uncertainty;
import org.refugia.internal.ensemble.trajectory.Plan;
import org.refugia.internal.ensemble.trajectory.TrajectoryJob;
import org.refugia.internal.support.text.Numbers;
import org.refugia.math.Expression;
import org.refugia.result.Result;
import org.refugia.system.CompiledSystem;

/** What the user asked for, checked, and the jobs that answer it. It follows from the analysis alone. */
final class Scenario {
    /** The runs whose whole course is kept for the quantile bands. */
    static final int MOST_TRACED_RUNS = 10_000;

    private static final int MOST_TRACED_STATES = 12;
    private static final int DEFAULT_VALUES = 11;
    private static final int MOST_POINTS = 100_000;
    private static final Grid UNVARIED = new Grid(List.of(), 1, 1);

    private final Analysis analysis;
    private final long runs;
    private final long seed;
    private final Grid grid;
    private final Uncertainty uncertainty;
    private final Optional<double[]> intensities;
    private final Optional<Double> collapse;
    private final Measures measures;
    private final CompiledSystem system;
    private final Clock clock;

    Scenario(Analysis analysis) {
        this.analysis = analysis;
        runs = analysis.get(RiskAnalyzer.RUNS);
        seed = analysis.get(EnsembleOptions.SEED);
        grid = new Grid(analysis.all(RiskAnalyzer.VARY), DEFAULT_VALUES, MOST_POINTS);
        if (grid.size() * runs > EnsembleOptions.MOST_MEMBERS) {
            throw new InputException(runs + " runs at each of " + grid.size() + " points exceed the limit of "
                    + EnsembleOptions.MOST_MEMBERS + " in all; give fewer --runs or values to --vary");
        }
        uncertainty = Uncertainty.of(analysis);
        intensities = NoiseOption.intensities(analysis);
        collapse = analysis.find(RiskAnalyzer.COLLAPSE);
        double until = analysis.find(RiskAnalyzer.UNTIL).orElseGet(this::modelsEnd);
        TrajectoryJob.requireReachable(analysis.system(), until);
        measures = new Measures(analysis.system(), until);
        system = measures.system();
        clock = Clock.of(analysis, until, intensities, List.of(draws(UNVARIED, 0, runs), draws(grid, 0, runs)));
    }

    private double modelsEnd() {
        return analysis.system()
                .definition()
                .timing()
                .until()
                .orElseThrow(() -> new InputException("risk needs --until TIME: the end of each run"));
    }

    long runs() {
        return runs;
    }

    Grid grid() {
        return grid;
    }

    boolean isVaried() {
        return !grid.names().isEmpty();
    }

    Optional<Double> collapse() {
        return collapse;
    }

    Clock clock() {
        return clock;
    }

    int tracedRuns() {
        return (int) Math.min(runs, MOST_TRACED_RUNS);
    }

    /** The states that get bands beside the biomass: a large model's would be too many to read. */
    List<String> tracedStates() {
        List<String> names = analysis.system().stateNames();
        return names.size() <= MOST_TRACED_STATES ? names : List.of();
    }

    /** What is measured of every run. */
    Plan plan() {
        Plan plan = Plan.until(clock.until(), measures.outputs());
        if (collapse.isPresent()) {
            // No stock is ever below zero: that threshold means reaching it.
            plan = plan.with(
                    new Plan.Threshold(measures.biomass(), collapse.get() == 0 ? Double.MIN_VALUE : collapse.get()));
        }
        return intensities.isPresent() ? plan.with(new Plan.Noise(intensities.get(), clock.steps(), seed)) : plan;
    }

    /** The first runs at the model's own values, with samples of the biomass and then of the traced states. */
    TrajectoryJob tracedJob() {
        List<Expression> series = new ArrayList<>(List.of(measures.biomass()));
        series.addAll(system.states().subList(0, tracedStates().size()));
        return job(draws(UNVARIED, 0, tracedRuns()), plan().with(new Plan.Samples(series, clock.sampleTimes())));
    }

    /** The other runs at the model's own values. */
    TrajectoryJob untracedJob() {
        return job(draws(UNVARIED, tracedRuns(), runs - tracedRuns()), plan());
    }

    /** All runs at one point of the grid, then all at the next. */
    TrajectoryJob variedJob() {
        return job(draws(grid, 0, runs), plan());
    }

    private TrajectoryJob job(Members members, Plan plan) {
        return TrajectoryJob.of(analysis, system, members, plan);
    }

    private Members draws(Grid points, long firstRun, long count) {
        return new Draws(points, uncertainty, seed, firstRun, count);
    }

    /** Adds what a reader must know of the set-up. */
    void explain(Result.Builder result) {
        result.warnings(uncertainty.warnings());
        clock.doubt().ifPresent(result::warning);
        if (intensities.isEmpty() && uncertainty.names().isEmpty()) {
            result.warning("nothing is random, so all runs are the same; give --noise or --uncertain");
        }
        double biomass = system.evaluate(measures.biomass(), clock.start(), system.initialState());
        if (collapse.isPresent() && biomass < collapse.get()) {
            result.warning("the biomass starts at " + Numbers.brief(biomass)
                    + ", already below --collapse, which counts as a collapse at once; set the start with --initial");
        }
        result.note("sampled from " + runs + " runs; intervals are 95% and cover the sampling error only");
        if (intensities.isPresent() && !system.definition().discrete()) {
            result.note("the noise is applied in steps of " + Numbers.brief(clock.step()) + " (--step)");
        }
        if (runs > tracedRuns()) {
            result.note("the quantile bands are those of the first " + tracedRuns() + " runs");
        }
        if (isVaried()) {
            result.note("table 'risk' has the varied points; all else is at the model's own values");
        }
        if (collapse.isEmpty()) {
            result.note("without --collapse there is no probability of collapse");
        }
        measures.explain(result);
    }
}
