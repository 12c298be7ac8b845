package org.refugia.plugin.dynamics.equilibria;

import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.refugia.internal.numerics.linear.Spectrum;
import org.refugia.internal.numerics.linear.Stability;

/**
 * An equilibrium with its linearization.
 *
 * @param proven whether it is proven to exist
 * @param spectrum empty where the equations have no finite derivative
 * @param kinked whether it lies on a kink or switch, so that the spectrum holds for one side only
 */
public record Equilibrium(
        double[] state, boolean proven, Optional<Spectrum> spectrum, boolean discrete, boolean kinked) {
    private static final Complex NONE = new Complex(Double.NaN, Double.NaN);

    public Stability stability() {
        return spectrum.map(discrete ? Spectrum::mapStability : Spectrum::flowStability)
                .orElse(Stability.MARGINAL);
    }

    /** The eigenvalues, with the one that governs small disturbances first. */
    public List<Complex> eigenvalues() {
        return spectrum.map(discrete ? Spectrum::byModulus : Spectrum::eigenvalues)
                .orElse(List.of());
    }

    /** Whether some mode oscillates. */
    public boolean spirals() {
        return eigenvalues().stream().anyMatch(this::turns);
    }

    Complex leading() {
        return eigenvalues().stream().findFirst().orElse(NONE);
    }

    /** The time in which a small disturbance finally shrinks by a factor of e; NaN unless it is stable. */
    double returnTime() {
        return stability() == Stability.STABLE
                ? -1 / (discrete ? Math.log(leading().norm()) : leading().getReal())
                : Double.NaN;
    }

    /** The period of the leading mode's oscillation; NaN if it has none. */
    double period() {
        boolean turns = turns(leading()) || (discrete && leading().getReal() < 0);
        return turns
                ? 2
                        * Math.PI
                        / Math.abs(
                                discrete ? leading().getArgument() : leading().getImaginary())
                : Double.NaN;
    }

    /** Node, focus, saddle, saddle-focus or centre; degenerate if some other mode neither grows nor decays. */
    String type() {
        List<Complex> neutral = eigenvalues().stream()
                .filter(value -> trend(value) == Stability.MARGINAL)
                .toList();
        if (spectrum.isEmpty() || !neutral.isEmpty()) {
            return spectrum.isPresent() && neutral.stream().allMatch(this::turns) ? "centre" : "degenerate";
        }

        if (eigenvalues().stream().map(this::trend).distinct().count() > 1) {
            return spirals() ? "saddle-focus" : "saddle";
        }
        return spirals() ? "focus" : "node";
    }

    private Stability trend(Complex value) {
        return Stability.ofGrowth(
                discrete ? value.norm() - 1 : value.getReal(),
                spectrum.map(Spectrum::noise).orElse(0.0));
    }

    /** Rounding splits a double real eigenvalue by about the square root of the machine's precision. */
    private boolean turns(Complex value) {
        return Math.abs(value.getImaginary()) > 1e-7 * value.norm();
    }
}
