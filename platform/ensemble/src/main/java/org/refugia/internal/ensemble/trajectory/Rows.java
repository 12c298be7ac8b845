package org.refugia.internal.ensemble.trajectory;

import org.refugia.internal.numerics.tableau.DormandPrince;

/**
 * Where a lane keeps what.
 *
 * @param dimension the states and pacers that are integrated
 */
record Rows(int dimension, int modeCount) {
    static final int TIME = 0;

    /** The length of the step being tried. */
    static final int STEP = 1;

    /** The length that the error control asks for. */
    static final int PROPOSAL = 2;

    /** The time that no step may pass. */
    static final int STOP = 3;

    /** A step that passes this time needs attention. */
    static final int ALARM = 4;

    /** The level that the watched expression is compared with. */
    static final int LEVEL = 5;

    /** 0 makes the next step empty, so that it only finds the rates; then it is 1. */
    static final int READY = 6;

    /** One of the values below, after each step. */
    static final int STATUS = 7;

    static final int STAGE_TIME = 8;

    /** The sum of the squared errors per unit of time, each relative to its tolerance. */
    static final int ERROR = 9;

    /** Negative if a state may have gone below its bound. */
    static final int CLEARANCE = 10;

    /** Negative if a margin may have crossed zero. */
    static final int MARGIN = 11;

    /** 1 if the lane moves on by itself, else 0. */
    static final int ADVANCE = 12;

    /** The absolute tolerance. */
    static final int ABSOLUTE = 13;

    static final int STATE = 14;

    /** The step was taken, or is to be tried again shorter. With any other status it is good but not yet taken. */
    static final int UNDER_WAY = 0;

    /** The step reaches the stop or passes the alarm. */
    static final int DUE = 1;

    /** Besides, a switch or the threshold may lie within it. */
    static final int SUSPECT = 2;

    /** The step may have left the states' ranges. */
    static final int OUT_OF_BOUNDS = 3;

    /** The point of the current stage; after a step, its end. */
    int trial() {
        return STATE + dimension;
    }

    int slopes(int stage) {
        return STATE + (2 + stage) * dimension;
    }

    int modes() {
        return slopes(DormandPrince.STAGES);
    }

    /** The values that differ between members but not in time. */
    int invariants() {
        return modes() + modeCount;
    }
}
