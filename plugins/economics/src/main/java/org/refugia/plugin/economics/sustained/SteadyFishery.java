package org.refugia.plugin.economics.sustained;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.refugia.fault.InputException;
import org.refugia.internal.numerics.linear.Spectrum;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.internal.numerics.roots.RestingState;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.model.Effort;
import org.refugia.system.CompiledSystem;

/** A model's rates and {@link Measure}s as functions of its states and efforts, with exact gradients. Immutable. */
public final class SteadyFishery {
    private final CompiledSystem system;
    private final int[] effortIndices;
    private final CompiledFunction function;

    private SteadyFishery(CompiledSystem system, int[] effortIndices, CompiledFunction function) {
        this.system = system;
        this.effortIndices = effortIndices;
        this.function = function;
    }

    /**
     * Compiles a system's fishery.
     *
     * @throws InputException if the system cannot come to rest
     */
    public static SteadyFishery of(CompiledSystem system) {
        List<Expression> functions = new ArrayList<>(system.equations());
        for (Measure measure : Measure.values()) {
            String text = measure.text(system.definition().fishery());
            functions.add(text == null ? system.algebra().constant(0) : system.expression(text));
        }
        RestingState.requirePossible(system, functions);
        int[] indices = system.definition().fishery().efforts().stream()
                .mapToInt(effort -> system.parameterIndex(effort.parameter()))
                .toArray();
        List<Expression> variables = new ArrayList<>(system.states());
        Arrays.stream(indices)
                .forEach(index -> variables.add(system.parameters().get(index)));
        List<Expression> outputs = new ArrayList<>(functions);
        outputs.addAll(system.algebra().jacobian(functions, variables));
        return new SteadyFishery(system, indices, system.compile(outputs, variables));
    }

    /** The same fishery with another value of one parameter, whose range is not checked. */
    public SteadyFishery with(String parameter, double value) {
        double[] parameters = system.parameterValues();
        parameters[system.parameterIndex(parameter)] = value;
        return new SteadyFishery(system.withParameterValues(parameters), effortIndices, function);
    }

    public CompiledSystem system() {
        return system;
    }

    /** The system under these efforts. */
    public CompiledSystem systemAt(double[] efforts) {
        double[] parameters = system.parameterValues();
        for (int j = 0; j < efforts.length; j++) {
            parameters[effortIndices[j]] = efforts[j];
        }
        return system.withParameterValues(parameters);
    }

    public List<String> effortNames() {
        return system.definition().fishery().efforts().stream()
                .map(Effort::parameter)
                .toList();
    }

    /** The efforts as the system has them. */
    public double[] efforts() {
        double[] parameters = system.parameterValues();
        return Arrays.stream(effortIndices).mapToDouble(i -> parameters[i]).toArray();
    }

    public boolean has(Measure measure) {
        return measure.text(system.definition().fishery()) != null;
    }

    /**
     * The expression of a measure.
     *
     * @throws InputException if the model lacks it
     */
    public Expression expression(Measure measure) {
        String text = measure.text(system.definition().fishery());
        if (text == null) {
            throw new InputException("model " + system.definition().id() + " has no " + measure.label()
                    + "; give its [fishery] one, as " + measure.label() + " = \"expression\"");
        }
        return system.expression(text);
    }

    /** Describes a steady state that has been found. */
    public Sustained describe(double[] states, double[] efforts) {
        Slopes slopes = slopes(states, efforts);
        double[] measures = Arrays.stream(Measure.values())
                .mapToDouble(measure -> has(measure) ? slopes.value(row(measure)) : Double.NaN)
                .toArray();
        double[] jacobian = slopes.jacobian();
        Stability stability = null;
        if (Vectors.finite(jacobian)) {
            // Folds and crossings are located to about this share of the rates.
            Spectrum spectrum = Spectrum.of(jacobian, states.length);
            stability = spectrum.withNoise(1e4 * spectrum.noise()).flowStability();
        }
        return new Sustained(efforts, states, measures, stability);
    }

    /** What stands for a steady state that does not exist. */
    public Sustained missing() {
        return Sustained.missing(effortIndices.length, system.dimension());
    }

    int effortParameter(int effort) {
        return effortIndices[effort];
    }

    /** The row of a measure among the {@link Slopes}. The rates come first. */
    int row(Measure measure) {
        return system.dimension() + measure.index;
    }

    Slopes slopes(double[] states, double[] efforts) {
        double[] variables = Arrays.copyOf(states, states.length + efforts.length);
        System.arraycopy(efforts, 0, variables, states.length, efforts.length);
        double[] outputs = new double[function.size()];
        function.evaluate(0, variables, system.parameterValues(), outputs);
        return new Slopes(outputs, states.length, variables.length);
    }

    /** The rates and then the measures at one point, each with its gradient by the states and then the efforts. */
    record Slopes(double[] outputs, int states, int variables) {
        double value(int row) {
            return outputs[row];
        }

        double slope(int row, int variable) {
            return outputs[outputs.length / (variables + 1) + row * variables + variable];
        }

        /** The derivative along a direction of the efforts. An effort that stays put may have an infinite slope. */
        double slopeAlong(int row, double[] direction) {
            double sum = 0;
            for (int j = 0; j < direction.length; j++) {
                sum += direction[j] == 0 ? 0 : direction[j] * slope(row, states + j);
            }
            return sum;
        }

        double[] jacobian() {
            double[] jacobian = new double[states * states];
            Arrays.setAll(jacobian, i -> slope(i / states, i % states));
            return jacobian;
        }
    }
}
