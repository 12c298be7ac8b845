package org.refugia.engine.system;

import java.util.Optional;
import org.refugia.internal.support.text.Numbers;
import org.refugia.model.Parameter;

/** What is wrong with a value, if anything: the same words for a file, a preset and a command line. */
final class Ranges {
    private Ranges() {}

    static Optional<String> fault(Parameter parameter, double value) {
        if (Double.isFinite(value) && value >= parameter.min() && value <= parameter.max()) {
            return Optional.empty();
        }
        String about = parameter.about().isEmpty() ? "" : " (" + parameter.about() + ")";
        return Optional.of(parameter.name() + about + " must be " + range(parameter.min(), parameter.max(), value)
                + ", not " + Numbers.exact(value));
    }

    static Optional<String> initialFault(String state, double min, double value) {
        if (Double.isFinite(value) && value >= min) {
            return Optional.empty();
        }
        return Optional.of("the initial value of " + state + " must be " + range(min, Double.POSITIVE_INFINITY, value)
                + ", not " + Numbers.exact(value)
                + (value < 0 && min == 0 ? "; a state with min = -inf may be negative" : ""));
    }

    private static String range(double min, double max, double value) {
        if (!Double.isFinite(value)) {
            return "a finite number";
        } else if (Double.isInfinite(max)) {
            return "at least " + Numbers.exact(min);
        }
        return Double.isInfinite(min)
                ? "at most " + Numbers.exact(max)
                : "from " + Numbers.exact(min) + " to " + Numbers.exact(max);
    }
}
