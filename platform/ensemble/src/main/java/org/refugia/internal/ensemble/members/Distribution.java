package org.refugia.internal.ensemble.members;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.special.Erf;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Numbers;
import org.refugia.internal.support.text.Suggestions;

/** A continuous distribution, as a user writes it. */
sealed interface Distribution {
    Pattern CALL = Pattern.compile("(\\w++)\\s*+\\(([^(),]*+),([^(),]*+)\\)");
    List<String> NAMES = List.of("uniform", "normal", "lognormal");

    /** The probability of a value below {@code x}. */
    double below(double x);

    /** The inverse of {@link #below}. */
    double quantile(double probability);

    /** Reads text such as {@code uniform(0,2)}; an error begins with {@code subject}. */
    static Distribution parse(String text, String subject) {
        Matcher call = CALL.matcher(text.strip());
        if (!call.matches()) {
            throw new InputException(subject + " needs uniform(low,high), normal(mean,sd) or"
                    + " lognormal(mean of log,sd of log), not '" + Suggestions.abridge(text) + "'");
        }
        String name = call.group(1).toLowerCase(Locale.ROOT);
        if (!NAMES.contains(name)) {
            throw new InputException(subject + ": " + Suggestions.message("distribution", call.group(1), NAMES));
        }
        double first = Numbers.parse(call.group(2), subject);
        double second = Numbers.parse(call.group(3), subject);
        if (name.equals("uniform")) {
            if (first >= second) {
                throw new InputException(subject + ": the low end of " + text + " must be below its high end");
            }
            return new Uniform(first, second);
        }
        if (second <= 0) {
            throw new InputException(subject + ": the standard deviation of " + text + " must be above 0");
        }
        Normal normal = new Normal(first, second);
        return name.equals("normal") ? normal : new LogNormal(normal);
    }

    record Uniform(double low, double high) implements Distribution {
        @Override
        public double below(double x) {
            return Math.max(0, Math.min(1, (x - low) / (high - low)));
        }

        @Override
        public double quantile(double probability) {
            return low + (high - low) * probability;
        }
    }

    record Normal(double mean, double deviation) implements Distribution {
        @Override
        public double below(double x) {
            return Erf.erfc((mean - x) / (deviation * Math.sqrt(2))) / 2;
        }

        @Override
        public double quantile(double probability) {
            return mean + deviation * Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
        }
    }

    record LogNormal(Normal logarithm) implements Distribution {
        @Override
        public double below(double x) {
            return x <= 0 ? 0 : logarithm.below(Math.log(x));
        }

        @Override
        public double quantile(double probability) {
            return Math.exp(logarithm.quantile(probability));
        }
    }
}
