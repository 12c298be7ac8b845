package org.refugia.internal.numerics.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Which constraints bind, and so which of the {@link Conditions} hold.
 *
 * @param regimes one to an effort
 * @param fishedOut the state that is held just above its lower bound, or {@link #NONE}
 * @param floorBinds whether the floor is met exactly
 */
record ActiveSet(List<Regime> regimes, int fishedOut, boolean floorBinds) {
    static final int NONE = -1;

    /** Up to this many efforts every combination of regimes is tried. */
    static final int MOST_ENUMERATED = 4;

    /** The sets from which a search starts.  */
    static List<ActiveSet> starting(Conditions conditions) {
        double[] bounds = conditions.problem.system().lowerBounds();
        List<ActiveSet> sets = new ArrayList<>();
        for (List<Regime> regimes : combinations(conditions)) {
            for (int state = NONE; state < conditions.states; state++) {
                for (boolean floorBinds : conditions.hasFloor() ? List.of(false, true) : List.of(false)) {
                    ActiveSet set = new ActiveSet(regimes, state, floorBinds);
                    if (set.isSolvable() && (state == NONE || Double.isFinite(bounds[state]))) {
                        sets.add(set);
                    }
                }
            }
        }
        return sets;
    }

    /** Every combination; for many efforts only all at the minimum and all free, from which the search pivots. */
    private static List<List<Regime>> combinations(Conditions conditions) {
        List<List<Regime>> combinations = List.of(List.of());
        for (int j = 0; j < conditions.efforts; j++) {
            Control control = conditions.problem.controls().get(j);
            List<Regime> choices = new ArrayList<>(List.of(Regime.MIN));
            if (control.max() > control.min()) {
                choices.add(free(conditions, j));
                if (control.hasUpperLimit()) {
                    choices.add(Regime.MAX);
                }
            }
            List<List<Regime>> longer = new ArrayList<>();
            if (conditions.efforts > MOST_ENUMERATED) {
                longer.add(append(combinations.get(0), Regime.MIN));
                longer.add(append(
                        combinations.get(combinations.size() - 1), choices.get(Math.min(1, choices.size() - 1))));
            } else {
                for (List<Regime> shorter : combinations) {
                    for (Regime choice : choices) {
                        longer.add(append(shorter, choice));
                    }
                }
            }
            combinations = longer;
        }
        return combinations;
    }

    private static List<Regime> append(List<Regime> regimes, Regime last) {
        List<Regime> longer = new ArrayList<>(regimes);
        longer.add(last);
        return longer;
    }

    /** The regime of an effort that is between its limits. */
    static Regime free(Conditions conditions, int effort) {
        return conditions.hamiltonian.isLinearIn(effort) ? Regime.SINGULAR : Regime.INTERIOR;
    }

    boolean fishesOut() {
        return fishedOut != NONE;
    }

    /** Each constraint on the states needs a free effort to meet it. */
    boolean isSolvable() {
        return freeEfforts().length >= (fishesOut() ? 1 : 0) + (floorBinds ? 1 : 0);
    }

    ActiveSet with(int effort, Regime regime) {
        List<Regime> changed = new ArrayList<>(regimes);
        changed.set(effort, regime);
        return new ActiveSet(changed, fishedOut, floorBinds);
    }

    int[] freeEfforts() {
        int[] free = new int[regimes.size()];
        int count = 0;
        for (int j = 0; j < free.length; j++) {
            if (!regimes.get(j).atLimit()) {
                free[count++] = j;
            }
        }
        return Arrays.copyOf(free, count);
    }

    /** The entries of a point that are unknown. The rows of the same indices are the equations that hold. */
    int[] unknowns(Conditions conditions) {
        return indices(conditions, true, true);
    }

    /** Those of the {@link #unknowns} that are states or efforts. */
    int[] primal(Conditions conditions) {
        return indices(conditions, true, false);
    }

    /** Those of the {@link #unknowns} that are prices; their rows are the model's rates and the floor. */
    int[] dual(Conditions conditions) {
        return indices(conditions, false, true);
    }

    private int[] indices(Conditions conditions, boolean primal, boolean dual) {
        int[] indices = new int[conditions.size];
        int count = 0;
        for (int k = 0; k < conditions.size; k++) {
            boolean wanted;
            if (k < conditions.states) {
                wanted = primal && k != fishedOut;
            } else if (k < conditions.effort(0)) {
                wanted = dual;
            } else if (k < conditions.multiplier()) {
                wanted = primal && !regimes.get(k - conditions.effort(0)).atLimit();
            } else {
                wanted = dual && floorBinds;
            }
            if (wanted) {
                indices[count++] = k;
            }
        }
        return Arrays.copyOf(indices, count);
    }
}
