package org.refugia.plugin.toml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.refugia.fault.Fault;
import org.refugia.fault.InputException;
import org.refugia.fault.Place;
import org.refugia.internal.support.text.Printable;
import org.refugia.internal.support.text.Suggestions;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Parses the TOML, and explains its syntax errors in a modeller's terms. */
final class Syntax {
    /** The parser needs some 500 bytes for each; a model with the most states allowed has a third as many. */
    private static final int MOST_TOKENS = 250_000;

    private static final int DEEPEST_NESTING = 32;
    private static final int MOST_LISTED = 20;

    private Syntax() {}

    static TomlTable parse(String file, String text) {
        TomlParseOptions options = TomlParseOptions.sourceless().withMaxNestingDepth(DEEPEST_NESTING);
        String strict = Retyper.toStrictToml(text, MOST_TOKENS)
                .orElseThrow(() -> new InputException(
                        new Place(file, 0),
                        "the file has more keys, values, signs and lines than the limit of " + MOST_TOKENS));
        TomlParseResult result = Toml.parse(strict, options);
        if (!result.hasErrors()) {
            return result;
        }
        List<String> lines = text.lines().toList();
        Set<Integer> reported = new HashSet<>();
        List<Fault> faults = new ArrayList<>();
        for (TomlParseError error : result.errors()) {
            int line = Math.min(error.position().line(), lines.size());
            if (faults.size() < MOST_LISTED && reported.add(line)) {
                faults.add(new Fault(
                        explain(String.valueOf(error.getMessage()), line < 1 ? "" : lines.get(line - 1)),
                        new Place(file, line)));
            }
        }
        throw new InputException(faults);
    }

    private static String explain(String message, String line) {
        String shown = Printable.line(Suggestions.abridge(line.strip()));
        String outsideStrings = line.replaceAll("\"[^\"]*+\"", "\"\"").replaceAll("#.*", "");
        String advice = "";
        if (finds("=\\h*+[+-]?+\\d++,\\d", outsideStrings)) {
            advice = "; write decimals with a point, and no separator of thousands";
        } else if (finds("^\\h*+(%|//)", outsideStrings)) {
            advice = "; a comment starts with #";
        } else if (finds(";\\h*+$", outsideStrings)) {
            advice = "; a line ends without a semicolon";
        } else if (finds("=\\h*+([\\p{L}(]|[^\"'{\\[,}=]*[*/^])", outsideStrings)
                && !message.contains("previously defined")) {
            advice = "; put text and expressions in double quotes (a parameter's value is a plain number)";
        } else if (message.contains("escape")) {
            advice = "; write a backslash twice";
        }
        String cause = message.length() > 160 ? message.substring(0, 157) + "..." : message;
        return "not valid TOML: " + Printable.line(cause) + advice + (shown.isEmpty() ? "" : " (in: " + shown + ")");
    }

    private static boolean finds(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).find();
    }
}
