package org.refugia.plugin.economics.sustained;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refugia.fault.InputException;
import org.refugia.internal.numerics.control.EffortScale;
import org.refugia.internal.numerics.linear.Spectrum;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.internal.numerics.roots.RestingState;
import org.refugia.internal.numerics.roots.Scales;
import org.refugia.internal.support.text.Numbers;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.model.Effort;
import org.refugia.result.Table;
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
        RestingState.requirePossible(system, functions.subList(system.dimension(), functions.size()));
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

    /** The expression of a measure that the model must have. */
    public Expression expression(Measure measure) {
        return system.expression(text(measure));
    }

    /**
     * Checks that the model has a measure.
     *
     * @throws InputException if not
     */
    public void require(Measure measure) {
        text(measure);
    }

    private String text(Measure measure) {
        String text = measure.text(system.definition().fishery());
        if (text == null) {
            throw new InputException("model " + system.definition().id() + " has no " + measure.label()
                    + "; give its [fishery] one, as " + measure.label() + " = \"expression\"");
        }
        return text;
    }

    /** Whether the rates are numbers at the initial state: they are not where a parameter makes them divide by zero. */
    public boolean isDefined() {
        Slopes slopes = slopes(system.initialState(), efforts());
        return IntStream.range(0, system.dimension()).allMatch(i -> Double.isFinite(slopes.value(i)));
    }

    /** The typical size of each state and then each effort, around a steady state. */
    public double[] scales(Sustained around) {
        CompiledSystem there = systemAt(around.efforts());
        double[] sizes = Scales.of(there);
        Arrays.setAll(
                sizes, i -> Math.abs(around.states()[i]) > 1e-13 * sizes[i] ? Math.abs(around.states()[i]) : sizes[i]);
        double[] scales = Arrays.copyOf(sizes, sizes.length + effortIndices.length);
        for (int j = 0; j < effortIndices.length; j++) {
            scales[sizes.length + j] = EffortScale.of(there, effortIndices[j], around.states(), sizes);
        }
        return scales;
    }

    /** Adds the columns of a {@link Sustained}: its efforts, states, measures and stability. */
    public Table.Builder columns(Table.Builder table) {
        return table.modelColumns(effortNames())
                .modelColumns(system.stateNames())
                .columns(Arrays.stream(Measure.values()).map(Measure::label).toArray(String[]::new))
                .columns("stability");
    }

    /** Efforts in words, such as {@code E = 2.5}. */
    public String describeEfforts(double[] efforts) {
        return IntStream.range(0, efforts.length)
                .mapToObj(j -> effortNames().get(j) + " = " + Numbers.brief(efforts[j]))
                .collect(Collectors.joining(", "));
    }

    /** Describes a steady state that has been found. */
    public Sustained describe(double[] states, double[] efforts) {
        Slopes slopes = slopes(states, efforts);
        double[] measures = Arrays.stream(Measure.values())
                .mapToDouble(measure -> has(measure) ? slopes.significant(row(measure), states) : Double.NaN)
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

        /** The value, or zero if the rounding of the states accounts for it, as for the rent under open access. */
        double significant(int row, double[] at) {
            double noise = 0;
            for (int i = 0; i < states; i++) {
                noise += 1e-13 * Math.abs(slope(row, i) * at[i]);
            }
            return Double.isFinite(noise) && Math.abs(value(row)) <= noise ? 0 : value(row);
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
