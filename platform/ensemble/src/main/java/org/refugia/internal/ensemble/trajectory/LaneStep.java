package org.refugia.internal.ensemble.trajectory;

import org.refugia.internal.ensemble.lanes.Block;
import org.refugia.internal.numerics.tableau.DormandPrince;
import org.refugia.system.Step;

/** The step that waits in a lane, with its dense output. */
final class LaneStep implements Step {
    private static final int LAST = DormandPrince.STAGES - 1;
    private static final double[] DENSE = DormandPrince.denseWeights();
    private static final int COEFFICIENTS = 5;

    private final Block block;
    private final Rows rows;
    private final double[] polynomials;
    private boolean hasPolynomials;
    private int lane;
    private double start;
    private double length;
    private double fullEnd;
    private double end;

    LaneStep(Block block, Rows rows) {
        this.block = block;
        this.rows = rows;
        polynomials = new double[COEFFICIENTS * rows.dimension()];
    }

    /** Turns to another lane. */
    LaneStep in(int index) {
        lane = index;
        hasPolynomials = false;
        start = block.get(Rows.TIME, lane);
        length = block.get(Rows.STEP, lane);
        double stop = block.get(Rows.STOP, lane);
        fullEnd = length < stop - start ? start + length : stop;
        end = fullEnd;
        return this;
    }

    void cutAt(double time) {
        end = time;
    }

    @Override
    public double start() {
        return start;
    }

    @Override
    public double end() {
        return end;
    }

    @Override
    public void interpolate(double time, double[] state) {
        if (time >= fullEnd || time <= start) {
            block.gather(time >= fullEnd ? rows.trial() : Rows.STATE, lane, state);
            return;
        }
        if (!hasPolynomials) {
            fit();
        }
        double done = (time - start) / length;
        double rest = 1 - done;
        double[] c = polynomials;
        for (int i = 0, at = 0; i < state.length; i++, at += COEFFICIENTS) {
            state[i] = c[at] + done * (c[at + 1] + rest * (c[at + 2] + done * (c[at + 3] + rest * c[at + 4])));
        }
    }

    /** The form of Hairer, Nørsett and Wanner 1993, Solving Ordinary Differential Equations I, section II.6. */
    private void fit() {
        for (int i = 0, at = 0; i < rows.dimension(); i++, at += COEFFICIENTS) {
            double first = block.get(Rows.STATE + i, lane);
            double change = block.get(rows.trial() + i, lane) - first;
            double bend = length * block.get(rows.slopes(0) + i, lane) - change;
            double correction = 0;
            for (int stage = 0; stage <= LAST; stage++) {
                correction += DENSE[stage] * block.get(rows.slopes(stage) + i, lane);
            }
            polynomials[at] = first;
            polynomials[at + 1] = change;
            polynomials[at + 2] = bend;
            polynomials[at + 3] = change - length * block.get(rows.slopes(LAST) + i, lane) - bend;
            polynomials[at + 4] = length * correction;
        }
        hasPolynomials = true;
    }
}
