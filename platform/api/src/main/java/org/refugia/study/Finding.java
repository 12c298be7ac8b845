package org.refugia.study;

import java.util.List;
import org.refugia.chart.Point;

/** The outcome of checking a claim. There is no way to state a verdict: it follows from numbers or a condition. */
public final class Finding {
    private final Verdict verdict;
    private final String computed;
    private final String reason;

    private Finding(Verdict verdict, String computed, String reason) {
        this.verdict = verdict;
        this.computed = computed;
        this.reason = reason;
    }

    /**
     * Compares the numbers in a text, such as {@code "x1 = 0.39, x2 = 0.58"}, {@code "23,859"} or {@code "2.0e10"},
     * with computed ones, in order. Digits within a name are no number. The worst agreement decides.
     *
     * <p>A number is reproduced if the computed one rounds to it. It is close if the two are within 1% of each other.
     * If it has two significant digits or more, it is also reproduced if the computed one is cut off to it, and close
     * within one unit of its last digit. NaN stands for what does not exist, and contradicts any number.
     *
     * @throws IllegalArgumentException unless the text holds as many numbers as were computed, and at least one
     */
    public static Finding compare(String printed, double... computed) {
        List<PrintedNumber> numbers = PrintedNumber.in(printed);
        if (numbers.size() != computed.length || numbers.isEmpty()) {
            throw new IllegalArgumentException("'" + printed + "' holds " + numbers.size() + " numbers, and "
                    + computed.length + " were computed");
        }
        StringBuilder shown = new StringBuilder(printed);
        int worst = numbers.size() - 1;
        for (int i = numbers.size() - 1; i >= 0; i--) {
            PrintedNumber number = numbers.get(i);
            shown.replace(number.start(), number.end(), number.show(computed[i]));
            if (number.against(computed[i]).isWorseThan(numbers.get(worst).against(computed[worst]))) {
                worst = i;
            }
        }
        PrintedNumber.Agreement agreement = numbers.get(worst).against(computed[worst]);
        return new Finding(agreement.verdict(), shown.toString(), agreement.reason());
    }

    /** Compares what a paper's formula gives with what the equations give. They agree if they do to six digits. */
    public static Finding formula(double byFormula, double computed) {
        return check(
                Math.abs(byFormula - computed) <= 1e-6 * Math.max(Math.abs(byFormula), Math.abs(computed)),
                show(computed) + "; the formula gives " + show(byFormula),
                "The formula agrees with the equations at these values.",
                "The formula disagrees with the equations at these values.");
    }

    /** Checks that a sampled curve, in the order of its x values, rises and nowhere falls. */
    public static Finding rising(List<Point> curve) {
        return Trend.of(curve, 1);
    }

    /** Checks that a sampled curve, in the order of its x values, falls and nowhere rises. */
    public static Finding falling(List<Point> curve) {
        return Trend.of(curve, -1);
    }

    /** The first of several findings that is not reproduced; if all are, the first. */
    public static Finding all(List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.verdict != Verdict.REPRODUCED)
                .findFirst()
                .orElseGet(() -> findings.get(0).noting("So it is in all " + findings.size() + " cases tried."));
    }

    /**
     * Reproduced if a condition was found to hold, and else contradicted. Each reason is a sentence, and says so if
     * the condition was only sampled.
     *
     * @param computed what was found, such as a counterexample
     */
    public static Finding check(boolean holds, String computed, String reasonIfItHolds, String reasonIfNot) {
        return holds
                ? new Finding(Verdict.REPRODUCED, computed, reasonIfItHolds)
                : new Finding(Verdict.CONTRADICTED, computed, reasonIfNot);
    }

    /**
     * A claim for which the paper does not give enough.
     *
     * @param computed what can be said all the same; it may be empty
     */
    public static Finding cannotBeChecked(String computed, String reason) {
        return new Finding(Verdict.CANNOT_BE_CHECKED, computed, reason);
    }

    /** A number to six significant digits, in any locale, for use in a finding's text. */
    public static String show(double number) {
        return PrintedNumber.rounded(number, PrintedNumber.LEAST_DIGITS);
    }

    /** Adds a sentence to the reason. */
    public Finding noting(String remark) {
        return new Finding(verdict, computed, reason + " " + remark);
    }

    /** Adds a sentence that explains a disagreement, but only if there is one. */
    public Finding unlessReproduced(String explanation) {
        return verdict == Verdict.REPRODUCED ? this : noting(explanation);
    }

    public Verdict verdict() {
        return verdict;
    }

    public String computed() {
        return computed;
    }

    public String reason() {
        return reason;
    }

    @Override
    public String toString() {
        return verdict + ": " + computed + ". " + reason;
    }
}
