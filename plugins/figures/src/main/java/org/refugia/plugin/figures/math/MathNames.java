package org.refugia.plugin.figures.math;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.refugia.plugin.figures.markup.Tag;

/** A model's names as a paper would set them: {@code sigma1} as σ₁, {@code E_max} with a subscript, words upright. */
public final class MathNames {
    /** In the order of Unicode, which has a final sigma before sigma. */
    private static final List<String> GREEK =
            List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi"
                            + " omicron pi rho - sigma tau upsilon phi chi psi omega")
                    .split(" "));

    private static final Pattern INDEXED = Pattern.compile("(\\p{L}+?)(?:_(.+)|(\\d.*)|(?<=\\p{Ll})(\\p{Lu}))");

    private MathNames() {}

    public static Tag symbol(String name) {
        Matcher parts = INDEXED.matcher(name);
        if (!parts.matches() || !isLetter(parts.group(1))) {
            return Tag.of("mi", spelled(name));
        }
        String index = name.substring(parts.end(1)).replaceFirst("^_", "").replace('_', ',');
        Tag subscript = index.matches("[\\d,]+") ? Tag.of("mn", index) : Tag.of("mi", spelled(index));
        return Tag.of("msub").add(Tag.of("mi", spelled(parts.group(1))), subscript);
    }

    /** A word or an operator's name, which is not slanted even if it is one letter. */
    public static Tag upright(String text) {
        return Tag.of("mi", text).with("mathvariant", "normal");
    }

    /** Whether the name is set as several letters, so that a product with it needs a sign. */
    static boolean isWord(String name) {
        Matcher parts = INDEXED.matcher(name);
        return !isLetter(parts.matches() ? parts.group(1) : name);
    }

    private static boolean isLetter(String name) {
        return spelled(name).length() == 1;
    }

    private static String spelled(String name) {
        char first = name.charAt(0);
        int index = GREEK.indexOf(Character.toLowerCase(first) + name.substring(1));
        return index < 0 ? name : Character.toString((Character.isUpperCase(first) ? 'Α' : 'α') + index);
    }
}
