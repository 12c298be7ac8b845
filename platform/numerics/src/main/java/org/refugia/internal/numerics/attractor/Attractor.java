package org.refugia.internal.numerics.attractor;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.refugia.internal.numerics.linear.Stability;

/** The long-run behaviour of one trajectory. */
public sealed interface Attractor {
    /** The word that results use. */
    String label();

    /** A point of the attractor, or the last one reached. */
    double[] state();

    /** A time from which a simulation of {@link #state} stays on the attractor. It is not the time of arrival. */
    double time();

    /**
     * A state of rest.
     *
     * @param stability against all small disturbances; unstable if, say, a species that could invade is absent
     * @param eigenvalues of the states that are not held at a bound, or the multipliers over one period of a map or a
     *     forced model; empty if the equations have no derivative there
     */
    record Equilibrium(double[] state, double time, Stability stability, List<Complex> eigenvalues)
            implements Attractor {
        @Override
        public String label() {
            return "equilibrium";
        }
    }

    /**
     * A periodic orbit.
     *
     * @param multipliers the Floquet multipliers by falling modulus, without the 1 that an unforced flow always has
     * @param accuracy the absolute error to expect in a multiplier
     */
    record Cycle(
            double[] state, double time, double period, Stability stability, List<Complex> multipliers, double accuracy)
            implements Attractor {
        @Override
        public String label() {
            return "cycle";
        }
    }

    /**
     * Motion that stays bounded and does not repeat: chaos, or quasi-periodic motion.
     *
     * @param span the length of time over which it was measured
     * @param settled false if its range was still changing when the search gave up
     */
    record Irregular(double[] state, double time, double span, boolean settled) implements Attractor {
        @Override
        public String label() {
            return "irregular";
        }
    }

    /** Growth without limit of the state with this index. */
    record Unbounded(double[] state, double time, int stateIndex) implements Attractor {
        @Override
        public String label() {
            return "unbounded";
        }
    }
}
