package org.refugia.plugin.toml;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.refugia.internal.support.text.Numbers;

/** The {@code key = value} lines of one table, leaving out what is absent or the default. */
final class Pairs {
    final List<String> lines = new ArrayList<>();

    static <V> Pairs of(Map<String, V> entries, Function<V, String> spelling) {
        Pairs pairs = new Pairs();
        entries.forEach((name, value) -> pairs.raw(name, spelling.apply(value)));
        return pairs;
    }

    Pairs raw(String name, String value) {
        lines.add(key(name) + " = " + value);
        return this;
    }

    Pairs text(String name, String text) {
        return text.isEmpty() ? this : raw(name, quoted(text));
    }

    Pairs number(String name, double number, double unsaid) {
        return number == unsaid ? this : raw(name, Numbers.exact(number));
    }

    Pairs number(String name, OptionalDouble number) {
        return number.isPresent() ? raw(name, Numbers.exact(number.getAsDouble())) : this;
    }

    Pairs formula(String name, @Nullable String formula) {
        return formula == null ? this : raw(name, formula(formula));
    }

    /** A bare number only where the reader turns that into the same text again. */
    static String formula(String formula) {
        OptionalDouble number = Numbers.tryParse(formula);
        boolean bare = number.isPresent()
                && Double.toString(number.getAsDouble() + 0.0).equals(formula);
        return bare ? Numbers.exact(number.getAsDouble()) : quoted(formula);
    }

    Pairs table(String name, Pairs inner) {
        return inner.lines.isEmpty() ? this : raw(name, inner.inline());
    }

    String inline() {
        return lines.isEmpty() ? "{}" : "{ " + String.join(", ", lines) + " }";
    }

    static String key(String name) {
        return name.matches("[A-Za-z0-9_-]+") ? name : quoted(name);
    }

    /** Letters of any script stay readable; only what would end the string or the line is escaped. */
    static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character == '"' || character == '\\') {
                quoted.append('\\').append(character);
            } else if (character == '\n') {
                quoted.append("\\n");
            } else if (Character.isISOControl(character) || character == '\uFEFF') {
                quoted.append(String.format(Locale.ROOT, "\\u%04X", (int) character));
            } else {
                quoted.append(character);
            }
        }
        return quoted.append('"').toString();
    }
}
