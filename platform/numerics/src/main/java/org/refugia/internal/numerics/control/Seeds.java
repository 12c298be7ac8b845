package org.refugia.internal.numerics.control;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.refugia.internal.numerics.linear.Lu;

/**
 * Starts for Newton's method. Each is first moved to the nearest equilibrium, at whatever efforts are free, and given
 * the prices that fit it best. Only the conditions of optimality are then left to be met.
 */
record Seeds(Conditions conditions, Terrain terrain) {
    /** The shares of the unfished stocks from which to start. */
    private static final double[] DEPLETIONS = {0.99, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.03, 0.003};

    private static final double[] FEW_DEPLETIONS = {0.99, 0.6, 0.3, 0.03};

    /** The unfished equilibria at several depletions. */
    List<double[]> depleted(ActiveSet set) {
        List<double[]> seeds = new ArrayList<>();
        boolean fishedOut = set.fishesOut();
        boolean few = fishedOut || set.freeEfforts().length == 0;
        for (double[] unfished : terrain.unfished()) {
            boolean richest = seeds.isEmpty();
            for (double share : few || !richest ? FEW_DEPLETIONS : DEPLETIONS) {
                seeds.add(depleted(set, unfished, share));
            }
            if (few) {
                seeds.add(depleted(set, unfished, Terrain.REMNANT));
            }
            if (fishedOut) {
                break;
            }
        }
        return seeds;
    }

    private double[] depleted(ActiveSet set, double[] unfished, double share) {
        double[] point = new double[conditions.size];
        for (int i = 0; i < conditions.states; i++) {
            double bound = Double.isFinite(terrain.lower()[i]) ? terrain.lower()[i] : 0;
            point[i] = bound + share * (unfished[i] - bound);
        }
        for (int k = conditions.effort(0); k < conditions.multiplier(); k++) {
            point[k] = terrain.lower()[k]
                    + (1 - share) * terrain.scales()[k] / set.regimes().size();
        }
        return constrain(set, point);
    }

    /** Points scattered over and around the scales, every other one over several decades. They are always the same. */
    List<double[]> scattered(ActiveSet set, int count) {
        SplittableRandom random = new SplittableRandom(count);
        List<double[]> seeds = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            double[] point = new double[conditions.size];
            for (int k : set.primal(conditions)) {
                double share = n % 2 == 0 ? random.nextDouble(1.2) : Math.pow(10, random.nextDouble(-3, 2));
                double bound = terrain.lower()[k];
                point[k] = Double.isFinite(bound)
                        ? bound + share * terrain.scales()[k]
                        : (random.nextBoolean() ? share : -share) * terrain.scales()[k];
            }
            seeds.add(constrain(set, point));
        }
        return seeds;
    }

    /** Writes into the point what the set holds fixed. */
    double[] constrain(ActiveSet set, double[] point) {
        for (int j = 0; j < conditions.efforts; j++) {
            Control control = conditions.control(j);
            if (set.regimes().get(j).atLimit()) {
                point[conditions.effort(j)] = set.regimes().get(j) == Regime.MIN ? control.min() : control.max();
            }
        }
        int state = set.fishedOut();
        if (state != ActiveSet.NONE) {
            point[state] = terrain.lower()[state] + Terrain.REMNANT * terrain.scales()[state];
        }
        return point;
    }

    /**
     * Sets the prices by least squares. The adjoint equations and the switching functions are linear in them, and have
     * one unit once each is multiplied by the scale of its state or effort.
     *
     * @return false if they are not determined
     */
    boolean fitPrices(ActiveSet set, double[] point, double[] scales) {
        int[] prices = set.dual(conditions);
        for (int k = conditions.price(0); k < conditions.effort(0); k++) {
            point[k] = 0;
        }
        conditions.evaluate(point);
        double[] normal = new double[prices.length * prices.length];
        double[] fitted = new double[prices.length];
        for (int row : set.primal(conditions)) {
            for (int a = 0; a < prices.length; a++) {
                double weighted = conditions.slope(row, prices[a]) * scales[row] * scales[row];
                fitted[a] -= weighted * conditions.residual(row);
                for (int b = 0; b < prices.length; b++) {
                    normal[a * prices.length + b] += weighted * conditions.slope(row, prices[b]);
                }
            }
        }
        Lu lu = new Lu(prices.length);
        if (!lu.factor(normal)) {
            return false;
        }
        lu.solve(fitted);
        for (int a = 0; a < prices.length; a++) {
            point[prices[a]] += fitted[a];
        }
        return true;
    }
}
