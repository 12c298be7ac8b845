package org.refugia.plugin.bifurcation.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.refugia.internal.numerics.continuation.DenseCurve;
import org.refugia.internal.numerics.linear.Spectrum;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.system.CompiledSystem;

/**
 * The rates as a function of a point: the states, followed by the varied parameters. With one parameter its zeros are
 * the curve of equilibria.
 */
public final class Family implements DenseCurve {
    private final CompiledSystem system;
    private final StateSpace space;
    private final List<Range> ranges;
    private final List<Expression> variables;
    private final CompiledFunction ratesAndJacobian;
    private final double[] parameters;

    public Family(CompiledSystem system, StateSpace space, List<Range> ranges) {
        this.system = system;
        this.space = space;
        this.ranges = List.copyOf(ranges);
        List<Expression> symbols = new ArrayList<>(system.states());
        ranges.forEach(range -> symbols.add(system.parameters().get(range.index())));
        variables = List.copyOf(symbols);
        List<Expression> outputs = new ArrayList<>(system.equations());
        outputs.addAll(system.algebra().jacobian(system.equations(), variables));
        ratesAndJacobian = system.compile(outputs, variables);
        parameters = system.parameterValues();
    }

    public CompiledSystem system() {
        return system;
    }

    public StateSpace space() {
        return space;
    }

    public List<Range> ranges() {
        return ranges;
    }

    /** The range of the first, or only, varied parameter. */
    public Range range() {
        return ranges.get(0);
    }

    /** The symbols of a point's entries. */
    public List<Expression> variables() {
        return variables;
    }

    /** The number of states, which is also the place of the first parameter in a point. */
    public int states() {
        return space.dimension();
    }

    /** The system at a point's parameters, started from its states. */
    public CompiledSystem systemAt(double[] point) {
        double[] values = parameters.clone();
        for (int k = 0; k < ranges.size(); k++) {
            values[ranges.get(k).index()] = point[states() + k];
        }
        return system.withParameterValues(values).withInitialState(Arrays.copyOf(point, states()));
    }

    @Override
    public double[] scales(double[] point) {
        double[] scales = new double[variables.size()];
        for (int i = 0; i < scales.length; i++) {
            scales[i] = i < states()
                    ? space.scale(i, point[i])
                    : ranges.get(i - states()).scale(point[i]);
        }
        return scales;
    }

    /** Whether a point belongs in the result. */
    public boolean contains(double[] point) {
        return space.contains(point) && everyParameter(point, Range::contains);
    }

    /** Whether a curve is still to be followed at this point. */
    public boolean reaches(double[] point) {
        return space.contains(point) && !space.far(point) && everyParameter(point, Range::reaches);
    }

    /** Whether a parameter is at an end of its range. */
    public boolean atEdge(double[] point) {
        return !everyParameter(point, (range, value) -> !range.atEdge(value));
    }

    /** A copy without the rounding errors that part a state or parameter from its bound. */
    public double[] snap(double[] point) {
        double[] snapped = space.snap(Arrays.copyOf(point, variables.size()));
        for (int k = 0; k < ranges.size(); k++) {
            snapped[states() + k] = ranges.get(k).snap(point[states() + k]);
        }
        return snapped;
    }

    /** Fills the rates, and their derivatives by all entries of the point, row by row. */
    @Override
    public void evaluate(double[] point, double[] rates, double[] jacobian) {
        double[] outputs = outputs(point);
        if (!Vectors.finite(outputs)) {
            outputs = limitAtBound(point).orElse(outputs);
        }
        System.arraycopy(outputs, 0, rates, 0, states());
        System.arraycopy(outputs, states(), jacobian, 0, outputs.length - states());
    }

    public double[] rates(double[] point) {
        double[] rates = new double[states()];
        evaluate(point, rates, new double[states() * variables.size()]);
        return rates;
    }

    /** The derivatives of the rates by the states. */
    public double[] jacobian(double[] point) {
        int n = states();
        double[] wide = new double[n * variables.size()];
        evaluate(point, new double[n], wide);
        double[] square = new double[n * n];
        Arrays.setAll(square, i -> wide[i / n * variables.size() + i % n]);
        return square;
    }

    /** The eigenvalues of {@link #jacobian}; empty where it is undefined. */
    public Optional<Spectrum> spectrum(double[] point) {
        double[] jacobian = jacobian(point);
        return Vectors.finite(jacobian) ? Optional.of(Spectrum.of(jacobian, states())) : Optional.empty();
    }

    /** Whether these states, once all at their lower bounds, stay there, as species do that nothing brings back. */
    public boolean staysAtBound(double[] point, int... face) {
        double[] probe = point.clone();
        Arrays.setAll(probe, i -> i < states() ? point[i] + (0.1 + 0.01 * i) * space.scale(i, point[i]) : point[i]);
        Arrays.stream(face).forEach(i -> probe[i] = space.lower()[i]);
        double[] rates = outputs(probe);
        return Arrays.stream(face).allMatch(i -> Double.isFinite(probe[i]) && rates[i] == 0);
    }

    private double[] outputs(double[] point) {
        double[] outputs = new double[ratesAndJacobian.size()];
        ratesAndJacobian.evaluate(0, point, parameters, outputs);
        return outputs;
    }

    /**
     * A term such as {@code x*x^0.5} has a derivative at 0 that its formula does not give, and none just below. The
     * limit from inside stands in, if two ways of approach agree on it, which at 0/0 they do not.
     */
    private Optional<double[]> limitAtBound(double[] point) {
        double[] one = point.clone();
        double[] other = point.clone();
        double[] inside = point.clone();
        for (int i = 0; i < states(); i++) {
            if (space.nearBound(i, point, 1e-13)) {
                one[i] = space.lower()[i] + 1e-140 * space.floors()[i];
                other[i] = space.lower()[i] + 1e-120 * (i + 2) * space.floors()[i];
                inside[i] = space.lower()[i] + space.floors()[i];
            }
        }
        double[] limit = outputs(one);
        double[] check = outputs(other);
        double[] typical = outputs(inside);
        for (int i = 0; i < limit.length; i++) {
            if (!(Math.abs(limit[i] - check[i]) <= 1e-9 * (Math.abs(limit[i]) + Math.abs(typical[i])))) {
                return Optional.empty();
            }
        }
        return Optional.of(limit);
    }

    private interface ValueTest {
        boolean holds(Range range, double value);
    }

    private boolean everyParameter(double[] point, ValueTest test) {
        for (int k = 0; k < ranges.size(); k++) {
            if (!test.holds(ranges.get(k), point[states() + k])) {
                return false;
            }
        }
        return true;
    }
}
