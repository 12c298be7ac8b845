package org.refugia.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;

/** A number as a paper prints it, from {@code start} to {@code end} of a text. Its scale is its precision. */
record PrintedNumber(BigDecimal value, int start, int end) {
    static final int LEAST_DIGITS = 6;
    private static final double CLOSE_SHARE = 0.01;
    /** Lets a computed 0.125 round to 0.12 and to 0.13, whatever its last bits are. */
    private static final double SLACK = 1e-9;

    private static final Pattern NUMBER = Pattern.compile("(?<![\\p{L}\\d_.^])[-−]?"
            + "(?:(?:[1-9]\\d{0,2}(?:,\\d{3})+(?!\\d)|\\d+)(?:\\.\\d+)?|\\.\\d+)(?:[eE][-−+]?\\d{1,3})?");

    /** How well a number agrees. Of two with one verdict, the one with the larger {@code distance} is worse. */
    record Agreement(Verdict verdict, double distance, String reason) {
        boolean isWorseThan(Agreement other) {
            return verdict == other.verdict ? distance > other.distance : verdict.compareTo(other.verdict) > 0;
        }
    }

    static List<PrintedNumber> in(String text) {
        return NUMBER.matcher(text)
                .results()
                .map(match -> new PrintedNumber(
                        new BigDecimal(match.group().replace(",", "").replace('−', '-')), match.start(), match.end()))
                .toList();
    }

    Agreement against(double computed) {
        if (!Double.isFinite(computed)) {
            return new Agreement(Verdict.CONTRADICTED, Double.POSITIVE_INFINITY, "The equations give no finite value.");
        }
        double printed = value.doubleValue();
        double gap = Math.abs(computed - printed);
        double units = gap / value.ulp().doubleValue();
        boolean withinLastDigit = value.precision() >= 2 && units < 1 - SLACK;
        if (units <= 0.5 + SLACK) {
            return new Agreement(Verdict.REPRODUCED, 0, "Agrees to every printed digit.");
        } else if (withinLastDigit && Math.abs(computed) > Math.abs(printed)) {
            return new Agreement(Verdict.REPRODUCED, 1, "Agrees to every printed digit, the rest being cut off.");
        }
        double share = gap / Math.abs(computed);
        Verdict verdict = withinLastDigit || share <= CLOSE_SHARE ? Verdict.CLOSE : Verdict.CONTRADICTED;
        return new Agreement(verdict, share, difference(computed, share));
    }

    private String difference(double computed, double share) {
        String printed = "The printed " + rounded(value.doubleValue(), value.precision());
        double ratio = value.doubleValue() / computed;
        if (computed == 0 || ratio <= 0) {
            return printed + " stands against a computed " + show(computed) + ".";
        } else if (ratio >= 2 || ratio <= 0.1) {
            return printed + " is " + rounded(ratio, 3) + " times the computed value.";
        }
        String side = value.doubleValue() > computed ? "above" : "below";
        return printed + " is " + rounded(100 * share, 2) + "% " + side + " the computed value.";
    }

    /** The computed number, with at least one digit more than was printed. */
    String show(double computed) {
        return rounded(computed, Math.max(LEAST_DIGITS, value.precision() + 1));
    }

    static String rounded(double number, int digits) {
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? "none" : number > 0 ? "∞" : "-∞";
        }
        BigDecimal rounded =
                new BigDecimal(number).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -5 && exponent < 9
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
