package org.refugia.internal.numerics.control;

import java.util.ArrayList;
import java.util.List;
import org.refugia.internal.numerics.linear.Lu;
import org.refugia.internal.numerics.linear.Vectors;

/** Solves the {@link Conditions} from many {@link Seeds} in each {@link ActiveSet}, and keeps the distinct solutions. */
final class CandidateSearch {
    private static final double SEED_TOLERANCE = 1e-4;
    private static final double SAME_SEED = 1e-2;
    private static final double SAME_SOLUTION = 1e-6;

    private final Conditions conditions;
    private final Terrain terrain;
    private final Seeds seeds;
    private final Runnable checkCancelled;
    private final double tolerance;
    private final List<double[]> points = new ArrayList<>();
    private final List<SteadyState> found = new ArrayList<>();

    CandidateSearch(Conditions conditions, Terrain terrain, Runnable checkCancelled) {
        this.conditions = conditions;
        this.terrain = terrain;
        this.checkCancelled = checkCancelled;
        seeds = new Seeds(conditions, terrain);
        // Numerical derivatives of coded rates are too rough for the full precision.
        tolerance = conditions.problem.system().exact() ? 1e-11 : 1e-7;
    }

    /** All that has been found so far, after a search with this many scattered seeds in a set beside the depleted. */
    List<SteadyState> search(int scattered) {
        for (ActiveSet set : ActiveSet.starting(conditions)) {
            List<double[]> starts = seeds.depleted(set);
            starts.addAll(seeds.scattered(set, set.fishesOut() ? scattered / 8 : scattered));
            List<double[]> tried = new ArrayList<>();
            for (double[] point : starts) {
                checkCancelled.run();
                if (settle(set, point) && indexOf(tried, point, SAME_SEED) < 0) {
                    tried.add(point.clone());
                    solveAndPivot(set, point);
                }
            }
        }
        return found;
    }

    /** Moves a point to a nearby equilibrium. The efforts give way first, so that the stocks keep their spread. */
    private boolean settle(ActiveSet set, double[] point) {
        double[] scales = scales(point, set.freeEfforts().length > 0);
        for (int k = conditions.effort(0); k < conditions.multiplier(); k++) {
            scales[k] *= 10;
        }
        return new Subsystem(conditions, point, set.dual(conditions), set.primal(conditions))
                .solve(scales, terrain.lower(), SEED_TOLERANCE);
    }

    /** Where not every set is tried, one effort at a time changes its regime until none objects. */
    private void solveAndPivot(ActiveSet first, double[] point) {
        int rounds = conditions.efforts > ActiveSet.MOST_ENUMERATED ? 4 * conditions.efforts : 1;
        ActiveSet set = first;
        for (int round = 0; round < rounds; round++) {
            boolean solved = solve(set, point);
            Assessment assessment = new Assessment(conditions, terrain, set, point);
            if (solved && assessment.feasible()) {
                keep(point, assessment);
            }
            if (rounds == 1) {
                return;
            }
            ActiveSet next = assessment.pivot(solved).orElse(null);
            if (next == null || !next.isSolvable() || !settle(next, seeds.constrain(next, point))) {
                return;
            }
            set = next;
        }
    }

    /** A solution with a singular Jacobian is an arbitrary point of a continuum, whose ends other sets find. */
    private boolean solve(ActiveSet set, double[] point) {
        boolean fishedOut = set.fishesOut();
        if (!seeds.fitPrices(set, point, scales(point, fishedOut))) {
            return false;
        }
        int[] unknowns = set.unknowns(conditions);
        Subsystem all = new Subsystem(conditions, point, unknowns, unknowns);
        boolean solved = all.solve(scales(point, fishedOut), terrain.lower(), tolerance);
        // A trace of a stock can hide a singular Jacobian, or a price that only rounding keeps finite.
        if (solved && !fishedOut && removeTraces(point)) {
            solved = new Assessment(conditions, terrain, set, point).freeEffortsBalance();
        }
        return solved && new Lu(unknowns.length).factor(all.jacobian()) && Double.isFinite(conditions.rent());
    }

    /** Puts on their bounds the states that are there but for rounding, and tells whether any moved. */
    private boolean removeTraces(double[] point) {
        boolean moved = false;
        for (int i = 0; i < conditions.states; i++) {
            if (point[i] > terrain.lower()[i] && point[i] - terrain.lower()[i] < 1e-12 * terrain.scales()[i]) {
                point[i] = terrain.lower()[i];
                moved = true;
            }
        }
        return moved;
    }

    /** The terrain's scales, or if relative the stocks' own smaller sizes, with scales for the prices. */
    private double[] scales(double[] point, boolean relative) {
        double[] scales = terrain.scales().clone();
        double value = 0;
        for (int i = 0; i < conditions.states; i++) {
            if (relative && point[i] > terrain.lower()[i]) {
                scales[i] = Math.min(scales[i], Math.max(point[i] - terrain.lower()[i], Terrain.REMNANT * scales[i]));
            }
            value = Math.max(value, Math.abs(point[conditions.price(i)]) * scales[i]);
        }
        for (int i = 0; i < conditions.states; i++) {
            scales[conditions.price(i)] = (value > 0 ? value : 1) / scales[i];
        }
        double multiplier = Math.abs(point[conditions.multiplier()]);
        scales[conditions.multiplier()] = multiplier > 0 ? multiplier : 1;
        return scales;
    }

    /** The same point can solve several sets, as when a free effort falls on its limit; its best verdict stands. */
    private void keep(double[] point, Assessment assessment) {
        int index = indexOf(points, point, SAME_SOLUTION);
        if (index < 0) {
            points.add(point.clone());
            found.add(assessment.describe());
        } else if (found.get(index).verdict() == Verdict.WRONG_SIGN && assessment.signsHold()) {
            found.set(index, assessment.describe());
        }
    }

    private int indexOf(List<double[]> known, double[] point, double distance) {
        for (int index = 0; index < known.size(); index++) {
            double[] gap = Vectors.plus(known.get(index), -1, point);
            boolean same = true;
            for (int k = 0; k < conditions.multiplier(); k++) {
                double scale = terrain.scales()[k];
                // Prices have no scale in the terrain, and follow from the rest.
                same &= scale == 0 || Math.abs(gap[k]) <= distance * (Math.abs(point[k]) + 0.01 * scale);
            }
            if (same) {
                return index;
            }
        }
        return -1;
    }
}
