package org.refugia.plugin.fitting.estimation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.refugia.plugin.fitting.estimation.Profile.Node;

/**
 * Walks an unknown away from its estimate until the deviance reaches the square of a normal quantile (Venzon and
 * Moolgavkar, 1988). The root of the deviance is nearly linear in the unknown, so it sets the steps.
 */
public final class Profiler {
    /** The walk gives up at a factor of about 10,000. */
    private static final double FARTHEST = 9.2;

    private static final double LONGEST_STEP = 1;
    private static final double RISE_PER_STEP = 0.5;
    private static final double PRECISION = 1e-5;
    private static final int MOST_STEPS = 80;

    private record Stop(double position, Node node) {
        double root() {
            return Math.sqrt(Math.max(0, node.deviance()));
        }
    }

    private final Objective objective;
    private final Optimum best;
    private final int index;
    private final double quantile;
    private final Coordinate coordinate;
    private final List<Node> nodes = new ArrayList<>();

    private Profiler(Objective objective, Optimum best, int index, double quantile) {
        this.objective = objective;
        this.best = best;
        this.index = index;
        this.quantile = quantile;
        coordinate = new Coordinate(objective.unknowns().get(index), best.values()[index]);
    }

    /** The profile of one unknown, whose standard error may be NaN. */
    public static Profile of(Objective objective, Optimum best, int index, double standardError, double quantile) {
        Profiler profiler = new Profiler(objective, best, index, quantile);
        double natural = RISE_PER_STEP * standardError / profiler.coordinate.slope(0);
        double step = natural > 0 && natural < 0.2 ? natural : 0.2;
        Stop centre = new Stop(0, new Node(best.values()[index], best, 0));
        profiler.nodes.add(centre.node);
        double lower = profiler.walk(centre, -step);
        double upper = profiler.walk(centre, step);
        profiler.nodes.sort(Comparator.comparingDouble(Node::value));
        return new Profile(profiler.nodes, lower, upper);
    }

    private double walk(Stop centre, double firstStep) {
        Unknown unknown = objective.unknowns().get(index);
        double bound = firstStep < 0 ? unknown.min() : unknown.max();
        // From a bound, the walk starts a factor of 1000 further down the coordinate.
        double farthest = unknown.isAtBound(centre.node.value()) ? 2 * FARTHEST : FARTHEST;
        Stop before = centre;
        Stop last = centre;
        double step = firstStep;
        for (int k = 0; k < MOST_STEPS && centre.node.value() != bound && Math.abs(last.position) < farthest; k++) {
            Stop next = fitAt(last.position + step, before, last);
            double rise = next.root() - last.root();
            // A leap may mean that the other unknowns lost the valley, which a shorter step would keep.
            if (rise > 3 * RISE_PER_STEP && Math.abs(step) > 1e-3 * Math.abs(firstStep)) {
                step /= 3;
                continue;
            }
            keep(next);
            if (next.root() >= quantile) {
                return refine(last, next);
            }
            before = last;
            last = next;
            double growth = Math.min(2, RISE_PER_STEP / Math.max(rise, 1e-9));
            step = Math.copySign(Math.min(LONGEST_STEP, growth * Math.abs(step)), step);
        }
        return Double.isFinite(bound) ? bound : Double.NaN;
    }

    /** Regula falsi, kept from the ends of its bracket. */
    private double refine(Stop inside, Stop outside) {
        Stop near = inside;
        Stop far = outside;
        for (int k = 0; k < 20; k++) {
            double share = Math.max(0.02, Math.min(0.98, (quantile - near.root()) / (far.root() - near.root())));
            Stop next = fitAt(near.position + share * (far.position - near.position), far, near);
            if (Math.abs(next.root() - quantile) < PRECISION) {
                keep(next);
                return next.node.value();
            } else if (next.root() < quantile) {
                near = next;
            } else {
                far = next;
            }
        }
        return near.node.value();
    }

    private void keep(Stop stop) {
        if (stop.node.fit().exists()) {
            nodes.add(stop.node);
        }
    }

    /** Fits the others, starting from the last stop or from the line through two, whichever is better. */
    private Stop fitAt(double position, Stop other, Stop last) {
        double[] start = last.node.fit().values().clone();
        start[index] = coordinate.value(position);
        if (other.position != last.position) {
            double share = (position - last.position) / (other.position - last.position);
            double[] predicted = start.clone();
            for (int j = 0; j < start.length; j++) {
                Coordinate along = new Coordinate(objective.unknowns().get(j), start[j]);
                double value =
                        along.value(share * along.position(other.node.fit().values()[j]));
                predicted[j] = j == index || !Double.isFinite(value) ? start[j] : value;
            }
            start = objective.cost(predicted) < objective.cost(start) ? predicted : start;
        }
        Optimum fit = LocalSearch.descend(objective, start, index, 1e-9, 100);
        return new Stop(position, new Node(start[index], fit, fit.deviance(best, objective.size())));
    }
}
