package org.refugia.engine.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.refugia.fault.ComputationException;
import org.refugia.fault.RefugiaException;
import org.refugia.math.Expression;
import org.refugia.model.RateCode;

/**
 * Rates given as Java code, as nodes of an expression graph, so that analyzers treat them like any others. The nodes'
 * arguments are time, the states and the parameters; their derivatives are finite differences.
 */
public final class CodedRates {
    private static final int TIME_SAMPLES = 1000;
    private static final Stencil CENTRAL = new Stencil(new int[] {-2, -1, 1, 2}, new double[] {1, -8, 8, -1});
    private static final Stencil FORWARD = new Stencil(new int[] {0, 1, 2, 3, 4}, new double[] {-25, 48, -36, 16, -3});

    /** A fourth-order first derivative: the weighted values at these multiples of the step, over 12 steps. */
    private record Stencil(int[] offsets, double[] weights) {}

    private final RateCode code;
    private final int dimension;
    private final double[] typical;
    private volatile boolean differentiated;

    /** The states and parameters given are typical values, which size the steps where an argument is near zero. */
    public CodedRates(RateCode code, double[] states, double[] parameters) {
        this.code = code;
        dimension = states.length;
        typical = new double[1 + dimension + parameters.length];
        System.arraycopy(states, 0, typical, 1, dimension);
        System.arraycopy(parameters, 0, typical, 1 + dimension, parameters.length);
    }

    public List<Expression> nodes(List<Expression> states, List<Expression> parameters) {
        List<Expression> arguments = new ArrayList<>(List.of(Node.TIME));
        arguments.addAll(states);
        arguments.addAll(parameters);
        Node[] operands = arguments.stream().map(Node::of).toArray(Node[]::new);
        List<Expression> rates = new ArrayList<>();
        for (int i = 0; i < dimension; i++) {
            rates.add(Node.code(new CodeCall(this, i, List.of()), operands));
        }
        return List.copyOf(rates);
    }

    /** Whether the rates differ between sampled times, at the typical values and at smaller states. */
    public boolean seemsToUseTime() {
        double[] arguments = typical.clone();
        for (int sample = 1; sample <= TIME_SAMPLES; sample++) {
            // Multiples of the golden ratio fill every phase of a season, and their squares reach far ahead.
            double time = sample * (Math.sqrt(5) - 1) / 2;
            for (int i = 1; i <= dimension; i++) {
                arguments[i] = (typical[i] == 0 ? 1 : typical[i]) * (1 - 0.5 * (time * i % 1));
            }
            arguments[0] = 0;
            double[] atStart = call(arguments);
            arguments[0] = sample % 4 == 0 ? time * time : time;
            if (!Arrays.equals(atStart, call(arguments))) {
                return true;
            }
        }
        return false;
    }

    /** Whether any result rests on a finite difference. */
    public boolean wasDifferentiated() {
        return differentiated;
    }

    /** All rates, differentiated by each of the listed arguments in turn. */
    double[] evaluate(double[] arguments, List<Integer> derivatives) {
        // Truncation is of order h^4 and rounding of order eps/h^k; they balance at h = eps^(1/(k + 4)).
        return evaluate(arguments, derivatives, Math.pow(Math.ulp(1.0), 1.0 / (derivatives.size() + 4)));
    }

    private double[] evaluate(double[] arguments, List<Integer> derivatives, double relativeStep) {
        if (derivatives.isEmpty()) {
            return call(arguments);
        }
        differentiated = true;
        double[] central = difference(CENTRAL, arguments, derivatives, relativeStep);
        // Code is often undefined below a stock of zero.
        return Arrays.stream(central).allMatch(Double::isFinite)
                ? central
                : difference(FORWARD, arguments, derivatives, relativeStep);
    }

    private double[] difference(Stencil stencil, double[] arguments, List<Integer> derivatives, double relativeStep) {
        int by = derivatives.get(0);
        double floor = 0.01 * (typical[by] == 0 ? 1 : Math.abs(typical[by]));
        double size = by == 0 ? 0.1 : Math.max(Math.abs(arguments[by]), floor);
        // A power of two, so that the shifted arguments are exact and a rate that ignores one gives exactly zero.
        double step = Math.scalb(1.0, Math.getExponent(relativeStep * size));
        List<Integer> rest = derivatives.subList(1, derivatives.size());
        double[] shifted = arguments.clone();
        double[] first = new double[0];
        double[] slope = new double[dimension];
        for (int k = 0; k < stencil.offsets.length; k++) {
            shifted[by] = arguments[by] + stencil.offsets[k] * step;
            double[] values = evaluate(shifted, rest, relativeStep);
            first = k == 0 ? values : first;
            for (int i = 0; i < dimension; i++) {
                slope[i] += stencil.weights[k] * (values[i] - first[i]) / (12 * step);
            }
        }
        return slope;
    }

    private double[] call(double[] arguments) {
        double[] rates = new double[dimension];
        // A rate that the code forgets must not pass for zero.
        Arrays.fill(rates, Double.NaN);
        double[] states = Arrays.copyOfRange(arguments, 1, 1 + dimension);
        try {
            code.evaluate(arguments[0], states, Arrays.copyOfRange(arguments, 1 + dimension, arguments.length), rates);
        } catch (RefugiaException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new ComputationException(
                    "the model's rate code failed at t = " + arguments[0] + ", states " + Arrays.toString(states) + ": "
                            + e,
                    e);
        }
        return rates;
    }
}
