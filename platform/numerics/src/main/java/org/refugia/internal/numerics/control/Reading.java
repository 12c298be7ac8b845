package org.refugia.internal.numerics.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads a solution as a steady state. Where it holds the remnant of a stock, the numbers are the limits as that goes. */
record Reading(Conditions conditions, Terrain terrain, ActiveSet set, double[] point) {
    /** An effort this many scales up is taken to grow without bound as the remnant of a stock shrinks. */
    private static final double UNBOUNDED = 1e4;

    SteadyState describe(Verdict verdict) {
        double[] shown = point.clone();
        int absent = 0;
        for (int i = 0; i < conditions.states; i++) {
            if (set.fishesOut() ? terrain.isAbsent(point, i) : point[i] == terrain.lower()[i]) {
                shown[i] = terrain.lower()[i];
                absent++;
            }
        }
        conditions.evaluate(point);
        double[] switching = new double[conditions.efforts];
        double[] efforts = new double[conditions.efforts];
        List<Regime> regimes = new ArrayList<>(set.regimes());
        for (int j = 0; j < conditions.efforts; j++) {
            switching[j] = regimes.get(j).atLimit() ? conditions.residual(conditions.effort(j)) : 0;
            efforts[j] = shownEffort(j);
        }
        double[] prices = shownPrices();
        double rent = conditions.rent();
        if (set.fishesOut() && absent == conditions.states) {
            evaluateLimit(shown);
            rent = Double.isNaN(conditions.rent()) ? rent : conditions.rent();
            if (lastCatchIsPriceless()) {
                Arrays.fill(prices, Double.NaN);
            }
        }
        double[] states = Arrays.copyOf(shown, conditions.states);
        return new SteadyState(
                states,
                prices,
                efforts,
                switching,
                List.copyOf(regimes),
                rent,
                absent,
                set.fishesOut(),
                set.floorBinds(),
                verdict);
    }

    private double shownEffort(int j) {
        int k = conditions.effort(j);
        double above = (point[k] - conditions.control(j).min()) / terrain.scales()[k];
        if (set.fishesOut() && above > UNBOUNDED && !conditions.control(j).hasUpperLimit()) {
            return Double.POSITIVE_INFINITY;
        }
        return above < (set.fishesOut() ? 1e3 * Terrain.REMNANT : 1e-14)
                        && !set.regimes().get(j).atLimit()
                ? conditions.control(j).min()
                : conditions.control(j).clamp(point[k]);
    }

    private double[] shownPrices() {
        double[] prices = new double[conditions.states];
        for (int i = 0; i < prices.length; i++) {
            prices[i] = set.fishesOut() && isPriceless(i) ? Double.NaN : point[conditions.price(i)];
        }
        return prices;
    }

    /** A price has no finite limit if the remnant that it prices is worth a noticeable share of the living stocks. */
    boolean isPriceless(int state) {
        double living = 0;
        for (int i = 0; i < conditions.states; i++) {
            living += terrain.isAbsent(point, i) ? 0 : Math.abs(point[conditions.price(i)]) * terrain.scales()[i];
        }
        return living > 0 && Math.abs(point[conditions.price(state)]) * terrain.scales()[state] > UNBOUNDED * living;
    }

    private void evaluateLimit(double[] shown) {
        for (int j = 0; j < conditions.efforts; j++) {
            shown[conditions.effort(j)] = shownEffort(j);
        }
        conditions.evaluate(shown);
    }

    /** At the limit just evaluated, a rent such as log(h) or √h pays infinitely for the last fish. */
    private boolean lastCatchIsPriceless() {
        for (int j : set.freeEfforts()) {
            if (conditions.residual(conditions.effort(j)) == Double.POSITIVE_INFINITY) {
                return true;
            }
        }
        return false;
    }
}
