package org.refugia.plugin.dynamics.equilibria;

import java.util.Arrays;
import java.util.Optional;
import org.refugia.internal.numerics.interval.Interval;
import org.refugia.internal.numerics.interval.IntervalEvaluator;
import org.refugia.internal.numerics.interval.IntervalProgram;
import org.refugia.internal.numerics.interval.Regularity;
import org.refugia.internal.numerics.linear.Spectrum;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.internal.numerics.roots.Scales;
import org.refugia.internal.numerics.roots.SteadyEquations;
import org.refugia.plugin.dynamics.proof.Root;
import org.refugia.system.CompiledSystem;

/** Linearizes equilibria, and judges from the uncertainty in their place how small an eigenvalue is no better than 0. */
final class Linearizer {
    /** A multiple root is known only to about the square root of the machine's precision. */
    private static final double UNPROVEN_ERROR = 1e-7;

    private final CompiledSystem system;
    private final SteadyEquations equations;
    private final IntervalEvaluator slopes;
    private final double[] scales;
    private final int size;

    Linearizer(CompiledSystem system) {
        this.system = system;
        size = system.dimension();
        scales = Scales.of(system);
        equations = SteadyEquations.of(system);
        slopes = IntervalProgram.of(
                        system, system.algebra().jacobian(system.equations(), system.states()), system.states())
                .evaluator(system.parameterValues());
    }

    Equilibrium proven(Root root) {
        return linearize(root.point(), root.enclosure(), true);
    }

    Equilibrium unproven(double[] point) {
        Interval[] enclosure = Arrays.stream(point)
                .mapToObj(x -> Interval.of(x).widen(UNPROVEN_ERROR * Math.abs(x)))
                .toArray(Interval[]::new);
        return linearize(point, enclosure, false);
    }

    private Equilibrium linearize(double[] point, Interval[] enclosure, boolean proven) {
        boolean discrete = system.definition().discrete();
        double[] jacobian = jacobian(point);
        if (!Vectors.finite(jacobian)) {
            return new Equilibrium(point, proven, Optional.empty(), discrete, false);
        }
        Spectrum spectrum = Spectrum.of(jacobian, size);
        Interval[] range = slopes.evaluate(enclosure);
        Regularity regularity = slopes.regularityOfFirst(range.length);
        double noise = regularity == Regularity.CONTINUOUS ? noise(range, spectrum.radius()) : 1e-8 * spectrum.radius();
        return new Equilibrium(
                point, proven, Optional.of(spectrum.withNoise(noise)), discrete, regularity == Regularity.DEFINED);
    }

    /** The Jacobian; where its formula gives 0/0, as that of {@code x*sqrt(x)} does at 0, its limit from inside. */
    private double[] jacobian(double[] point) {
        double[] jacobian = equations.linearization(point);
        double[] near = equations.linearization(Vectors.plus(point, 1e-60, scales));
        double[] nearer = equations.linearization(Vectors.plus(point, 1e-120, scales));
        for (int k = 0; k < jacobian.length; k++) {
            boolean converges = Math.abs(near[k] - nearer[k]) <= 1e-6 * Math.abs(near[k])
                    || Math.abs(nearer[k]) < 1e-6 * Math.abs(near[k]);
            jacobian[k] = Double.isNaN(jacobian[k]) && converges ? nearer[k] : jacobian[k];
        }
        return jacobian;
    }

    /** To first order, an error in an entry moves an eigenvalue in proportion to the entry across the diagonal. */
    private double noise(Interval[] jacobian, double radius) {
        double noise = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double width = jacobian[i * size + j].width();
                double loop = width * jacobian[j * size + i].magnitude();
                noise = Math.max(noise, i == j ? width : loop == 0 ? 0 : Math.min(Math.sqrt(loop), loop / radius));
            }
        }
        return noise;
    }
}
