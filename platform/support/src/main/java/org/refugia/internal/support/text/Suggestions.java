package org.refugia.internal.support.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.refugia.fault.InputException;

/** "Did you mean" for any name. */
public final class Suggestions {
    private static final int MOST_SUGGESTED = 3;
    private static final int MOST_LISTED = 24;
    private static final int LONGEST_COMPARED = 200;

    private Suggestions() {}

    /** The error for a name that is not among the known ones; {@code kind} is a noun such as "parameter". */
    public static InputException unknown(String kind, String name, Collection<String> known) {
        return new InputException(message(kind, name, known));
    }

    public static String message(String kind, String name, Collection<String> known) {
        String start = "unknown " + kind + " '" + abridge(name) + "'";
        List<String> near = nearest(name, known);
        if (!near.isEmpty()) {
            return start + "; did you mean '" + String.join("' or '", near) + "'?";
        }
        if (known.isEmpty()) {
            return start + "; there are none";
        }
        return known.size() > MOST_LISTED ? start : start + "; known: " + String.join(", ", known);
    }

    /** The known names that are nearest to a mistyped or shortened one, if any is near. */
    public static List<String> nearest(String name, Collection<String> known) {
        if (name.length() > LONGEST_COMPARED) {
            return List.of();
        }
        String typed = name.toLowerCase(Locale.ROOT);
        int allowed = Math.min(3, (typed.length() + 1) / 3);
        record Match(String name, int distance) {}
        List<Match> matches = known.stream()
                .filter(candidate -> candidate.length() <= LONGEST_COMPARED)
                .map(candidate -> new Match(candidate, nearness(typed, candidate.toLowerCase(Locale.ROOT), allowed)))
                .filter(match -> match.distance <= allowed)
                .sorted(Comparator.comparingInt(Match::distance).thenComparingInt(match -> match.name.length()))
                .toList();
        return matches.stream()
                .filter(match -> match.distance == matches.get(0).distance)
                .limit(MOST_SUGGESTED)
                .map(Match::name)
                .toList();
    }

    /** Shortens a user's text for a message. */
    public static String abridge(String text) {
        return text.length() <= 80 ? text : text.substring(0, 77) + "...";
    }

    private static int nearness(String typed, String candidate, int allowed) {
        int distance = editDistance(typed, candidate);
        return typed.length() >= 3 && candidate.contains(typed) ? Math.min(distance, allowed) : distance;
    }

    /** The optimal string alignment distance: a swap of two neighbours counts as one edit. */
    private static int editDistance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                cost[i][j] = Math.min(cost[i - 1][j - 1] + change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
