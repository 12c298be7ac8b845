package org.refugia.plugin.bifurcation.equilibrium;

import java.util.Locale;
import org.refugia.internal.numerics.continuation.Metric;
import org.refugia.plugin.bifurcation.family.Family;

/**
 * An equilibrium at which eigenvalues cross the imaginary axis.
 *
 * @param point the states and the parameter
 * @param frequency of a Hopf point, in radians per unit of time; otherwise NaN
 * @param evidence how it was located
 */
public record Bifurcation(Kind type, double[] point, double frequency, Evidence evidence) {
    /** What happens there. */
    public enum Kind {
        /** Two equilibria meet and vanish. */
        FOLD,
        /** Branches cross: a transcritical or pitchfork point. */
        BRANCH,
        /** A cycle is born. */
        HOPF,
        /** Eigenvalues jump across the axis at a kink of the equations. */
        BORDER;

        /** The word that results use. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Ways of locating a point, the most accurate first, with the distance within which two findings are one. */
    public enum Evidence {
        /** An eigenvalue changes sign. */
        EIGENVALUE(1e-9),
        /** The equations are undefined at the point itself, and the branch was interpolated across it. */
        UNDEFINED(1e-8),
        /** An eigenvalue changes sign where the branch meets a bound, which it may only graze. */
        ARRIVAL(1e-6),
        /** The branch turns back, as the side branch of a pitchfork does, and no eigenvalue changes sign. */
        TURN(1e-4),
        /** The branch could not be followed past the point, and was extrapolated to it. */
        END(1e-3);

        private final double tolerance;

        Evidence(double tolerance) {
            this.tolerance = tolerance;
        }
    }

    static Bifurcation of(Kind type, double[] point, Evidence evidence) {
        return new Bifurcation(type, point, Double.NaN, evidence);
    }

    public double parameter() {
        return point[point.length - 1];
    }

    /** The period of the cycles that are born at a Hopf point; otherwise NaN. */
    public double period() {
        return 2 * Math.PI / frequency;
    }

    /** Whether another finding, perhaps from another branch, is this same point. */
    public boolean coincides(Bifurcation other, Family family) {
        if (type == Kind.HOPF || other.type == Kind.HOPF) {
            return Math.abs(frequency - other.frequency) <= 1e-6 * frequency && near(other, family, 1e-8);
        }
        double tolerance = Math.max(evidence.tolerance, other.evidence.tolerance);
        return near(other, family, family.system().exact() ? tolerance : Math.max(tolerance, 1e-6));
    }

    /** Where branches cross steeply or at a small angle, the states are less well determined than the parameter. */
    private boolean near(Bifurcation other, Family family, double tolerance) {
        return Math.abs(parameter() - other.parameter())
                        <= 10 * tolerance * family.range().scale(parameter())
                && Metric.at(family, point).distance(point, other.point) <= Math.max(tolerance, 1e-5);
    }
}
