package org.refugia.plugin.policy.arcs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.refugia.internal.numerics.control.Regime;
import org.refugia.plugin.policy.path.Arc;
import org.refugia.plugin.policy.path.Path;
import org.refugia.plugin.policy.path.Piece;
import org.refugia.plugin.policy.path.Plan;
import org.refugia.plugin.policy.path.Schedule;
import org.refugia.plugin.policy.path.Schedule.Switch;
import org.refugia.plugin.policy.problem.Horizon;
import org.refugia.plugin.policy.problem.ScaledProblem;

/** Turns one transcription into plans. */
public final class Refinement {
    /** An arc shorter than this is no arc. */
    static final double NO_TIME = 1e-10;

    private static final int MOST_SWITCHES = 1000;
    private static final int MAX_REPAIRS = 4;

    /** Collocation has the higher order, so one of its intervals first spans this many of the transcription's. */
    private static final int COARSENING = 3;

    /** The distance from the steady state at which an unrefined path gives way to it. */
    private static final double SETTLED = 1e-6;

    private final CanonicalSystem system;
    private final ScaledProblem problem;
    private final Horizon horizon;
    private final Runnable checkCancelled;
    private final Path transcription;
    private final List<Schedule> readings;
    private final Path guess;

    public Refinement(CanonicalSystem system, Horizon horizon, Path path, Runnable checkCancelled) {
        this.system = system;
        this.horizon = horizon;
        this.checkCancelled = checkCancelled;
        problem = system.problem();
        transcription = path.until(horizon.trusted());
        Structure structure = new Structure(system, transcription);
        readings = structure.readings();
        guess = structure.smoothed();
    }

    /** The orders of arcs that the transcription suggests, the likeliest first. */
    public List<Schedule> readings() {
        return readings;
    }

    /** The transcription as it is. */
    public Plan unrefined() {
        Schedule schedule = readings.get(0).without(arc -> arc.length() < NO_TIME);
        Optional<double[]> rest = Ending.of(system, horizon, transcription, schedule)
                .filter(Ending::rests)
                .map(Ending::reference)
                .filter(steady -> problem.distance(transcription.last(), steady) < SETTLED);
        if (rest.isEmpty()) {
            return new Plan(transcription, schedule, rest);
        }
        double settled = transcription.timeFromWhich(point -> problem.distance(point, rest.get()) < SETTLED);
        int last = transcription.indexAt(Math.max(settled, schedule.lastSwitch()));
        double end = transcription.pieces().get(last).end();
        return new Plan(transcription.until(end), schedule.endingAt(end), rest);
    }

    /** The extremal with these arcs. Arcs that turn out to run backwards are dropped, and it is solved again. */
    public Optional<Plan> refined(Schedule reading) {
        Schedule schedule = reading;
        for (int repair = 0; repair <= MAX_REPAIRS && schedule.switches().size() <= MOST_SWITCHES; repair++) {
            Optional<Ending> ending = Ending.of(system, horizon, guess, schedule);
            if (ending.isEmpty()) {
                break;
            }
            Schedule tried = schedule.endingAt(ending.get().time());
            Optional<List<Phase>> solved =
                    new BoundaryValueSolver(system, ending.get(), checkCancelled).solve(phases(tried, ending.get()));
            if (solved.isEmpty()) {
                break;
            }
            Schedule found = retimed(tried, solved.get());
            if (solved.get().stream().allMatch(phase -> phase.length() > -NO_TIME)) {
                return Optional.of(plan(solved.get(), found, ending.get())).filter(this::keepsBounds);
            }
            schedule = repaired(found);
        }
        return Optional.empty();
    }

    /** The extremal with further arcs where this one breaks the maximum principle; empty if there is none. */
    public Optional<Plan> amended(Plan plan) {
        return Amendments.of(system, plan)
                .map(schedule -> schedule.endingAt(guess.end()))
                .flatMap(this::refined);
    }

    /** The boundary-value problem knows nothing of the states' bounds. */
    private boolean keepsBounds(Plan plan) {
        return plan.path().pieces().stream()
                .allMatch(piece ->
                        IntStream.range(0, problem.states()).allMatch(i -> problem.isWithinBound(piece.last(), i)));
    }

    private List<Phase> phases(Schedule schedule, Ending ending) {
        List<Phase> phases = new ArrayList<>();
        List<Regime> regimes = new ArrayList<>(schedule.firstRegimes());
        double start = 0;
        for (Switch change : schedule.switches()) {
            phases.add(phase(regimes, start, change.time(), ending));
            regimes.set(
                    change.effort(),
                    schedule.arcs().get(change.effort()).get(change.arc()).regime());
            start = change.time();
        }
        phases.add(phase(regimes, start, ending.time(), ending));
        return phases;
    }

    private Phase phase(List<Regime> regimes, double start, double end, Ending ending) {
        List<Double> cuts = new ArrayList<>(List.of(0.0));
        int last = guess.indexAt(end);
        for (int k = guess.indexAt(start) + 2; k < last - 1; k += COARSENING) {
            cuts.add((guess.pieces().get(k).start() - start) / (end - start));
        }
        double reached = cuts.get(cuts.size() - 1);
        int parts = end > guess.end() ? 8 : cuts.size() == 1 ? 2 : 1;
        for (int part = parts - 1; part >= 0; part--) {
            cuts.add(1 - (1 - reached) * part / parts);
        }
        DoubleFunction<double[]> at = share -> {
            double time = start + share * (end - start);
            return time > guess.end() && ending.rests()
                    ? ending.reference().clone()
                    : guess.at(share == 1 && end > start ? Math.nextDown(end) : time);
        };
        double[] shares = cuts.stream().mapToDouble(Double::doubleValue).toArray();
        Phase phase = Phase.through(List.copyOf(regimes), start, end, shares, at);
        phase.pinLimits(problem);
        return phase;
    }

    private static Schedule retimed(Schedule schedule, List<Phase> phases) {
        List<Switch> moved = new ArrayList<>();
        for (Switch change : schedule.switches()) {
            moved.add(new Switch(
                    change.effort(), change.arc(), phases.get(moved.size()).end()));
        }
        return schedule.with(moved).lastingUntil(phases.get(moved.size()).end());
    }

    /** A first arc that runs backwards to a singular one shows that the other limit leads there. */
    private static Schedule repaired(Schedule found) {
        List<List<Arc>> arcs = new ArrayList<>();
        for (List<Arc> own : found.arcs()) {
            List<Arc> copy = new ArrayList<>(own);
            if (own.size() > 1 && own.get(0).length() < -NO_TIME && own.get(1).regime() == Regime.SINGULAR) {
                copy.set(0, new Arc(own.get(0).regime() == Regime.MIN ? Regime.MAX : Regime.MIN, 0, 0));
                copy.set(1, own.get(1).from(0));
            }
            arcs.add(copy);
        }
        return new Schedule(arcs).without(arc -> arc.length() < -NO_TIME);
    }

    private Plan plan(List<Phase> phases, Schedule schedule, Ending ending) {
        List<Piece> pieces = new ArrayList<>();
        double reached = 0;
        for (Phase phase : phases) {
            phase.pinLimits(problem);
            for (int k = 0; phase.length() > NO_TIME && k < phase.intervals(); k++) {
                Piece interval = phase.interval(k);
                double end = phase.time(interval.end());
                pieces.add(new Piece(reached, end, interval.nodes()));
                reached = end;
            }
        }
        return new Plan(
                new Path(pieces),
                schedule.without(arc -> arc.length() <= NO_TIME),
                ending.rests() ? Optional.of(ending.reference()) : Optional.empty());
    }
}
