package org.refugia.internal.numerics.attractor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.refugia.internal.numerics.linear.Spectrum;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.internal.numerics.roots.Face;
import org.refugia.internal.numerics.roots.SteadyEquations;

/** The rates of a flow, with some states pinned to their bounds for as long as they would stay there. */
final class FlowMotion implements Motion {
    private final Voyage voyage;
    private final SteadyEquations equations;
    private final BitSet pinned = new BitSet();

    private FlowMotion(Voyage voyage) {
        this.voyage = voyage;
        equations = SteadyEquations.at(voyage.system(), voyage.time());
    }

    /** Pins the states that stay at their bounds: those that are held there, and those that are absent. */
    static FlowMotion onFaceOf(Voyage voyage, double[] point) {
        return new FlowMotion(voyage).pin(point, true);
    }

    /** Pins only the states that their rates press against their bounds. */
    static FlowMotion disturbedAt(Voyage voyage, double[] point) {
        return new FlowMotion(voyage).pin(point, false);
    }

    @Override
    public Optional<LinearModel> linearize(double[] point) {
        int[] free = Face.free(pinned, point.length);
        double[] rates = displacement(point);
        double[] jacobian = Vectors.submatrix(equations.jacobian(point), point.length, free);
        if (!Vectors.finite(rates) || !Vectors.finite(jacobian)) {
            return Optional.empty();
        }
        Modes modes = new Modes(Spectrum.of(jacobian, free.length), false);
        return Optional.of(
                new LinearModel(point, rates, free, jacobian, modes, voyage.sizes(point), new double[point.length]));
    }

    @Override
    public double[] displacement(double[] point) {
        double[] rates = equations.residual(point);
        if (pinned.stream().anyMatch(i -> rates[i] > 0)) {
            Arrays.fill(rates, Double.NaN);
        } else {
            pinned.stream().forEach(i -> rates[i] = 0);
        }
        return rates;
    }

    private FlowMotion pin(double[] point, boolean absentToo) {
        double[] rates = equations.residual(point);
        for (int i = 0; i < point.length; i++) {
            pinned.set(i, point[i] <= voyage.lower()[i] && (rates[i] < 0 || (absentToo && rates[i] == 0)));
        }
        return this;
    }
}
