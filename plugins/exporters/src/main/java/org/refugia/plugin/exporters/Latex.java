package org.refugia.plugin.exporters;

import java.util.List;
import java.util.stream.Collectors;
import org.refugia.internal.support.text.Printable;
import org.refugia.result.Value;

/** Scalars as LaTeX source. No text can become a command. */
final class Latex {
    /** From U+03B1 on. Omicron has no command, as it looks like the Latin letter. */
    private static final List<String> SMALL_GREEK = List.of(
            ("\\alpha \\beta \\gamma \\delta \\varepsilon \\zeta \\eta \\theta \\iota \\kappa \\lambda \\mu \\nu \\xi o"
                            + " \\pi \\rho \\varsigma \\sigma \\tau \\upsilon \\varphi \\chi \\psi \\omega")
                    .split(" "));

    /** From U+0391 on. */
    private static final List<String> CAPITAL_GREEK =
            List.of(("A B \\Gamma \\Delta E Z H \\Theta I K \\Lambda M N \\Xi O"
                            + " \\Pi P \\Sigma \\Sigma T \\Upsilon \\Phi X \\Psi \\Omega")
                    .split(" "));

    private Latex() {}

    static String cell(Value value, int digits) {
        if (value instanceof Value.Missing) {
            return "--";
        } else if (!Cells.isNumber(value)) {
            return text(value.text());
        }
        String number = Cells.text(value, digits).replace("inf", "\\infty");
        return "$" + (number.contains("e") ? number.replace("e", " \\times 10^{") + "}" : number) + "$";
    }

    static String text(String text) {
        return Printable.line(text).codePoints().mapToObj(Latex::character).collect(Collectors.joining());
    }

    private static String character(int character) {
        if (character >= 'α' && character <= 'ω') {
            return "$" + SMALL_GREEK.get(character - 'α') + "$";
        } else if (character >= 'Α' && character <= 'Ω') {
            return "$" + CAPITAL_GREEK.get(character - 'Α') + "$";
        } else if (character >= '₀' && character <= '₉') {
            return "$_" + (character - '₀') + "$";
        }
        return switch (character) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) character;
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            // At the start of a row these would be read as arguments of the command before it.
            case '[', '*' -> "{" + (char) character + "}";
            case '−' -> "$-$";
            case '≤' -> "$\\le$";
            case '≥' -> "$\\ge$";
            case '∞' -> "$\\infty$";
            case 0xFFFD -> "?";
            default -> Character.toString(character);
        };
    }
}
