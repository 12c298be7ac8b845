package org.refugia.plugin.xppaut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.plugin.xppaut.Declarations.Kind;

/** Sorts a file's statements by what they are. No formula is read here: it may use names that come later. */
final class Statements {
    private static final Pattern COMMAND = Pattern.compile("([A-Za-z]++) ++([^=('].*+)");
    private static final Pattern RATE = Pattern.compile("(?i)([^'/(]++)'|d([^'/(]++)/dt");
    private static final Pattern CALL = Pattern.compile("([^(]++)\\(([^)]*+)\\)");

    final Declarations names = new Declarations();
    final List<Setting> initials = new ArrayList<>();
    final List<Setting> options = new ArrayList<>();
    final List<Setting> auxiliaries = new ArrayList<>();
    final List<Line> globals = new ArrayList<>();
    final List<Line> sets = new ArrayList<>();
    boolean hasMap;

    void add(Line line) {
        Matcher command = COMMAND.matcher(line.text());
        if (line.text().startsWith("@")) {
            options.addAll(Setting.list(line.with(line.text().substring(1))));
        } else if (command.matches()) {
            command(command.group(1), line.with(command.group(2)));
        } else if (!line.text().startsWith("{")) {
            // What starts with a brace is a row of a Markov chain, which has been refused.
            definition(equation(line));
        }
    }

    /** XPPAUT tells commands apart by their first one or two letters. */
    private void command(String word, Line rest) {
        String key = Declarations.key(word);
        switch (key.charAt(0)
                + ("aegmost".indexOf(key.charAt(0)) >= 0 && key.length() > 1 ? key.substring(1, 2) : "")) {
            case "p" -> constants(Kind.PARAMETER, rest);
            case "n" -> constants(Kind.NUMBER, rest);
            case "i" -> initials.addAll(Setting.list(rest));
            case "au", "a" -> auxiliaries.add(equation(rest));
            case "gl", "g" -> globals.add(rest);
            case "se" -> sets.add(rest);
            case "b", "on" -> {
                // Boundary conditions and the list of columns to save do not bear on a trajectory.
            }
            case "w" -> throw rest.unsupported("noise terms (wiener) are");
            case "v" -> throw rest.unsupported("Volterra equations (volt) are");
            case "ma" -> throw rest.unsupported("Markov chains (markov) are");
            case "ta" -> throw rest.unsupported("lookup tables (table) are");
            case "sp" -> throw rest.unsupported("networks (special) are");
            case "so" -> throw rest.unsupported("algebraic unknowns (solve) are");
            case "ex" -> throw rest.unsupported("calls to a DLL (export) are");
            case "op" -> throw rest.unsupported("option files (option) are");
            default ->
                throw rest.error(Suggestions.message(
                        "command", word, List.of("par", "number", "init", "aux", "global", "set", "done")));
        }
    }

    private void constants(Kind kind, Line list) {
        Setting.list(list).forEach(setting -> names.declare(kind, setting.name(), setting.value(), List.of()));
    }

    private static Setting equation(Line line) {
        int equals = line.text().indexOf('=');
        if (equals <= 0) {
            throw line.error("this is neither a command nor an equation: " + Suggestions.abridge(line.text()));
        }
        return new Setting(
                line.text().substring(0, equals).replace(" ", ""),
                line.with(line.text().substring(equals + 1)));
    }

    private void definition(Setting equation) {
        String left = equation.name();
        Line body = equation.value();
        Matcher rate = RATE.matcher(left);
        Matcher call = CALL.matcher(left);
        if (left.equals("0")) {
            throw body.unsupported("algebraic equations (0=...) are");
        } else if (left.startsWith("!")) {
            names.declare(Kind.DERIVED, left.substring(1), body, List.of());
        } else if (rate.matches()) {
            names.declare(Kind.STATE, rate.group(1) == null ? rate.group(2) : rate.group(1), body, List.of());
        } else if (!call.matches()) {
            names.declare(Kind.FIXED, left, body, List.of());
        } else if (call.group(2).equals("0")) {
            initials.add(new Setting(call.group(1), body));
        } else if (Declarations.key(call.group(2)).equals("t+1")) {
            hasMap = true;
            names.declare(Kind.STATE, call.group(1), body, List.of());
        } else {
            List<String> arguments = Arrays.stream(call.group(2).split(",", -1))
                    .map(Declarations::key)
                    .toList();
            if (!arguments.stream().allMatch(Declarations.NAME.asMatchPredicate())) {
                throw body.error("the arguments of the function " + Suggestions.abridge(left) + " must be names");
            }
            names.declare(Kind.FUNCTION, call.group(1), body, arguments);
        }
    }
}
