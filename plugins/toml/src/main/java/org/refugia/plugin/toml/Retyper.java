package org.refugia.plugin.toml;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns what people type, or paste from a paper, into strict TOML, line for line: Greek letters in bare keys, curly
 * quotes, typeset minus signs and spaces, {@code .5} and {@code 5×10^-6}. Valid TOML passes unchanged, and so does
 * the text within strings and comments.
 */
final class Retyper {
    private static final String DOUBLE_QUOTES = "\"“”„‟«»″";
    private static final String SINGLE_QUOTES = "'‘’‚‛′";
    private static final String MINUS = "\\-\u2212\u2010-\u2014\uFE63\uFF0D";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}\\p{Mn}_\\-]++");
    private static final Pattern AFTER_STRING = Pattern.compile("\\h*+([,}\\]#=\\n]|\\z)");
    private static final Pattern NUMBER = Pattern.compile("(?<sign>[+" + MINUS + "])?+\\h*+"
            + "(?:(?<infinite>inf|Inf|∞)|(?=\\.?\\d)(?<whole>\\d*+)(?<fraction>\\.\\d*+)?+"
            + "(?:(?:[eE]|\\h*+[×·⋅*x]\\h*+10(?:\\^|(?=[⁻" + SUPERSCRIPTS + "])))"
            + "(?<exponent>[+⁻" + MINUS + "]?+[\\d" + SUPERSCRIPTS + "]++))?+)"
            + "(?=\\h*+(?:[,}\\]#\\n]|\\z))");

    private final String text;
    private final StringBuilder strict = new StringBuilder();
    private int position;
    private int tokens;
    private boolean valueIsDue;

    private Retyper(String text) {
        this.text = text;
    }

    /** Empty as soon as the text proves to have more keys, values, signs and lines than {@code mostTokens}. */
    static Optional<String> toStrictToml(String text, int mostTokens) {
        Retyper retyper = new Retyper(text);
        while (retyper.position < text.length()) {
            retyper.next();
            if (retyper.tokens > mostTokens) {
                return Optional.empty();
            }
        }
        return Optional.of(retyper.strict.toString());
    }

    private void next() {
        char character = text.charAt(position);
        if (character == '\t' || Character.isSpaceChar(character) || character == '\f') {
            replaceUpTo(position + 1, character == '\t' ? "\t" : " ");
            return;
        } else if (Character.getType(character) == Character.FORMAT && character != '\u00AD') {
            position++;
            return;
        }
        tokens++;
        if (character == '#') {
            copyUpTo(lineEnd());
        } else if (text.startsWith("\"\"\"", position) || text.startsWith("'''", position)) {
            longString(character);
        } else if (DOUBLE_QUOTES.indexOf(character) >= 0) {
            string(DOUBLE_QUOTES);
        } else if (SINGLE_QUOTES.indexOf(character) >= 0) {
            string(SINGLE_QUOTES);
        } else if (!(valueIsDue && number()) && !word()) {
            copyUpTo(position + 1);
        }
        valueIsDue = character == '=';
    }

    private void longString(char quote) {
        String delimiter = String.valueOf(quote).repeat(3);
        int end = position + 3;
        while (end < text.length() && !text.startsWith(delimiter, end)) {
            end += quote == '"' && text.charAt(end) == '\\' ? 2 : 1;
        }
        // Up to two more quotes may stand inside the closing ones.
        while (end < text.length() && text.charAt(end) == quote) {
            end++;
        }
        copyUpTo(Math.min(end, text.length()));
    }

    /** A straight pair is taken as it is. Otherwise the string ends at the first quote after which the line can go on. */
    private void string(String quotes) {
        char straight = quotes.charAt(0);
        int curlyEnd = -1;
        for (int i = position + 1; i < text.length() && text.charAt(i) != '\n'; i++) {
            char character = text.charAt(i);
            if (character == '\\' && straight == '"') {
                i++;
            } else if (character == straight && text.charAt(position) == straight) {
                copyUpTo(i + 1);
                return;
            } else if (curlyEnd < 0
                    && quotes.indexOf(character) >= 0
                    && at(AFTER_STRING, i + 1).lookingAt()) {
                curlyEnd = i;
                if (text.charAt(position) != straight) {
                    break;
                }
            }
        }
        if (curlyEnd < 0) {
            copyUpTo(lineEnd());
        } else {
            String content = text.substring(position + 1, curlyEnd);
            content = straight == '"'
                    ? content.replaceAll("(?<!\\\\)\"", "\\\\\"")
                    : content.replace("\\", "\\\\").replace("\"", "\\\"");
            replaceUpTo(curlyEnd + 1, '"' + content + '"');
        }
    }

    private boolean number() {
        Matcher number = at(NUMBER, position);
        if (!number.lookingAt()) {
            return false;
        }
        String sign = number.group("sign") == null ? "" : plain(number.group("sign"));
        String whole = number.group("whole");
        String fraction = number.group("fraction");
        String exponent = number.group("exponent");
        String magnitude = number.group("infinite") != null
                ? "inf"
                : (whole.isEmpty() ? "0" : whole)
                        + (fraction == null ? "" : fraction.equals(".") ? ".0" : fraction)
                        + (exponent == null ? "" : "e" + plain(exponent));
        replaceUpTo(number.end(), sign + magnitude);
        return true;
    }

    private static String plain(String signedDigits) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < signedDigits.length(); i++) {
            char character = signedDigits.charAt(i);
            int raised = SUPERSCRIPTS.indexOf(character);
            plain.append(raised >= 0 ? Character.forDigit(raised, 10) : character < 128 ? character : '-');
        }
        return plain.toString();
    }

    /** TOML allows only ASCII in a bare key. */
    private boolean word() {
        Matcher word = at(WORD, position);
        if (!word.lookingAt()) {
            return false;
        }
        boolean bare = valueIsDue || word.group().chars().allMatch(character -> character < 128);
        replaceUpTo(word.end(), bare ? word.group() : '"' + word.group() + '"');
        return true;
    }

    private Matcher at(Pattern pattern, int start) {
        return pattern.matcher(text).region(start, text.length());
    }

    private int lineEnd() {
        int end = text.indexOf('\n', position);
        return end < 0 ? text.length() : end;
    }

    private void copyUpTo(int end) {
        replaceUpTo(end, text.substring(position, end));
    }

    private void replaceUpTo(int end, String replacement) {
        strict.append(replacement);
        position = end;
    }
}
