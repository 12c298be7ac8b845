package org.refugia.internal.ensemble.trajectory;

import org.refugia.internal.ensemble.lanes.Block;

/** Judges from time to time whether a member is getting anywhere in its lane. */
final class Pace {
    /** The member's own steps from one review to the next. */
    static final int INTERVAL = 256;

    /** A member that would need more steps than this is blowing up, chattering at a switch, or stuck. */
    private static final double HOPELESS_STEPS = 2e7;

    /** An implicit method costs about as much as this many steps in a lane, for a small system. */
    private static final double IMPLICIT_COST = 3e4;

    /** The method is stable up to h|λ| = 3.3, and rejected steps lower the mean. Accuracy alone keeps it far below. */
    private static final double STIFF = 1.5;

    private final Itinerary itinerary;
    private final double[] state;
    private final double implicitCost;

    Pace(Itinerary itinerary) {
        this.itinerary = itinerary;
        state = new double[itinerary.bounds().length];
        double restarts = itinerary.plan().noise().map(Plan.Noise::steps).orElse(1);
        implicitCost = IMPLICIT_COST * Math.max(1, state.length * (double) state.length / 100 + restarts / 10);
    }

    /** Whether a member that was at time {@code before} at its last review should stay. */
    boolean isGood(Block block, int lane, double before, double[] parameters) {
        double time = block.get(Rows.TIME, lane);
        double meanStep = (time - before) / INTERVAL;
        double remaining = (itinerary.plan().until() - time) / meanStep;
        if (remaining <= Math.min(implicitCost, HOPELESS_STEPS)) {
            return true;
        }
        block.gather(Rows.STATE, lane, state);
        return remaining <= HOPELESS_STEPS
                && meanStep * FastestRate.of(itinerary.system().compiledEquations(), time, state, parameters) < STIFF;
    }
}
