package org.refugia.internal.numerics.control;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.refugia.internal.numerics.linear.Eigenvector;
import org.refugia.internal.numerics.linear.Lu;
import org.refugia.internal.numerics.linear.Spectrum;
import org.refugia.internal.numerics.linear.Vectors;

/** Whether paths near a steady state are drawn to it, and whether any of them earns more. */
final class LocalDynamics {
    private final Conditions conditions;
    private final Terrain terrain;
    private final ActiveSet set;
    private final double[] point;
    private final int size;

    LocalDynamics(Conditions conditions, Terrain terrain, ActiveSet set, double[] point) {
        this.conditions = conditions;
        this.terrain = terrain;
        this.set = set;
        this.point = point;
        size = conditions.states;
    }

    Verdict verdict() {
        conditions.evaluate(point);
        double[] units = new double[size];
        for (int i = 0; i < size; i++) {
            boolean remnant = set.fishesOut() && terrain.isAbsent(point, i);
            units[i] = (remnant ? Terrain.REMNANT : 1) * terrain.scales()[i];
        }
        double[] jacobian = conditions.stateJacobian();
        for (int i = 0; i < jacobian.length; i++) {
            jacobian[i] *= units[i % size] / units[i / size];
        }
        if (!Vectors.finite(jacobian)) {
            return Verdict.UNREACHABLE;
        }
        Spectrum spectrum = Spectrum.of(jacobian, size);
        Verdict escape = judge(uncontrolledGrowth(jacobian, spectrum, units));
        boolean constrained = set.fishesOut() || set.floorBinds();
        if (escape == Verdict.UNREACHABLE || constrained || set.freeEfforts().length == 0) {
            return escape;
        }
        List<Complex> modes = canonicalModes(spectrum);
        Verdict variation = new SecondVariation(conditions, set.freeEfforts()).verdict(spectrum, modes);
        if (variation != Verdict.OPTIMAL) {
            return variation;
        }
        return escape == Verdict.OPTIMAL ? judge(slowDivergence(modes)) : escape;
    }

    /** Growing modes that turn, or that pair up among stocks that are all present, lead to cycles; others lead away. */
    private Verdict judge(List<Complex> growing) {
        int real = 0;
        for (Complex eigenvalue : growing) {
            real += eigenvalue.getImaginary() == 0 ? 1 : 0;
        }
        boolean allPresent = true;
        for (int i = 0; i < size; i++) {
            allPresent &= !terrain.isAbsent(point, i);
        }
        if (growing.isEmpty()) {
            return Verdict.OPTIMAL;
        }
        return real == 0 || (allPresent && real % 2 == 0) ? Verdict.CYCLES : Verdict.UNREACHABLE;
    }

    /** The growing modes on which no free effort acts: the test of Popov, Belevitch and Hautus. */
    private List<Complex> uncontrolledGrowth(double[] jacobian, Spectrum spectrum, double[] units) {
        List<Complex> growing = new ArrayList<>();
        double noise = Math.max(spectrum.noise(), 1e-9 * spectrum.radius());
        for (Complex eigenvalue : spectrum.eigenvalues()) {
            if (eigenvalue.getReal() > noise && !controlled(jacobian, eigenvalue, units)) {
                growing.add(eigenvalue);
            }
        }
        return growing;
    }

    private boolean controlled(double[] jacobian, Complex eigenvalue, double[] units) {
        for (int j : set.freeEfforts()) {
            Eigenvector mode = Eigenvector.left(jacobian, size, eigenvalue);
            double[] effect = new double[size];
            for (int i = 0; i < size; i++) {
                effect[i] = conditions.hessian(conditions.price(i), conditions.effort(j)) / units[i];
            }
            double reach = Math.hypot(Vectors.dot(mode.real(), effect), Vectors.dot(mode.imaginary(), effect));
            if (reach > 1e-7 * Vectors.norm(effect)) {
                return true;
            }
        }
        return false;
    }

    /**
     * The modes of the state-costate system come in pairs μ and δ - μ. An optimal path takes the lower of each, so it
     * converges unless one has a real part between 0 and δ/2.
     */
    private List<Complex> slowDivergence(List<Complex> modes) {
        double discount = conditions.problem.discount();
        List<Complex> growing = new ArrayList<>();
        for (Complex mode : modes) {
            if (mode.getReal() > 1e-6 * discount && mode.getReal() < discount / 2) {
                growing.add(mode);
            }
        }
        return growing;
    }

    /**
     * The finite modes μ of the state-costate system. The efforts' rows hold no rate of change, so they are those of a
     * pencil: 1/μ are the eigenvalues of the inverse Jacobian's block of states and prices.
     */
    private List<Complex> canonicalModes(Spectrum uncontrolled) {
        int[] unknowns = set.unknowns(conditions);
        Lu lu = new Lu(unknowns.length);
        if (!lu.factor(new Subsystem(conditions, point, unknowns, unknowns).jacobian())) {
            return List.of();
        }
        double[] inverse = lu.inverse();
        double[] block = new double[4 * size * size];
        for (int row = 0; row < 2 * size; row++) {
            for (int i = 0; i < size; i++) {
                // The row of a price is x' = f, and that of a state is -λ'.
                block[row * 2 * size + i] = inverse[row * unknowns.length + size + i];
                block[row * 2 * size + size + i] = -inverse[row * unknowns.length + i];
            }
        }
        double fastest = Math.max(uncontrolled.radius(), conditions.problem.discount());
        List<Complex> modes = new ArrayList<>();
        for (Complex reciprocal : Spectrum.of(block, 2 * size).eigenvalues()) {
            // Singular efforts give infinite modes, which rounding makes merely large.
            if (reciprocal.norm() * fastest > 1e-3) {
                modes.add(reciprocal.reciprocal());
            }
        }
        return modes;
    }
}
