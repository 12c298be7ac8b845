package org.refugia.internal.ensemble.trajectory;

import org.refugia.math.CompiledFunction;

/** Estimates the spectral radius of a system's Jacobian, by power iteration on difference quotients. */
public final class FastestRate {
    private static final int WARM_UP = 4;
    private static final int ROUNDS = 16;
    private static final double NUDGE = 1e-7;
    private static final double GOLDEN_ANGLE = 2.399963;

    private FastestRate() {}

    /** Measures each state relative to its own size, so that units do not matter. 0 where it finds none. */
    public static double of(CompiledFunction rates, double time, double[] state, double[] parameters) {
        int n = state.length;
        double[] base = new double[n];
        double[] moved = new double[n];
        double[] changed = new double[n];
        double[] direction = new double[n];
        rates.evaluate(time, state, parameters, base);
        for (int i = 0; i < n; i++) {
            direction[i] = Math.cos(GOLDEN_ANGLE * i);
        }
        double logSum = 0;
        for (int round = -WARM_UP; round < ROUNDS; round++) {
            for (int i = 0; i < n; i++) {
                moved[i] = state[i] + NUDGE * direction[i] * Math.abs(state[i]);
            }
            rates.evaluate(time, moved, parameters, changed);
            double growth = 0;
            for (int i = 0; i < n; i++) {
                direction[i] = state[i] == 0 ? 0 : (changed[i] - base[i]) / (NUDGE * Math.abs(state[i]));
                growth = Math.max(growth, Math.abs(direction[i]));
            }
            if (!(growth > 0 && Double.isFinite(growth))) {
                return 0;
            }
            for (int i = 0; i < n; i++) {
                direction[i] /= growth;
            }
            logSum += round >= 0 ? Math.log(growth) : 0;
        }
        return Math.exp(logSum / ROUNDS);
    }
}
