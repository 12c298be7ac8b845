package org.refugia.plugin.fitting.data;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The names of a table's columns. A name is matched exactly if it can be, and otherwise ever more loosely. */
final class Header {
    /** In order of preference, without accents. */
    private static final List<String> TIME_NAMES = List.of(
            "t",
            "time",
            "year",
            "years",
            "yr",
            "fishing year",
            "annee",
            "an",
            "ano",
            "anno",
            "jahr",
            "jaar",
            "ar",
            "temps",
            "tiempo",
            "tempo",
            "zeit",
            "season",
            "quarter",
            "month",
            "months",
            "week",
            "weeks",
            "day",
            "days",
            "hour",
            "hours",
            "date");

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}++");
    private static final Pattern GAPS = Pattern.compile("[\\s_]++");
    private static final Pattern UNIT = Pattern.compile("[(\\[].*+", Pattern.DOTALL);

    final Row row;
    final List<String> names;
    private final List<String> folded;

    Header(Row row) {
        this.row = row;
        names = row.cells();
        folded = names.stream().map(Header::fold).toList();
    }

    /** The header in a row, which may be commented out. Between spaces, a lone sign or a unit is no column. */
    static Header in(Row row, boolean spaced) {
        List<String> names = new ArrayList<>(row.cells());
        if (row.isComment()) {
            names.set(0, names.get(0).replaceFirst("#++\\s*+", ""));
            if (spaced && names.get(0).isEmpty()) {
                names.remove(0);
            }
        }
        for (int i = names.size() - 1; spaced && i > 0; i--) {
            if (UNIT.matcher(names.get(i)).matches()) {
                names.set(i - 1, names.get(i - 1) + " " + names.remove(i));
            }
        }
        return new Header(new Row(row.line(), names));
    }

    /** This header over rows that begin with one more cell, as R writes its row names. */
    Header shifted() {
        List<String> more = new ArrayList<>(names);
        more.add(0, "");
        return new Header(new Row(row.line(), more));
    }

    /** The columns that answer to a name. */
    List<Integer> find(String name) {
        List<Integer> found = matching(names, name, UnaryOperator.identity());
        if (found.isEmpty()) {
            found = matching(folded, fold(name), UnaryOperator.identity());
        }
        return found.isEmpty()
                ? matching(
                        folded,
                        fold(name),
                        each -> UNIT.matcher(each).replaceFirst("").strip())
                : found;
    }

    long countOf(List<String> wanted) {
        return wanted.stream().filter(name -> !find(name).isEmpty()).count();
    }

    /** The columns with a usual name for time, the likeliest first. A capital T alone is more often a temperature. */
    List<Integer> timeColumns() {
        List<Integer> columns = new ArrayList<>();
        TIME_NAMES.forEach(name -> columns.addAll(find(name)));
        if (columns.size() > 1) {
            columns.removeIf(
                    column -> names.get(column).startsWith("T") && find("t").contains(column));
        }
        return columns;
    }

    List<String> named() {
        return names.stream().filter(name -> !name.isEmpty()).toList();
    }

    private static List<Integer> matching(List<String> names, String name, UnaryOperator<String> form) {
        return IntStream.range(0, names.size())
                .filter(i -> !name.isEmpty() && form.apply(names.get(i)).equals(name))
                .boxed()
                .toList();
    }

    private static String fold(String name) {
        String bare = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll("");
        return GAPS.matcher(bare.toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
    }
}
