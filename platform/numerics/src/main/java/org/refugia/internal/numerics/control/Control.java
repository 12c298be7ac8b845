package org.refugia.internal.numerics.control;

import java.util.ArrayList;
import java.util.List;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Numbers;
import org.refugia.math.Expression;
import org.refugia.model.Effort;
import org.refugia.system.CompiledSystem;

/**
 * An effort with its limits at a system's parameter values.
 *
 * @param parameter its index among the system's parameters
 * @param lowerLimit {@code min} as an expression of the parameters
 * @param upperLimit {@code max} likewise
 * @param max positive infinity if there is no upper limit
 */
public record Control(
        Expression symbol, int parameter, Expression lowerLimit, Expression upperLimit, double min, double max) {

    /** The efforts of the system's fishery, in the order of its definition. There may be none. */
    public static List<Control> of(CompiledSystem system) {
        List<Control> controls = new ArrayList<>();
        for (Effort effort : system.definition().fishery().efforts()) {
            controls.add(of(system, effort));
        }
        return List.copyOf(controls);
    }

    /** Where the parameter's own range is narrower than the effort's limits, the range is the limit. */
    private static Control of(CompiledSystem system, Effort effort) {
        int index = system.parameterIndex(effort.parameter());
        double least = system.definition().parameters().get(index).min();
        double most = system.definition().parameters().get(index).max();
        String maxText = effort.max();
        Expression lower = system.expression(effort.min());
        Expression upper = maxText == null ? system.algebra().constant(most) : system.expression(maxText);
        double statedMin = system.evaluate(lower, 0, system.initialState());
        double statedMax = system.evaluate(upper, 0, system.initialState());
        double min = Math.max(statedMin, least);
        double max = Math.min(statedMax, most);
        if (!(min <= max) || Double.isInfinite(min)) {
            throw new InputException("the limits of the effort " + effort.parameter() + " leave it no value: min is "
                    + Numbers.brief(min) + " and max is " + Numbers.brief(max)
                    + "; min must be finite and at most max");
        }
        return new Control(
                system.parameters().get(index),
                index,
                statedMin < least ? system.algebra().constant(least) : lower,
                statedMax > most ? system.algebra().constant(most) : upper,
                min,
                max);
    }

    public String name() {
        return symbol.name();
    }

    public boolean hasUpperLimit() {
        return max < Double.POSITIVE_INFINITY;
    }

    /** The nearest effort within the limits. */
    public double clamp(double effort) {
        return Math.max(min, Math.min(max, effort));
    }
}
