package org.refugia.plugin.fitting.estimation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;

/**
 * Descends from the user's start and from random ones. Half are drawn around the user's start, up to several powers of
 * ten away, since that may empty the stock; the others around the best fit so far. Each is the best of a few draws.
 */
public final class Multistart {
    private static final int DRAWS_PER_START = 8;
    private static final int MOST_DRAWS_PER_START = 400;

    /** The spreads of the draws, in natural logarithms, used in turn. */
    private static final double[] WIDE = {1, 2.5, 4, 7};

    private static final double[] NARROW = {0.3, 0.7, 1.5};

    private final Objective objective;
    private final List<Unknown> unknowns;
    private final Random random;

    public Multistart(Objective objective, long seed) {
        this.objective = objective;
        unknowns = objective.unknowns();
        random = new Random(seed);
    }

    /** The end of each descent that could start, the best first. */
    public List<Optimum> search(int starts, DoubleConsumer progress) {
        double[] given = unknowns.stream().mapToDouble(Unknown::start).toArray();
        List<Optimum> found = new ArrayList<>();
        for (int k = 0; k < starts; k++) {
            progress.accept((double) k / starts);
            double[] start = given;
            if (k > 0) {
                boolean wide = 2 * k <= starts || found.isEmpty();
                start = wide
                        ? draw(given, WIDE[k % WIDE.length])
                        : draw(found.get(0).values(), NARROW[k % NARROW.length]);
            }
            Optimum optimum = LocalSearch.descend(objective, start, LocalSearch.NONE, 1e-9, 100);
            if (optimum.exists()) {
                found.add(optimum);
                found.sort(Comparator.comparingDouble(Optimum::cost));
            }
        }
        return found;
    }

    /** Descends to full precision, and puts on its bound each unknown that was only creeping towards it. */
    public Optimum polish(Optimum rough) {
        Optimum best = LocalSearch.descend(objective, rough.values(), LocalSearch.NONE, 1e-13, 500);
        best = best.cost() <= rough.cost() ? best : rough;
        for (int j = 0; j < unknowns.size(); j++) {
            best = tryBound(
                    tryBound(best, j, unknowns.get(j).min()), j, unknowns.get(j).max());
        }
        return best;
    }

    private Optimum tryBound(Optimum best, int index, double bound) {
        Unknown unknown = unknowns.get(index);
        double[] values = best.values().clone();
        // An unknown without any effect fits as well on its bound, but has not gone there.
        if (!(Math.abs(values[index] - bound) < 1e-3 * unknown.typicalSize())) {
            return best;
        }
        values[index] = bound;
        double cost = objective.cost(values);
        return cost <= best.cost() * (1 + 1e-8) ? new Optimum(values, cost, best.converged()) : best;
    }

    private double[] draw(double[] centre, double spread) {
        double[] best = centre;
        double least = Double.POSITIVE_INFINITY;
        int usable = 0;
        for (int tries = 0; usable < DRAWS_PER_START && tries < MOST_DRAWS_PER_START; tries++) {
            double[] values = new double[centre.length];
            for (int j = 0; j < values.length; j++) {
                values[j] = drawOne(unknowns.get(j), centre[j], spread);
            }
            double cost = objective.cost(values);
            usable += Double.isFinite(cost) ? 1 : 0;
            if (cost < least) {
                least = cost;
                best = values;
            }
        }
        return best;
    }

    /** An unknown without bounds mostly keeps its sign, which a modeller seldom gets wrong. */
    private double drawOne(Unknown unknown, double centre, double spread) {
        double step = spread * random.nextGaussian();
        if (Double.isFinite(unknown.min()) || Double.isFinite(unknown.max()) || centre == 0) {
            return new Coordinate(unknown, centre).value(step);
        }
        return centre * Math.exp(step) * (random.nextInt(10) == 0 ? -1 : 1);
    }
}
