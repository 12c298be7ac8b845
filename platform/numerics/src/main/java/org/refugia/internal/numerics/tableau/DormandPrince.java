package org.refugia.internal.numerics.tableau;

/** The Runge-Kutta pair of orders 5 and 4 of Dormand and Prince 1980, J. Comput. Appl. Math. 6. */
public final class DormandPrince {
    /** The last stage is at the step's end, and so is the first of the next step. */
    public static final int STAGES = 7;

    private static final double[] NODES = {0, 1. / 5, 3. / 10, 4. / 5, 8. / 9, 1, 1};

    private static final double[][] WEIGHTS = {
        {},
        {1. / 5},
        {3. / 40, 9. / 40},
        {44. / 45, -56. / 15, 32. / 9},
        {19372. / 6561, -25360. / 2187, 64448. / 6561, -212. / 729},
        {9017. / 3168, -355. / 33, 46732. / 5247, 49. / 176, -5103. / 18656},
        {35. / 384, 0, 500. / 1113, 125. / 192, -2187. / 6784, 11. / 84}
    };

    /** The difference between the two orders' weights. */
    private static final double[] ERROR = {
        71. / 57600, 0, -71. / 16695, 71. / 1920, -17253. / 339200, 22. / 525, -1. / 40
    };

    /** What raises cubic Hermite interpolation to order 4 (Shampine 1986, Math. Comp. 46). */
    private static final double[] DENSE = {
        -12715105075. / 11282082432.,
        0,
        87487479700. / 32700410799.,
        -10690763975. / 1880347072.,
        701980252875. / 199316789632.,
        -1453857185. / 822651844.,
        69997945. / 29380423.
    };

    private DormandPrince() {}

    /** The share of the step at which a stage lies. */
    public static double node(int stage) {
        return NODES[stage];
    }

    /** The weights of the earlier stages in the state of this one. */
    public static double[] weights(int stage) {
        return WEIGHTS[stage].clone();
    }

    public static double[] errorWeights() {
        return ERROR.clone();
    }

    public static double[] denseWeights() {
        return DENSE.clone();
    }
}
