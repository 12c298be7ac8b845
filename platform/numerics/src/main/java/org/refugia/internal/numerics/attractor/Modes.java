package org.refugia.internal.numerics.attractor;

import java.util.Comparator;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.refugia.internal.numerics.linear.Spectrum;
import org.refugia.internal.numerics.linear.Stability;

/**
 * The eigenvalues λ of the Jacobian of a {@link Motion}. In discrete time the multipliers are 1 + λ, and a mode grows
 * at the rate |1 + λ| - 1.
 */
record Modes(Spectrum spectrum, boolean discrete) {
    /** A mode is slow if every other one dies this many times faster than it changes. */
    private static final double SEPARATION = 8;

    /** The fastest rate of growth, which is negative if all modes decay. */
    double growth() {
        return spectrum.eigenvalues().stream().mapToDouble(this::growth).max().orElse(Double.NEGATIVE_INFINITY);
    }

    Stability stability() {
        return Stability.ofGrowth(growth(), spectrum.noise());
    }

    /** The least damping ratio: 1 for a mode that dies without turning, near 0 for one that rings for long. */
    double damping() {
        return spectrum.eigenvalues().stream()
                .mapToDouble(value -> -growth(value) / value.norm())
                .min()
                .orElse(1);
    }

    /** The eigenvalue that is nearest to zero. */
    Complex slowest() {
        return bySpeed().get(0);
    }

    /** The rate at which all modes but the slowest die. */
    double gap() {
        return bySpeed().stream()
                .skip(1)
                .mapToDouble(value -> -growth(value))
                .min()
                .orElse(discrete ? 1 : Double.POSITIVE_INFINITY);
    }

    /** Whether the motion collapses onto a curve, along which it can only move one way. */
    boolean separated() {
        return !spectrum.eigenvalues().isEmpty()
                && gap() > SEPARATION * slowest().norm();
    }

    /** The eigenvalues of a flow by falling real part, or the multipliers of a map by falling modulus. */
    List<Complex> reported() {
        if (!discrete) {
            return spectrum.eigenvalues();
        }
        return new Spectrum(
                        spectrum.eigenvalues().stream()
                                .map(value -> value.add(1))
                                .toList(),
                        0)
                .byModulus();
    }

    private List<Complex> bySpeed() {
        return spectrum.eigenvalues().stream()
                .sorted(Comparator.comparingDouble(Complex::norm))
                .toList();
    }

    private double growth(Complex value) {
        return discrete ? value.add(1).norm() - 1 : value.getReal();
    }
}
