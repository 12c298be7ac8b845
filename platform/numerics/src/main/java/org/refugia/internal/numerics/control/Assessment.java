package org.refugia.internal.numerics.control;

import java.util.Optional;

/** Tests a solution of one {@link ActiveSet}'s equations against the inequalities of the maximum principle. */
record Assessment(Conditions conditions, Terrain terrain, ActiveSet set, double[] point) {
    private static final double ROUNDING = 1e-9;

    private static final int SAMPLES = 16;

    /** Whether it keeps to the limits and the floor, and each constraint on the states that binds has reason to. */
    boolean feasible() {
        conditions.evaluate(point);
        for (int j : set.freeEfforts()) {
            // Far out, the residuals of a rent that rises without end vanish in rounding.
            int k = conditions.effort(j);
            boolean runaway =
                    !set.fishesOut() && point[k] - conditions.control(j).min() > terrain.scales()[k] / ROUNDING;
            if (overshoot(j) > ROUNDING || runaway) {
                return false;
            }
        }
        return (set.floorBinds() || conditions.meetsFloor())
                && point[conditions.multiplier()] >= 0
                && (!set.fishesOut() || remnantIsUnwanted());
    }

    /**
     * A stock that is just kept from returning has neighbours on two sides. More of it must not pay, so the multiplier
     * of its bound, {@code δλ - ∂H/∂x}, is positive. Nor must it pay to press it harder than is needed, as it does if
     * the remnant has an infinite positive price.
     */
    private boolean remnantIsUnwanted() {
        int state = set.fishedOut();
        return conditions.residual(state) < 0
                && !(reading().isPriceless(state) && point[conditions.price(state)] > 0)
                && signsHold();
    }

    /** Whether the switching function of each free effort is small beside its terms. */
    boolean freeEffortsBalance() {
        for (int j : set.freeEfforts()) {
            if (!(Math.abs(urge(j, point)) < 1e-6)) {
                return false;
            }
        }
        return true;
    }

    boolean signsHold() {
        return objector() < 0;
    }

    /** The set to try next: with a stray free effort at its limit, or else with an objecting effort freed. */
    Optional<ActiveSet> pivot(boolean solved) {
        for (int j : set.freeEfforts()) {
            if (point[conditions.effort(j)] <= conditions.control(j).min()) {
                return Optional.of(set.with(j, Regime.MIN));
            } else if (overshoot(j) > 0) {
                return Optional.of(set.with(j, Regime.MAX));
            }
        }
        int j = solved ? objector() : -1;
        return j < 0 ? Optional.empty() : Optional.of(set.with(j, ActiveSet.free(conditions, j)));
    }

    SteadyState describe() {
        return reading().describe(verdict());
    }

    private Reading reading() {
        return new Reading(conditions, terrain, set, point);
    }

    private Verdict verdict() {
        if (!signsHold()) {
            return Verdict.WRONG_SIGN;
        }
        boolean highest = maximisesHamiltonian();
        Verdict local = new LocalDynamics(conditions, terrain, set, point).verdict();
        return local.eligible() && !highest ? Verdict.PULSES_PAY : local;
    }

    /** The first effort that is at a limit which its switching function says to leave; -1 if there is none. */
    private int objector() {
        for (int j = 0; j < conditions.efforts; j++) {
            Regime regime = set.regimes().get(j);
            if (regime.atLimit()
                    && conditions.control(j).max() > conditions.control(j).min()) {
                double urge = urge(j, point);
                // A catch such as √E has an infinite slope at zero, which a price of zero makes undefined.
                urge = Double.isNaN(urge) ? urge(j, justInside(j, regime)) : urge;
                // At an absent stock the function can vanish. Full effort must then pay as the last fish are taken.
                urge = regime == Regime.MIN || Math.abs(urge) > ROUNDING ? urge : urge(j, withRemnants());
                if ((regime == Regime.MIN ? urge : -urge) > ROUNDING) {
                    return j;
                }
            }
        }
        return -1;
    }

    /** The switching function as a share of the sum of its terms' sizes. */
    private double urge(int effort, double[] at) {
        conditions.evaluate(at);
        int row = conditions.effort(effort);
        double direct = conditions.residual(row);
        double terms = 0;
        for (int i = 0; i < conditions.states; i++) {
            double term = at[conditions.price(i)] * conditions.hessian(conditions.price(i), row);
            direct -= term;
            terms += Math.abs(term);
        }
        double switching = conditions.residual(row);
        return switching == 0 || Double.isInfinite(switching) ? switching : switching / (terms + Math.abs(direct));
    }

    private double[] justInside(int effort, Regime limit) {
        double[] nudged = point.clone();
        int k = conditions.effort(effort);
        nudged[k] += (limit == Regime.MIN ? ROUNDING : -ROUNDING) * terrain.scales()[k];
        return nudged;
    }

    private double[] withRemnants() {
        double[] nudged = point.clone();
        for (int i = 0; i < conditions.states; i++) {
            if (terrain.isAbsent(point, i)) {
                nudged[i] = Math.max(point[i], terrain.lower()[i] + Terrain.REMNANT * terrain.scales()[i]);
            }
        }
        return nudged;
    }

    /** Where H is curved in an effort, a level far from this one may give more; a short pulse of it would then pay. */
    private boolean maximisesHamiltonian() {
        conditions.evaluate(point);
        double rent = conditions.rent();
        for (int j = 0; j < conditions.efforts; j++) {
            int k = conditions.effort(j);
            double span =
                    Math.min(conditions.control(j).max() - conditions.control(j).min(), 4 * terrain.scales()[k]);
            double[] other = point.clone();
            for (int n = 0; n <= SAMPLES && !conditions.hamiltonian.isLinearIn(j) && !set.floorBinds(); n++) {
                other[k] = conditions.control(j).min() + span * n / SAMPLES;
                conditions.evaluate(other);
                double gain = conditions.rent() - rent;
                double terms = Math.abs(conditions.rent()) + Math.abs(rent);
                for (int i = 0; i < conditions.states; i++) {
                    double term = point[conditions.price(i)] * conditions.residual(conditions.price(i));
                    gain += term;
                    terms += Math.abs(term);
                }
                if (gain > 1e-6 * terms && other[k] != point[k]) {
                    return false;
                }
            }
        }
        return true;
    }

    private double overshoot(int j) {
        int k = conditions.effort(j);
        return (point[k] - conditions.control(j).max()) / Math.max(Math.abs(point[k]), Double.MIN_NORMAL);
    }
}
