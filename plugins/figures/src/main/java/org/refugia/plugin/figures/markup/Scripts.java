package org.refugia.plugin.figures.markup;

import java.util.stream.Collectors;
import org.refugia.internal.support.text.Numbers;

/** Numbers as they are set in print, in plain Unicode. */
public final class Scripts {
    private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Scripts() {}

    /** Such as 10⁻³. */
    public static String powerOfTen(int exponent) {
        return Integer.toString(exponent)
                .chars()
                .mapToObj(sign -> sign == '-' ? "⁻" : String.valueOf(RAISED_DIGITS.charAt(sign - '0')))
                .collect(Collectors.joining("", "10", ""));
    }

    /** Six significant digits, such as −1.5 × 10⁻⁷. */
    public static String number(double number) {
        return number(number, 6);
    }

    public static String number(double number, int digits) {
        String text = Numbers.rounded(number, digits).replace("inf", "∞");
        int mark = text.indexOf('e');
        if (mark >= 0) {
            text = text.substring(0, mark) + "\u00A0×\u00A0" + powerOfTen(Integer.parseInt(text.substring(mark + 1)));
        }
        return text.replace('-', '−');
    }
}
