package org.refugia.plugin.xppaut;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.refugia.math.Expression;

/**
 * Writes out {@code x[1..9]'=x[j-1]} and blocks between {@code %[1..9]} and {@code %}. As in XPPAUT this is a change
 * of text: each pair of brackets becomes the digits of its value, cut to a whole number.
 */
final class ArrayNotation {
    static final int MOST_STATEMENTS = 50_000;

    private static final int MOST_CHARACTERS = 8 << 20;
    private static final Pattern RANGE = Pattern.compile("\\[ *+([+-]?+\\d++) *+\\.\\. *+([+-]?+\\d++) *+]");
    private static final Pattern INDEX = Pattern.compile("\\[([^\\[\\]]*+)]");
    private static final Pattern VOLTERRA = Pattern.compile("(?i)\\bint *+[\\[{]");

    private final Translator indices;
    private final List<Line> written = new ArrayList<>();
    private long characters;

    private ArrayNotation(Translator indices) {
        this.indices = indices;
    }

    static List<Line> expand(List<Line> statements, Translator indices) {
        ArrayNotation notation = new ArrayNotation(indices);
        Iterator<Line> rest = statements.iterator();
        while (rest.hasNext()) {
            Line line = rest.next();
            Matcher range = RANGE.matcher(line.text());
            if (VOLTERRA.matcher(line.text()).find()) {
                throw line.unsupported("Volterra terms (int{...}) are");
            } else if (range.find()) {
                MatchResult limits = range.toMatchResult();
                boolean block = line.text().startsWith("%");
                notation.repeat(
                        block ? block(line, rest) : List.of(line.with(range.replaceFirst("[j]"))), line, limits);
            } else {
                notation.write(line, Optional.empty());
            }
        }
        return notation.written;
    }

    private static List<Line> block(Line opening, Iterator<Line> rest) {
        List<Line> body = new ArrayList<>();
        while (rest.hasNext()) {
            Line line = rest.next();
            if (line.text().startsWith("%")) {
                return body;
            }
            body.add(line);
        }
        throw opening.error("this block has no closing %");
    }

    private void repeat(List<Line> body, Line opening, MatchResult range) {
        double first = Double.parseDouble(range.group(1));
        double last = Double.parseDouble(range.group(2));
        if (!((Math.abs(last - first) + 1) * Math.max(1, body.size()) <= MOST_STATEMENTS - written.size())
                || Math.abs(first) > 1e9) {
            throw tooLarge(opening);
        }
        for (int step = 0; step <= Math.abs(last - first); step++) {
            for (Line line : body) {
                write(line, Optional.of(first + Math.signum(last - first) * step));
            }
        }
    }

    private void write(Line line, Optional<Double> j) {
        String text = INDEX.matcher(line.text()).replaceAll(index -> {
            Expression value = indices.index(line.with(index.group(1)), j);
            if (!(Math.abs(value.value()) < Integer.MAX_VALUE)) {
                throw line.error("the index " + index.group() + " is not a number");
            }
            return Integer.toString((int) value.value());
        });
        characters += text.length();
        if (characters > MOST_CHARACTERS || written.size() >= MOST_STATEMENTS) {
            throw tooLarge(line);
        }
        written.add(line.with(text));
    }

    private static RuntimeException tooLarge(Line line) {
        return line.error("with its arrays written out, the file passes the limit of " + MOST_STATEMENTS
                + " statements or " + (MOST_CHARACTERS >> 20) + " MB");
    }
}
