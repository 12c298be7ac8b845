package org.refugia.plugin.xppaut;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Suggestions;

/** A cursor over the words of one formula. */
final class Tokens {
    private static final Pattern WORD = Pattern.compile(" *+((?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+|[iI]'|"
            + Declarations.NAME + "|\\*\\*|[<>=!]=|[^ ])");

    final Line line;
    private final List<String> words;
    private int position;

    private Tokens(Line line, List<String> words, int position) {
        this.line = line;
        this.words = words;
        this.position = position;
    }

    static Tokens of(Line line) {
        List<String> words = new ArrayList<>();
        Matcher word = WORD.matcher(line.text());
        while (word.find()) {
            words.add(word.group(1));
        }
        return new Tokens(line, words, 0);
    }

    /** A second cursor at the same place, for what is read more than once. */
    Tokens fork() {
        return new Tokens(line, words, position);
    }

    /** The next word; empty at the end. */
    String peek() {
        return position < words.size() ? words.get(position) : "";
    }

    String next() {
        String word = peek();
        position++;
        return word;
    }

    boolean accept(String word) {
        boolean found = peek().equalsIgnoreCase(word);
        position += found ? 1 : 0;
        return found;
    }

    /** The empty word stands for the end. */
    void expect(String word) {
        if (!accept(word)) {
            throw unexpected(peek(), word.isEmpty() ? "an operator" : "'" + word + "'");
        }
    }

    /** Passes over what stands between the next pair of parentheses. */
    void skipGroup() {
        expect("(");
        for (int open = 1; open > 0; ) {
            String word = next();
            if (word.isEmpty()) {
                throw unexpected(word, "')'");
            }
            open += word.equals("(") ? 1 : word.equals(")") ? -1 : 0;
        }
    }

    InputException unexpected(String word, String wanted) {
        return line.error(wanted + " is missing "
                + (word.isEmpty() ? "at the end of" : "before '" + Suggestions.abridge(word) + "' in") + " \""
                + Suggestions.abridge(line.text()) + "\"");
    }
}
