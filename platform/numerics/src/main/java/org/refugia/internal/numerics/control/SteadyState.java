package org.refugia.internal.numerics.control;

import java.util.List;

/**
 * A steady state of the maximum principle: {@code f = 0}, {@code δλ = ∂H/∂x}, and each effort at a limit or with
 * {@code ∂H/∂E = 0}. Its arrays are shared: do not change them.
 *
 * @param shadowPrices NaN for a stock whose last unit has no finite price
 * @param efforts positive infinity for one that grows without bound as a stock is fished out
 * @param switching each effort's {@code ∂H/∂E}
 * @param absent the number of states that are at their lower bound
 * @param fishedOut whether the efforts are just those that keep a stock from returning. The stock's bound then stands
 *     in for its adjoint equation, and the numbers are limits as the stock tends to that bound
 * @param onBorder whether a floor holds it, or a kink of the rates or the rent, at which H has no derivative
 */
public record SteadyState(
        double[] states,
        double[] shadowPrices,
        double[] efforts,
        double[] switching,
        List<Regime> regimes,
        double rent,
        int absent,
        boolean fishedOut,
        boolean onBorder,
        Verdict verdict) {

    /** Whether every effort is finite. */
    public boolean attained() {
        for (double effort : efforts) {
            if (Double.isInfinite(effort)) {
                return false;
            }
        }
        return true;
    }
}
