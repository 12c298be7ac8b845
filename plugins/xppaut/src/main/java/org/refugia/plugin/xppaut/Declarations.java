package org.refugia.plugin.xppaut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.refugia.internal.support.text.Suggestions;

/** The names that a file declares. XPPAUT is blind to case; Refugia keeps each name as its declaration spells it. */
final class Declarations {
    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*+");

    private static final Set<String> OUR_KEYWORDS = Set.of("and", "or", "not");

    enum Kind {
        PARAMETER,
        /** A parameter that XPPAUT does not let the user change. */
        NUMBER,
        STATE,
        FIXED,
        DERIVED,
        FUNCTION;

        boolean isConstant() {
            return this == PARAMETER || this == NUMBER;
        }
    }

    /**
     * One name.
     *
     * @param body its formula, or for a parameter its value
     * @param arguments of a function, as keys
     */
    record Declaration(Kind kind, String name, Line body, List<String> arguments) {}

    private final Map<String, Declaration> byKey = new LinkedHashMap<>();

    // Made on first use, when all names are declared.
    private final Map<Boolean, List<Declaration>> rows = new HashMap<>();
    private final Map<String, Integer> positions = new HashMap<>();

    static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    void declare(Kind kind, String name, Line body, List<String> arguments) {
        String key = key(name);
        if (!NAME.matcher(name).matches()) {
            throw body.error("'" + Suggestions.abridge(name) + "' cannot be a name");
        } else if (key.equals("t") || key.equals("pi")) {
            throw body.error(name + " is built into XPPAUT, and cannot be declared");
        }
        Declaration earlier = byKey.putIfAbsent(
                key, new Declaration(kind, OUR_KEYWORDS.contains(name) ? name + "_" : name, body, arguments));
        if (earlier != null) {
            throw body.error(name + " is already declared in line "
                    + earlier.body.place().line() + " (XPPAUT ignores the case of letters)");
        }
    }

    Optional<Declaration> find(String name) {
        return Optional.ofNullable(byKey.get(key(name)));
    }

    List<String> names() {
        return byKey.values().stream().map(Declaration::name).toList();
    }

    /** In the order of the kinds given, and within each in the order of the file. */
    List<Declaration> all(Kind... kinds) {
        List<Declaration> all = new ArrayList<>();
        for (Kind kind : kinds) {
            byKey.values().stream()
                    .filter(declaration -> declaration.kind == kind)
                    .forEach(all::add);
        }
        return all;
    }

    /** The names that XPPAUT stores in one row with this one: the constants, or the states and then the fixed. */
    List<Declaration> row(Declaration member) {
        return rows.computeIfAbsent(member.kind.isConstant(), constant -> {
            List<Declaration> row = constant ? constants() : all(Kind.STATE, Kind.FIXED);
            for (int i = 0; i < row.size(); i++) {
                positions.put(row.get(i).name, i);
            }
            return row;
        });
    }

    /** Its index in its {@link #row}; far outside for a name that is in none. */
    int position(Declaration member) {
        return row(member).isEmpty() ? Integer.MIN_VALUE : positions.getOrDefault(member.name, Integer.MIN_VALUE);
    }

    List<Declaration> constants() {
        return byKey.values().stream()
                .filter(declaration -> declaration.kind.isConstant())
                .toList();
    }
}
