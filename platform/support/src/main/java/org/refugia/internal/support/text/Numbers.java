package org.refugia.internal.support.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.refugia.fault.InputException;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");

    private Numbers() {}

    /** Text that reads back as exactly this number: {@code 3}, {@code 0.0005}, {@code 1.2e-7}, {@code inf}. */
    public static String exact(double number) {
        return Double.isFinite(number) ? write(BigDecimal.valueOf(number), 15) : nonFinite(number);
    }

    /** Six significant digits, for messages and for people. */
    public static String brief(double number) {
        return rounded(number, 6);
    }

    public static String rounded(double number, int significantDigits) {
        return Double.isFinite(number)
                ? write(new BigDecimal(number).round(new MathContext(significantDigits)), significantDigits + 3)
                : nonFinite(number);
    }

    /** A finite decimal number, with a point; the minus sign of typeset text is accepted. */
    public static OptionalDouble tryParse(String text) {
        String plain = text.strip().replace('\u2212', '-').replace('\u2013', '-');
        if (!DECIMAL.matcher(plain).matches()) {
            return OptionalDouble.empty();
        }
        double number = Double.parseDouble(plain);
        return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
    }

    /** Like {@link #tryParse}, with an input error that begins with {@code subject}. */
    public static double parse(String text, String subject) {
        return tryParse(text)
                .orElseThrow(() -> new InputException(subject + " needs a number, not '" + Suggestions.abridge(text)
                        + "'" + (tryParse(text.replace(',', '.')).isPresent() ? "; write decimals with a point" : "")));
    }

    private static String write(BigDecimal number, int mostPlainDigits) {
        BigDecimal stripped = number.stripTrailingZeros();
        int exponent = stripped.precision() - stripped.scale() - 1;
        if (stripped.signum() == 0 || (exponent >= -4 && exponent < mostPlainDigits)) {
            return stripped.toPlainString();
        }
        return stripped.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    private static String nonFinite(double number) {
        return Double.isNaN(number) ? "nan" : number > 0 ? "inf" : "-inf";
    }
}
