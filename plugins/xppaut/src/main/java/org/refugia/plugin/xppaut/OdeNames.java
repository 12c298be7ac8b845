package org.refugia.plugin.xppaut;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gives a model's names the form that XPPAUT needs: short, ASCII, distinct whatever their case, and not built in. */
final class OdeNames {
    private static final int LONGEST = 9;
    private static final List<String> RESERVED = List.of(
            "t",
            "pi",
            "if",
            "then",
            "else",
            "not",
            "sum",
            "of",
            "shift",
            "heav",
            "start",
            "end",
            "mouse_x",
            "mouse_y",
            "mouse_vx",
            "mouse_vy");

    private final Map<String, String> spelled = new HashMap<>();
    private final Set<String> taken = new HashSet<>(RESERVED);
    private final List<String> changes = new ArrayList<>();

    /** Names that can stay as they are have the first claim. */
    OdeNames(List<String> names) {
        taken.addAll(BuiltIns.OPERATORS.keySet());
        taken.addAll(BuiltIns.REFUSED.keySet());
        for (String name : names) {
            if (name.equals(plain(name)) && taken.add(Declarations.key(name))) {
                spelled.put(name, name);
            }
        }
        for (String name : names) {
            if (!spelled.containsKey(name)) {
                spelled.put(name, fresh(plain(name)));
                changes.add(name + " is " + spelled.get(name));
            }
        }
    }

    /** A name of the model's, also where an expression has it in a look-alike form. */
    Optional<String> find(String word) {
        String form = Normalizer.normalize(word, Normalizer.Form.NFKC);
        return Optional.ofNullable(spelled.get(word))
                .or(() -> Optional.ofNullable(spelled.get(form)))
                .or(() -> spelled.keySet().stream()
                        .filter(name ->
                                Normalizer.normalize(name, Normalizer.Form.NFKC).equals(form))
                        .findAny()
                        .map(spelled::get));
    }

    String of(String name) {
        return find(name).orElseThrow();
    }

    List<String> changes() {
        return changes;
    }

    /** A name that nothing has yet, as near to this one as can be. */
    String fresh(String wanted) {
        String name = wanted;
        for (int count = 2; !taken.add(Declarations.key(name)); count++) {
            String suffix = "_" + count;
            name = wanted.substring(0, Math.min(wanted.length(), LONGEST - suffix.length())) + suffix;
        }
        return name;
    }

    /** A Greek letter is spelt out, from the last word of its Unicode name. */
    private static String plain(String name) {
        StringBuilder plain = new StringBuilder();
        Normalizer.normalize(name, Normalizer.Form.NFKD).codePoints().forEach(letter -> {
            if (letter < 128) {
                plain.appendCodePoint(letter);
            } else if (Character.UnicodeScript.of(letter) == Character.UnicodeScript.GREEK) {
                String words = Character.getName(letter);
                plain.append(words.substring(words.lastIndexOf(' ') + 1).toLowerCase(Locale.ROOT));
            }
        });
        String ascii = plain.toString().replaceAll("\\W", "").replaceFirst("(?i)^(?![a-z])|^(?=arg\\d)", "v");
        return ascii.substring(0, Math.min(ascii.length(), LONGEST));
    }
}
