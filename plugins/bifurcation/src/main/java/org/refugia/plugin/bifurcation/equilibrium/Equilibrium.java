package org.refugia.plugin.bifurcation.equilibrium;

import org.hipparchus.complex.Complex;
import org.refugia.internal.numerics.linear.Spectrum;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.plugin.bifurcation.family.Family;

/**
 * A point of a branch.
 *
 * @param point the states and the parameter
 * @param leading the eigenvalue with the largest real part; NaN where the Jacobian is undefined
 * @param unstable the number of eigenvalues with a positive real part
 */
public record Equilibrium(double[] point, Stability stability, Complex leading, int unstable) {
    static Equilibrium at(Family family, double[] values, double noise) {
        double[] snapped = family.snap(values);
        // A stock may be all but gone and yet have eigenvalues that an extinct one has not.
        double[] point = family.spectrum(snapped).isPresent() ? snapped : values;
        Spectrum spectrum =
                family.spectrum(point).map(found -> found.withNoise(noise)).orElse(null);
        if (spectrum == null) {
            return new Equilibrium(point, Stability.MARGINAL, Complex.NaN, 0);
        }
        long unstable = spectrum.eigenvalues().stream()
                .filter(value -> value.getReal() > spectrum.noise())
                .count();
        return new Equilibrium(point, spectrum.flowStability(), spectrum.leading(), (int) unstable);
    }

    public double parameter() {
        return point[point.length - 1];
    }
}
