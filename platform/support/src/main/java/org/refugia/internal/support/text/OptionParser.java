package org.refugia.internal.support.text;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.refugia.fault.InputException;
import org.refugia.option.Assignment;
import org.refugia.option.Option;
import org.refugia.option.Variation;

/** Reads one value of an option from what the user typed. */
public final class OptionParser {
    private static final int MOST_GRID_POINTS = 1_000_000_000;

    private OptionParser() {}

    public static <T> T parse(Option<T> option, String text) {
        String subject = option.toString();
        Object value = switch (option.kind()) {
            case NUMBER -> withinLimits(option, Numbers.parse(text, subject));
            case INTEGER -> {
                long whole = whole(text, subject);
                withinLimits(option, (double) whole);
                yield whole;
            }
            case FLAG -> choice(subject, text, List.of("true", "false")).equals("true");
            case CHOICE -> choice(subject, text, option.choices());
            case FILE -> path(text, subject);
            case ASSIGNMENT -> assignment(text, subject, option.label());
            case VARIATION -> variation(text, subject);
            case TEXT, ANALYZER -> text;
        };
        return option.type().cast(value);
    }

    /** Splits {@code name=text}; {@code form} shows the user what was expected. */
    public static Assignment assignment(String text, String subject, String form) {
        int equals = text.indexOf('=');
        if (equals < 0
                || text.substring(0, equals).isBlank()
                || text.substring(equals + 1).isBlank()) {
            throw new InputException(subject + " takes " + form + ", not '" + Suggestions.abridge(text) + "'");
        }
        return new Assignment(
                text.substring(0, equals).strip(), text.substring(equals + 1).strip());
    }

    private static double withinLimits(Option<?> option, double number) {
        if (option.isMinIncluded() ? number < option.min() : number <= option.min()) {
            throw new InputException(option + " must be " + (option.isMinIncluded() ? "at least " : "above ")
                    + Numbers.exact(option.min()) + ", not " + Numbers.exact(number));
        }
        if (number > option.max()) {
            throw new InputException(
                    option + " must be at most " + Numbers.exact(option.max()) + ", not " + Numbers.exact(number));
        }
        return number;
    }

    /** Accepts {@code 1e6} too. */
    private static long whole(String text, String subject) {
        Numbers.parse(text, subject);
        try {
            return new BigDecimal(text.strip()).longValueExact();
        } catch (ArithmeticException | NumberFormatException e) {
            throw new InputException(subject + " needs a whole number, not '" + Suggestions.abridge(text) + "'", e);
        }
    }

    private static String choice(String subject, String text, List<String> choices) {
        if (!choices.contains(text)) {
            throw Suggestions.unknown("value of " + subject, text, choices);
        }
        return text;
    }

    private static Path path(String text, String subject) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new InputException(subject + " needs a path: " + e.getMessage(), e);
        }
    }

    private static Variation variation(String text, String option) {
        String forms = "name=low:high, name=low:high:count or name=a,b,c";
        Assignment assignment = assignment(text, option, forms);
        String name = assignment.name();
        String subject = option + " " + name;
        String[] parts = assignment.text().split(":", -1);
        if (parts.length == 1) {
            return new Variation.Points(
                    name,
                    Arrays.stream(parts[0].split(",", -1))
                            .map(part -> Numbers.parse(part, subject))
                            .toList());
        }
        if (parts.length > 3) {
            throw new InputException(option + " takes " + forms + ", not '" + Suggestions.abridge(text) + "'");
        }
        double low = Numbers.parse(parts[0], subject);
        double high = Numbers.parse(parts[1], subject);
        if (!(low < high) || !Double.isFinite(high - low)) {
            throw new InputException(
                    subject + " needs its low end below its high end, not " + parts[0] + ":" + parts[1]);
        }
        if (parts.length == 2) {
            return new Variation.Range(name, low, high);
        }
        long count = whole(parts[2], subject + " (low:high:count)");
        if (count < 2 || count > MOST_GRID_POINTS) {
            throw new InputException(subject + " needs a count from 2 to " + MOST_GRID_POINTS + ", not " + count);
        }
        return new Variation.Grid(name, low, high, (int) count);
    }
}
