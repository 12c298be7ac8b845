package org.refugia.plugin.policy.replay;

import java.util.Arrays;
import java.util.Optional;
import org.refugia.fault.ComputationException;
import org.refugia.plugin.policy.path.Piece;
import org.refugia.plugin.policy.path.Plan;
import org.refugia.plugin.policy.problem.Horizon;
import org.refugia.plugin.policy.problem.ScaledProblem;
import org.refugia.system.Simulator;
import org.refugia.system.Tolerances;

/** Values plans by simulating them, and closes the account of an infinite horizon. */
public final class Replay {
    /** Tighter than the platform's default, since the value is a sum over many legs. */
    private static final double TOLERANCE = 1e-10;

    /** If the states stray further from the plan, it is followed with feedback. */
    private static final double STRAYED = 1e-5;

    /** Within this distance of a steady state, its shadow prices give the remaining value to the square of it. */
    private static final double CLOSE_ENOUGH = 1e-4;

    /** A constant effort is followed until it is this near, so that the time of its arrival can be read off. */
    private static final double ARRIVED = 1e-7;

    private static final double SHORTEST = 200;
    private static final double LONGEST = 5e3;

    private final ScaledProblem problem;
    private final Horizon horizon;
    private final Simulator simulator;
    private final Regulator regulator;

    public Replay(ScaledProblem problem, Horizon horizon, Simulator simulator) {
        this.problem = problem;
        this.horizon = horizon;
        Tolerances given = simulator.tolerances();
        double smallest = Arrays.stream(problem.units().states()).min().orElse(1);
        double start = Arrays.stream(problem.source().system().initialState())
                .map(Math::abs)
                .filter(size -> size > 1e-12 * smallest)
                .reduce(smallest, Math::min);
        this.simulator = simulator.withTolerances(new Tolerances(
                Math.min(given.relative(), TOLERANCE), Math.min(given.absolute(), TOLERANCE * start / 10)));
        regulator = new Regulator(problem);
    }

    /** Follows a plan's efforts; if the states stray from it, once more with feedback. */
    public Outcome of(Plan plan) {
        Outcome open;
        try {
            open = follow(plan, false);
        } catch (ComputationException lost) {
            return follow(plan, true);
        }
        if (open.gap() < STRAYED) {
            return open;
        }
        Outcome steered = follow(plan, true);
        return steered.gap() < open.gap() / 100 ? steered : open;
    }

    /** Whether a steady state repels when its efforts are held constant. */
    public boolean repels(double[] steady) {
        return regulator.repels(steady);
    }

    /** The two rules of thumb that lead to a steady state. */
    public SimplePolicies simplePolicies(double[] steady) {
        return new SimplePolicies(problem, horizon, this, steady, regulator.levers(0, steady));
    }

    Voyage embark(DrivenSystem driven) {
        return new Voyage(problem, driven, simulator);
    }

    /** The time after which nothing is worth simulating. */
    double last() {
        return horizon.infinite() ? Math.min(LONGEST, Math.max(SHORTEST, horizon.end())) : horizon.end();
    }

    /**
     * Holds the efforts of a point for the rest of the horizon.
     *
     * @param steady the steady state to which they should lead
     */
    void holdForGood(Voyage voyage, double[] efforts, Optional<double[]> steady) {
        if (!horizon.infinite()) {
            voyage.hold(efforts, horizon.end(), point -> false);
            return;
        }
        double end = Math.max(steady.isPresent() ? last() : Math.min(last(), horizon.end()), 1.25 * voyage.time());
        double middle = (voyage.time() + end) / 2;
        double before = 0;
        for (double until : new double[] {middle, end}) {
            before = voyage.value();
            voyage.hold(efforts, until, point -> within(ARRIVED, point, steady));
            if (within(CLOSE_ENOUGH, voyage.point(), steady)) {
                voyage.closeAt(steady.orElseThrow());
                return;
            }
        }
        voyage.closeAsSince(middle, before);
    }

    private Outcome follow(Plan plan, boolean steered) {
        Voyage voyage = embark(new DrivenSystem(problem, problem.modelRent(), steered));
        double gap = 0;
        for (Piece piece : plan.path().pieces()) {
            double middle = (piece.start() + piece.end()) / 2;
            voyage.follow(
                    piece,
                    steered
                            ? regulator.gains(middle, piece.at(middle))
                            : new double[problem.efforts()][problem.states()]);
            gap = Math.max(gap, problem.distance(voyage.point(), piece.last()));
        }
        if (within(CLOSE_ENOUGH, voyage.point(), plan.rest())) {
            voyage.closeAt(plan.rest().orElseThrow());
        } else {
            holdForGood(voyage, plan.rest().orElse(plan.path().last()), plan.rest());
        }
        return voyage.outcome(plan.schedule(), gap, steered);
    }

    private boolean within(double distance, double[] point, Optional<double[]> steady) {
        return steady.isPresent() && problem.distance(point, steady.get()) < distance;
    }
}
