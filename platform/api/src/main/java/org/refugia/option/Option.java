package org.refugia.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An option of an analyzer. From this declaration come its parsing, checks, help and completion, on the command line
 * and in the shell. Keep it in a constant, list it in {@code Analyzer.options()} and read it from the analysis.
 *
 * <p>Names are lower case with hyphens, without the leading dashes. The platform keeps {@code preset}, {@code set},
 * {@code initial}, {@code integrator}, {@code rtol}, {@code atol}, {@code format}, {@code out}, {@code table},
 * {@code chart}, {@code plugins}, {@code verbose} and {@code help} for itself.
 *
 * @param <T> the type of one value
 */
public final class Option<T> {
    /** How a value is written. */
    public enum Kind {
        NUMBER,
        INTEGER,
        FLAG,
        TEXT,
        CHOICE,
        FILE,
        ASSIGNMENT,
        VARIATION,
        ANALYZER
    }

    private record Form<T>(String name, String about, Kind kind, Class<T> type, List<String> choices) {}

    private record Limits(double min, boolean minIncluded, double max) {}

    private final Form<T> form;
    private final String label;
    private final Limits limits;
    private final @Nullable String defaultText;
    private final boolean required;
    private final boolean repeatable;

    private Option(
            Form<T> form,
            String label,
            Limits limits,
            @Nullable String defaultText,
            boolean required,
            boolean repeatable) {
        this.form = form;
        this.label = label;
        this.limits = limits;
        this.defaultText = defaultText;
        this.required = required;
        this.repeatable = repeatable;
    }

    private static <T> Option<T> of(Form<T> form, String label) {
        Limits none = new Limits(Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY);
        return new Option<>(form, label, none, null, false, false);
    }

    /** A finite number. */
    public static Option<Double> number(String name, String about) {
        return of(new Form<>(name, about, Kind.NUMBER, Double.class, List.of()), "NUMBER");
    }

    public static Option<Long> integer(String name, String about) {
        return of(new Form<>(name, about, Kind.INTEGER, Long.class, List.of()), "N");
    }

    /** An option without a value, false unless given. */
    public static Option<Boolean> flag(String name, String about) {
        return of(new Form<>(name, about, Kind.FLAG, Boolean.class, List.of()), "")
                .withDefault("false");
    }

    public static Option<String> text(String name, String about) {
        return of(new Form<>(name, about, Kind.TEXT, String.class, List.of()), "TEXT");
    }

    public static Option<String> choice(String name, String about, String... choices) {
        return of(new Form<>(name, about, Kind.CHOICE, String.class, List.of(choices)), String.join("|", choices));
    }

    /** A path, which need not exist. A relative one starts from the working folder. */
    public static Option<Path> file(String name, String about) {
        return of(new Form<>(name, about, Kind.FILE, Path.class, List.of()), "FILE");
    }

    /** {@code name=text}. */
    public static Option<Assignment> assignment(String name, String about) {
        return of(new Form<>(name, about, Kind.ASSIGNMENT, Assignment.class, List.of()), "NAME=VALUE");
    }

    /** Values for a parameter or an initial state. The platform checks the name, and the values against its range. */
    public static Option<Variation> variation(String name, String about) {
        return of(new Form<>(name, about, Kind.VARIATION, Variation.class, List.of()), "NAME=LOW:HIGH[:COUNT]");
    }

    /**
     * The id of another analyzer, to be run with {@code Analysis.delegate}. Its options are then accepted too and
     * handed on. A variation that both declare stays with the outer analyzer; with this option named {@code of},
     * {@code --of-vary} (or any {@code --of-NAME}) goes to the inner one alone.
     */
    public static Option<String> analyzer(String name, String about) {
        return of(new Form<>(name, about, Kind.ANALYZER, String.class, List.of()), "ANALYZER");
    }

    /** The value when the option is not given, written as a user would write it. */
    public Option<T> withDefault(String text) {
        return new Option<>(form, label, limits, text, required, repeatable);
    }

    /** What help shows in place of the value, such as {@code TIME}. */
    public Option<T> withLabel(String label) {
        return new Option<>(form, label, limits, defaultText, required, repeatable);
    }

    /** Refuses numbers outside these limits, which are allowed themselves. */
    public Option<T> within(double min, double max) {
        return new Option<>(form, label, new Limits(min, true, max), defaultText, required, repeatable);
    }

    /** Refuses numbers that are not above zero. */
    public Option<T> positive() {
        return new Option<>(form, label, new Limits(0, false, limits.max), defaultText, required, repeatable);
    }

    public Option<T> required() {
        return new Option<>(form, label, limits, defaultText, true, repeatable);
    }

    public Option<T> repeatable() {
        return new Option<>(form, label, limits, defaultText, required, true);
    }

    public String name() {
        return form.name;
    }

    public String about() {
        return form.about;
    }

    public Kind kind() {
        return form.kind;
    }

    public Class<T> type() {
        return form.type;
    }

    public List<String> choices() {
        return form.choices;
    }

    public String label() {
        return label;
    }

    public double min() {
        return limits.min;
    }

    public boolean isMinIncluded() {
        return limits.minIncluded;
    }

    public double max() {
        return limits.max;
    }

    public Optional<String> defaultText() {
        return Optional.ofNullable(defaultText);
    }

    public boolean isRequired() {
        return required;
    }

    public boolean isRepeatable() {
        return repeatable;
    }

    @Override
    public String toString() {
        return "--" + form.name;
    }
}
