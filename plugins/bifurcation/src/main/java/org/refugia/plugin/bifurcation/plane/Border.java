package org.refugia.plugin.bifurcation.plane;

import java.util.List;
import java.util.Locale;
import org.refugia.plugin.bifurcation.equilibrium.Bifurcation;

/** A curve of bifurcation points of one type, in the plane of two parameters. */
public record Border(Bifurcation.Kind type, List<Node> nodes) {
    /**
     * One point of the curve.
     *
     * @param point the states and both parameters
     * @param period of the cycles that are born at a Hopf point; otherwise NaN, as is the Lyapunov coefficient
     * @param attracting whether the other eigenvalues are stable, so that crossing here changes an attractor
     */
    public record Node(double[] point, double period, double lyapunovCoefficient, boolean attracting) {}

    /** How a curve can be degenerate. */
    public enum Degeneracy {
        /** Two curves of folds meet, and the alternative stable states between them end. */
        CUSP,
        /** A curve of Hopf points ends on one of folds, with an infinite period. */
        BOGDANOV_TAKENS,
        /** The first Lyapunov coefficient changes sign. */
        BAUTIN;

        /** The word that results use. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** A point at which a curve is degenerate. */
    public record Special(Degeneracy type, double[] point, double period) {}
}
