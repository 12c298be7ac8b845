package org.refugia.plugin.figures.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Numbers;
import org.refugia.model.Effort;
import org.refugia.model.Parameter;
import org.refugia.result.Result;
import org.refugia.result.Value;

/** Chooses how far a report varies an effort and the reserve's size, as values for {@code --vary}. */
record Ranges(Scenario scenario, Optional<Result> referencePoints) {
    private static final double PAST_COLLAPSE = 1.2;
    /** A collapse this many times beyond the limit would squeeze the allowed efforts into the axis's first tenth. */
    private static final double FARTHEST_COLLAPSE = 10;

    private static final double WITHOUT_LANDMARK = 4;
    private static final double INSET = 0.01;

    /** From the lower limit to past the collapse, or else to the upper limit, or else well past the known efforts. */
    String of(Effort effort) {
        Parameter parameter = parameter(effort.parameter());
        double value = scenario.valueOf(parameter.name());
        double low = Math.max(parameter.min(), Math.min(value, scenario.evaluate(effort.min())));
        double limit = effort.max() == null ? Double.POSITIVE_INFINITY : scenario.evaluate(effort.max());
        double collapse = reference("effort_critical");
        double high;
        if (collapse > low && collapse < FARTHEST_COLLAPSE * limit) {
            high = roundedUp(PAST_COLLAPSE * Math.max(collapse, value));
        } else if (limit > low && Double.isFinite(limit)) {
            high = Math.max(limit, value);
        } else {
            double telling = low + new Rates(scenario.system()).tellingChangeOf(parameter.name()) / 2;
            double farthest = DoubleStream.of(
                            value, telling, reference("effort_msy"), reference("effort_open_access") / 2)
                    .filter(known -> known > low && Double.isFinite(known))
                    .max()
                    .orElse(low + 1 / WITHOUT_LANDMARK);
            high = roundedUp(low + WITHOUT_LANDMARK * (farthest - low));
        }
        return variation(
                parameter, Double.isFinite(low) ? low : value - Math.abs(value) - 1, Math.min(high, parameter.max()));
    }

    /** The size's valid range, short of an end at 0 or 1, where equations divide by the area of one zone. */
    String ofReserve() {
        String name = scenario.model().fishery().reserve();
        if (name == null) {
            throw new InputException(
                    "the model names no reserve; set reserve in its [fishery] to the parameter that is its size");
        }
        Parameter size = parameter(name);
        double value = scenario.valueOf(name);
        double guess = value < 1 ? 1 : roundedUp(WITHOUT_LANDMARK * value);
        double high = Double.isFinite(size.max()) ? size.max() : guess;
        double low = Math.max(size.min(), Math.min(value > 0 ? value : high, roundedUp(INSET * high)));
        return variation(size, low, high == 1 ? 1 - INSET : high);
    }

    /** Whether the model itself bounds the reserve's size on both sides. */
    boolean reserveIsBounded() {
        String name = scenario.model().fishery().reserve();
        return name != null
                && Double.isFinite(parameter(name).max() - parameter(name).min());
    }

    /** Reference points are those of the one effort; with several they say nothing of each. */
    private double reference(String name) {
        return referencePoints
                .filter(unused -> scenario.model().fishery().efforts().size() == 1)
                .map(result -> result.values().get(name))
                .map(Value::number)
                .filter(Double::isFinite)
                .orElse(Double.NaN);
    }

    private Parameter parameter(String name) {
        return scenario.model().parameters().get(scenario.system().parameterIndex(name));
    }

    private static String variation(Parameter parameter, double low, double high) {
        return parameter.name() + "=" + Numbers.exact(low) + ":" + Numbers.exact(high);
    }

    /** Up to two significant digits. */
    static double roundedUp(double number) {
        return new BigDecimal(number, MathContext.DECIMAL32)
                .round(new MathContext(2, RoundingMode.CEILING))
                .doubleValue();
    }
}
