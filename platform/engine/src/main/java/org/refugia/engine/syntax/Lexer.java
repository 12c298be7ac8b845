package org.refugia.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.refugia.engine.syntax.Token.Kind;
import org.refugia.fault.InputException;

/** Splits an expression into tokens, taking the signs of typeset text for their plain twins. */
final class Lexer {
    private static final String MINUS_SIGNS = "-\u2212\u2010\u2011\u2012\u2013\u2014\uFE63\uFF0D";
    private static final String TIMES_SIGNS = "*×·⋅∙∗•";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final List<String> PAIRS = List.of("**", "<=", ">=", "==", "!=");

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int position;

    private Lexer(String text) {
        this.text = text;
    }

    static List<Token> tokens(String text) {
        Lexer lexer = new Lexer(text);
        while (lexer.position < text.length()) {
            lexer.next();
        }
        lexer.add(Kind.END, "", text.length());
        return lexer.tokens;
    }

    /** An error that quotes the text around a position. */
    static InputException error(String text, int position, String problem) {
        int from = Math.max(0, position - 40);
        int to = Math.min(text.length(), position + 30);
        String excerpt = (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
        String where = position >= text.length() ? "at the end" : "at character " + (position + 1);
        return new InputException(problem + " (" + where + " of \"" + excerpt.replaceAll("[\\s\\p{Cc}]+", " ") + "\")");
    }

    private void next() {
        int character = text.codePointAt(position);
        if (Character.isWhitespace(character) || Character.isSpaceChar(character) || isInvisible(character)) {
            position += Character.charCount(character);
        } else if (isDigit(position) || (character == '.' && isDigit(position + 1))) {
            number();
        } else if (Names.starts(character)) {
            String word = text.substring(position, Names.end(text, position));
            add(Names.isKeyword(word) ? Kind.SIGN : Kind.NAME, word, position + word.length());
        } else if (character == '⁻' || SUPERSCRIPTS.indexOf(character) >= 0) {
            superscript();
        } else {
            sign(character);
        }
    }

    /** The soft hyphen is not among them: some PDFs use it as a minus. */
    private static boolean isInvisible(int character) {
        return character != '\u00AD' && character != '\u2062' && Character.getType(character) == Character.FORMAT;
    }

    private void number() {
        int end = digitsEnd(position);
        end = at(end) == '.' ? digitsEnd(end + 1) : end;
        String number = text.substring(position, end);
        if (at(end) == 'e' || at(end) == 'E') {
            boolean negative = MINUS_SIGNS.indexOf(at(end + 1)) >= 0;
            int digits = end + (negative || at(end + 1) == '+' ? 2 : 1);
            if (isDigit(digits)) {
                end = digitsEnd(digits);
                number += (negative ? "e-" : "e") + text.substring(digits, end);
            }
        }
        add(Kind.NUMBER, number, end);
    }

    private void superscript() {
        add(Kind.SIGN, "^", position);
        if (at(position) == '⁻') {
            add(Kind.SIGN, "-", position + 1);
        }
        StringBuilder digits = new StringBuilder();
        while (SUPERSCRIPTS.indexOf(at(position + digits.length())) >= 0) {
            digits.append(SUPERSCRIPTS.indexOf(at(position + digits.length())));
        }
        if (digits.isEmpty()) {
            throw error(text, position, "the exponent has no digits");
        }
        add(Kind.NUMBER, digits.toString(), position + digits.length());
    }

    private void sign(int character) {
        for (String pair : PAIRS) {
            if (text.startsWith(pair, position)) {
                add(Kind.SIGN, pair.equals("**") ? "^" : pair, position + 2);
                return;
            }
        }
        String sign = switch (character) {
            case '+', '/', '^', '(', ')', ',', '<', '>' -> Character.toString(character);
            case '÷', '∕', '⁄' -> "/";
            case '≤', '⩽' -> "<=";
            case '≥', '⩾' -> ">=";
            case '≠' -> "!=";
            case '\u2062' -> "*";
            default -> MINUS_SIGNS.indexOf(character) >= 0 ? "-" : TIMES_SIGNS.indexOf(character) >= 0 ? "*" : "";
        };
        if (sign.isEmpty()) {
            throw error(text, position, unexpected(character));
        }
        add(Kind.SIGN, sign, position + 1);
    }

    private static String unexpected(int character) {
        String advice = switch (character) {
            case '=' -> "; to compare, write ==";
            case '&' -> "; write 'and'";
            case '|' -> "; write 'or', or abs(...)";
            case '!', '~' -> "; write 'not', or !=";
            case '%' -> "; write mod(a, b)";
            case '[', ']', '{', '}' -> "; group with ( and )";
            case '√' -> "; write sqrt(...)";
            case '.' -> "; write * / ^ without a dot";
            default -> "";
        };
        String code = String.format(Locale.ROOT, "U+%04X", character);
        boolean plain = character > ' ' && character < 127;
        String shown = Character.isISOControl(character)
                ? code
                : "'" + Character.toString(character) + "'" + (plain ? "" : " (" + code + ")");
        return "unexpected character " + shown + advice;
    }

    private void add(Kind kind, String word, int end) {
        tokens.add(new Token(kind, word, position));
        position = end;
    }

    private char at(int index) {
        return index < text.length() ? text.charAt(index) : ' ';
    }

    private boolean isDigit(int index) {
        return at(index) >= '0' && at(index) <= '9';
    }

    private int digitsEnd(int start) {
        int end = start;
        while (isDigit(end)) {
            end++;
        }
        return end;
    }
}
