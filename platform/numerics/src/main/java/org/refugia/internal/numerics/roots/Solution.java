package org.refugia.internal.numerics.roots;

import java.util.Optional;

/** How an iteration for a root ended. */
public sealed interface Solution {
    /** The root, if one was found. */
    default Optional<double[]> root() {
        return this instanceof Converged converged ? Optional.of(converged.point()) : Optional.empty();
    }

    /**
     * A root.
     *
     * @param error the last correction, relative to the scales; above the tolerance only at an ill-conditioned root
     */
    record Converged(double[] point, int iterations, double error) implements Solution {}

    /** No root; {@code last} is where the iteration stopped. */
    record Failed(Reason reason, double[] last) implements Solution {}

    /** Why an iteration failed. */
    enum Reason {
        UNDEFINED("the equations or their derivatives are undefined there"),
        SINGULAR("the Jacobian is singular"),
        STALLED("no step comes closer to a root"),
        TOO_MANY_ITERATIONS("the iteration did not converge");

        private final String text;

        Reason(String text) {
            this.text = text;
        }

        /** A clause for messages. */
        public String text() {
            return text;
        }
    }
}
