package org.refugia.plugin.policy.arcs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.refugia.internal.numerics.control.Regime;
import org.refugia.plugin.policy.path.Arc;
import org.refugia.plugin.policy.path.Piece;
import org.refugia.plugin.policy.path.Plan;
import org.refugia.plugin.policy.path.Schedule;
import org.refugia.plugin.policy.problem.ScaledProblem;

/**
 * Proposes the arcs that an extremal lacks, from where it breaks the maximum principle. They are those too slight for a
 * transcription to show.
 */
final class Amendments {
    private static final double NOISE = 1e-8;

    /**
     * An arc at a limit must leave the singular surface before the singular effort would exceed that limit, and comes
     * back to it later: so it is longer than the excess, by about this share at each side.
     */
    private static final double BRIDGE = 0.75;

    private final CanonicalSystem system;
    private final ScaledProblem problem;
    private final Plan plan;

    private Amendments(CanonicalSystem system, Plan plan) {
        this.system = system;
        this.plan = plan;
        problem = system.problem();
    }

    /** The plan's schedule with further arcs; empty if it calls for none. */
    static Optional<Schedule> of(CanonicalSystem system, Plan plan) {
        Amendments amendments = new Amendments(system, plan);
        List<List<Arc>> arcs = new ArrayList<>();
        for (List<Arc> own : plan.schedule().arcs()) {
            List<Arc> amended = new ArrayList<>();
            own.forEach(arc -> amended.addAll(amendments.amended(arcs.size(), arc)));
            arcs.add(amended);
        }
        return Optional.of(new Schedule(arcs).without(arc -> arc.length() <= 0))
                .filter(schedule -> !schedule.pattern().equals(plan.schedule().pattern()));
    }

    /** The arc, with another in the place of its first breach. */
    private List<Arc> amended(int effort, Arc arc) {
        Optional<Arc> found = firstBreach(effort, arc);
        if (found.isEmpty()) {
            return List.of(arc);
        }
        Arc breach = found.get();
        double margin = arc.regime() == Regime.SINGULAR ? BRIDGE * breach.length() : 0;
        double start = Math.max(arc.start(), breach.start() - margin);
        double end = Math.min(arc.end(), breach.end() + (start == arc.start() ? 2 : 1) * margin);
        return List.of(arc.to(start), new Arc(breach.regime(), start, end), arc.from(end));
    }

    private Optional<Arc> firstBreach(int effort, Arc arc) {
        Optional<Arc> breach = Optional.empty();
        List<Piece> pieces = plan.path().pieces();
        double previous = arc.start();
        for (int k = plan.path().indexAt(arc.start()); k < pieces.size() && previous < arc.end(); k++) {
            Piece piece = pieces.get(k);
            for (int node = 0; node < piece.nodes().length; node++) {
                double time = piece.timeOf(node);
                Regime wanted = wanted(effort, arc.regime(), time, piece.nodes()[node]);
                double between = (previous + time) / 2;
                if (breach.isPresent() && wanted != breach.get().regime()) {
                    return Optional.of(breach.get().to(between));
                } else if (breach.isEmpty() && wanted != arc.regime()) {
                    breach = Optional.of(new Arc(wanted, between, arc.end()));
                }
                previous = time;
            }
        }
        return breach;
    }

    private Regime wanted(int effort, Regime present, double time, double[] point) {
        if (!present.atLimit()) {
            double value = point[problem.effort(effort)];
            if (value < problem.lower(effort) - NOISE) {
                return Regime.MIN;
            }
            return value > problem.upper(effort) + NOISE ? Regime.MAX : present;
        }
        double pressure = system.switching(effort, time, point) * (present == Regime.MAX ? 1 : -1);
        if (!(pressure < -NOISE)) {
            return present;
        }
        Regime opposite = present == Regime.MAX ? Regime.MIN : Regime.MAX;
        return problem.freeRegime(effort) == Regime.INTERIOR ? Regime.INTERIOR : opposite;
    }
}
