package org.refugia.internal.numerics.attractor;

import java.util.Optional;

/** A flow or a map, seen as a field of displacements F whose zeros are its states of rest. */
interface Motion {
    /** The linear model at a point, or at one just ahead on its trajectory; empty where there is none. */
    Optional<LinearModel> linearize(double[] point);

    /** F for all states: the rates, or the change from one return to the next. NaN where it is undefined. */
    double[] displacement(double[] point);
}
