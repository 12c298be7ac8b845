package org.refugia.plugin.economics.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.refugia.option.Variation;
import org.refugia.plugin.economics.sustained.Measure;

/**
 * Chooses the size: a scan of its range, then Brent's method around the best peaks of the scan. Where a floor on biomass
 * rules sizes out, bisection finds the border. It needs no derivative, as the best value has kinks wherever a stock is
 * lost or a limit starts to bind.
 */
final class SizeSearch {
    /** Sizes whose values differ by less than this share do equally well. */
    static final double TIE = 1e-10;

    private static final int SCAN = 25;
    private static final int DRAWN = 145;
    private static final int MOST_PEAKS = 3;

    /** How far inside the range, as a share of it, to look where the equations are undefined at its end. */
    private static final double[] INSETS = {0, 1e-9, 1e-6, 1e-3};

    private final Brief brief;
    private final Runnable checkCancelled;
    private final Map<Double, Management> scanned = new HashMap<>();
    private final NavigableSet<Double> sizes = new TreeSet<>();
    private final double width;

    SizeSearch(Brief brief, Runnable checkCancelled) {
        this.brief = brief;
        this.checkCancelled = checkCancelled;
        width = brief.size().high() - brief.size().low();
        for (double size : brief.size().values(SCAN)) {
            include(usable(size));
        }
    }

    /** The sizes of the scan, in rising order. */
    List<Double> sizes() {
        return List.copyOf(sizes);
    }

    /** The scan, filled in to draw as a smooth curve unless the sizes or their number were given. */
    List<Double> sizesToDraw() {
        NavigableSet<Double> drawn = new TreeSet<>(sizes);
        drawn.addAll(brief.size().values(DRAWN));
        return List.copyOf(drawn.subSet(sizes.first(), true, sizes.last(), true));
    }

    /** Adds a size to the scan, such as the only one known to meet a floor. */
    void include(double size) {
        sizes.add(size);
        scanned.put(size, management(size));
    }

    Management management(double size) {
        checkCancelled.run();
        Management known = scanned.get(size);
        return known != null
                ? known
                : Management.of(brief.fishery().with(brief.size().name(), size), brief.held(), checkCancelled);
    }

    /** The best efforts for one size. */
    Optional<Design> at(double size, Measure measure, double minBiomass) {
        return management(size).best(measure, minBiomass).map(state -> new Design(size, state));
    }

    /**
     * The best design; of equals, the smallest.
     *
     * @param precision of the size, as a share of its range
     */
    Optional<Design> best(Measure measure, double minBiomass, double precision) {
        Goal goal = new Goal(measure, minBiomass, precision * width);
        List<Double> grid = sizes();
        double[] values = grid.stream().mapToDouble(size -> value(size, goal)).toArray();
        List<Double> candidates = new ArrayList<>();
        for (int peak : peaks(values)) {
            candidates.add(grid.get(peak));
            if (!(brief.size() instanceof Variation.Points)) {
                candidates.addAll(refine(grid, values, peak, goal));
            }
        }
        return candidates.stream()
                .flatMap(size -> at(size, measure, minBiomass).stream())
                .reduce((one, later) ->
                        exceeds(later.state().get(measure), one.state().get(measure)) ? later : one);
    }

    private static boolean exceeds(double value, double other) {
        return value - other > TIE * Math.abs(value);
    }

    /** The highest local maxima of the scan, in its order. A plateau counts once, at its start. */
    private static List<Integer> peaks(double[] values) {
        return IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i]) && (i == 0 || exceeds(values[i], values[i - 1])))
                .filter(i -> i == values.length - 1 || !exceeds(values[i + 1], values[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -values[i]))
                .limit(MOST_PEAKS)
                .sorted()
                .toList();
    }

    private List<Double> refine(List<Double> grid, double[] values, int peak, Goal goal) {
        double size = grid.get(peak);
        double low = reach(grid, values, peak, -1, goal);
        double high = reach(grid, values, peak, 1, goal);
        if (high - low <= goal.tolerance()) {
            return List.of(low, high);
        }
        // Brent's method only creeps toward a maximum that is at an end.
        double inward = Math.max(goal.tolerance(), 1e-4 * (high - low));
        for (double end : new double[] {low, high}) {
            double there = value(end, goal);
            if (there >= values[peak] && exceeds(there, value(end == low ? low + inward : high - inward, goal))) {
                return List.of(end);
            }
        }
        double share = new BrentOptimizer(1e-15, goal.tolerance() / (high - low))
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(at ->
                                Math.max(-Double.MAX_VALUE, value(low + at * (high - low), goal))),
                        GoalType.MAXIMIZE,
                        new SearchInterval(0, 1, size > low && size < high ? (size - low) / (high - low) : 0.5))
                .getPoint();
        return List.of(low + share * (high - low));
    }

    /** The neighbour of a peak on one side; if that is ruled out, the last size before it that is not. */
    private double reach(List<Double> grid, double[] values, int peak, int side, Goal goal) {
        int neighbour = Math.max(0, Math.min(values.length - 1, peak + side));
        if (Double.isFinite(values[neighbour])) {
            return grid.get(neighbour);
        }
        double allowed = grid.get(peak);
        double refused = grid.get(neighbour);
        for (double gap = Math.abs(refused - allowed); gap > goal.tolerance() / 16; gap /= 2) {
            double middle = (allowed + refused) / 2;
            if (Double.isFinite(value(middle, goal))) {
                allowed = middle;
            } else {
                refused = middle;
            }
        }
        return allowed;
    }

    private double value(double size, Goal goal) {
        return at(size, goal.measure(), goal.minBiomass())
                .map(design -> design.state().get(goal.measure()))
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** An end of the range at which the equations divide by zero gives way to the nearest size that works. */
    private double usable(double size) {
        double inward =
                size == brief.size().low() ? width : size == brief.size().high() ? -width : 0;
        for (int k = 0; k < INSETS.length && inward != 0; k++) {
            double moved = size + INSETS[k] * inward;
            if (brief.fishery().with(brief.size().name(), moved).isDefined()
                    && at(moved, brief.objective(), Brief.NO_FLOOR).isPresent()
                    && !management(moved).incomplete()) {
                return moved;
            }
        }
        return size;
    }

    /** What one search is for. The tolerance is in the size's own unit. */
    private record Goal(Measure measure, double minBiomass, double tolerance) {}
}
