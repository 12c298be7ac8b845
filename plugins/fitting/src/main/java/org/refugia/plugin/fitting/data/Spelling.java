package org.refugia.plugin.fitting.data;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.refugia.internal.support.text.Numbers;

/** The ways in which a cell spells a number or a gap. */
final class Spelling {
    /** What a cell's spelling proves about the decimal mark. */
    enum Mark {
        POINT,
        COMMA,
        /** As in {@code 1,234}, where the sign may as well group thousands. */
        EITHER,
        NONE
    }

    private static final int LONGEST = 400;
    private static final Set<String> GAPS = Set.of(
            "", "na", "n/a", "n.a.", "#n/a", "#nv", "<na>", "nan", "null", "none", "nd", "n.d.", "missing", ".", "..",
            "...", "…", "-", "--", "–", "—", "?");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]++[!?])");
    private static final Pattern NUMERIC = Pattern.compile("[+-]?+[.,]?+\\d[\\d.,' ]*+(e[+-]?+\\d++)?+");
    private static final Pattern THOUSANDS_OR_DECIMAL = Pattern.compile("[+-]?+[1-9]\\d{0,2}+[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("[+-]?+[1-9]\\d{0,2}+([.,' ])\\d{3}(\\1\\d{3})*+");

    private Spelling() {}

    static boolean isMissing(String cell) {
        return GAPS.contains(cell.toLowerCase(Locale.ROOT));
    }

    static boolean isSpreadsheetError(String cell) {
        return SPREADSHEET_ERROR.matcher(cell).matches();
    }

    static boolean looksNumeric(String cell) {
        return !cell.isEmpty()
                && cell.length() <= LONGEST
                && NUMERIC.matcher(plain(cell)).matches();
    }

    static Mark mark(String cell) {
        String text = plain(cell);
        int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (last < 0 || !looksNumeric(cell)) {
            return Mark.NONE;
        } else if (THOUSANDS_OR_DECIMAL.matcher(text).matches()) {
            return Mark.EITHER;
        }
        // A sign that occurs twice groups thousands, so the other one is the decimal mark.
        boolean repeated = text.indexOf(text.charAt(last)) < last;
        if (repeated && !GROUPED.matcher(text).matches()) {
            return Mark.NONE;
        }
        return (text.charAt(last) == '.') != repeated ? Mark.POINT : Mark.COMMA;
    }

    /** The finite number that a cell spells with this decimal mark. Thousands must be grouped by three. */
    static OptionalDouble parse(String cell, char decimalMark) {
        if (!looksNumeric(cell)) {
            return OptionalDouble.empty();
        }
        String text = plain(cell);
        int end = text.indexOf(decimalMark) >= 0 ? text.indexOf(decimalMark) : text.length();
        String whole = text.substring(0, end);
        if (GROUPED.matcher(whole).matches()) {
            whole = whole.replaceAll("[.,' ]", "");
        }
        return whole.contains(".")
                ? OptionalDouble.empty()
                : Numbers.tryParse(end == text.length() ? whole : whole + "." + text.substring(end + 1));
    }

    /** Maps full-width and typeset signs, and Fortran's exponent, to plain ones. Footnote marks stay as they are. */
    private static String plain(String cell) {
        char[] signs = cell.toCharArray();
        for (int i = 0; i < signs.length; i++) {
            char sign = signs[i] >= '\uFF01' && signs[i] <= '\uFF5E' ? (char) (signs[i] - 0xFEE0) : signs[i];
            signs[i] = switch (sign) {
                case '−', '–' -> '-';
                case '’' -> '\'';
                case '\u2009' -> ' ';
                case 'E', 'D', 'd' -> 'e';
                default -> sign;
            };
        }
        return new String(signs);
    }
}
