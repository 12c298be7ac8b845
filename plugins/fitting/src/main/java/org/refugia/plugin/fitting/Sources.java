package org.refugia.plugin.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.refugia.Analysis;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Numbers;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.plugin.fitting.data.DataFiles;
import org.refugia.plugin.fitting.data.DataTable;
import org.refugia.plugin.fitting.data.Reading;
import org.refugia.plugin.fitting.data.Series;
import org.refugia.plugin.fitting.data.Series.Entry;
import org.refugia.result.Result;
import org.refugia.result.Table;

/** The data files of a fit, as one set of columns. */
final class Sources {
    private static final Pattern CODE_FOR_A_GAP = Pattern.compile("-9{2,}+(\\.9++)?+");

    private final List<DataTable> tables = new ArrayList<>();
    private final Result.Builder result;

    /** Reads the files; what is doubtful about them goes to {@code result}. */
    Sources(Analysis analysis, Result.Builder result) {
        this.result = result;
        List<String> wanted = new ArrayList<>();
        analysis.all(FitAnalyzer.OBSERVE).forEach(observed -> wanted.add(observed.name()));
        analysis.all(FitAnalyzer.INPUT).forEach(input -> wanted.add(input.text()));
        Reading reading = new Reading(
                wanted,
                analysis.all(FitAnalyzer.TIME),
                analysis.all(FitAnalyzer.SHEET),
                analysis.find(FitAnalyzer.DECIMAL).map(mark -> mark.equals("comma") ? ',' : '.'));
        analysis.all(FitAnalyzer.DATA).stream().distinct().forEach(file -> tables.add(DataFiles.read(file, reading)));
        for (DataTable table : tables) {
            if (table.size() == 0) {
                result.warning(table.place().file() + " has none of the named columns, and is not used");
            } else if (table.isTimeGuessed()) {
                result.note(table.place() + ": the first column, '" + table.timeColumn()
                        + "', is taken as the time; --time names another");
            }
        }
    }

    /** A column in the order of time. Files may continue each other, but two cannot both give it at one time. */
    List<Entry> column(String name) {
        List<Series> parts =
                tables.stream().flatMap(table -> table.series(name).stream()).toList();
        if (parts.isEmpty()) {
            List<String> known = tables.stream()
                    .flatMap(table -> table.columns().stream())
                    .distinct()
                    .toList();
            String message = Suggestions.message("column", name, known);
            throw tables.size() == 1 ? new InputException(tables.get(0).place(), message) : new InputException(message);
        }
        List<Entry> entries = parts.stream()
                .flatMap(part -> part.entries().stream())
                .sorted(Comparator.comparingDouble(Entry::time))
                .toList();
        List<Entry> given = entries.stream().filter(entry -> !entry.isGap()).toList();
        if (given.isEmpty()) {
            throw new InputException(entries.get(0).place(), "the column '" + name + "' holds no numbers");
        }
        for (int i = 1; i < given.size(); i++) {
            Entry earlier = given.get(i - 1);
            Entry entry = given.get(i);
            if (entry.time() == earlier.time()
                    && !entry.place().file().equals(earlier.place().file())) {
                throw new InputException(
                        entry.place(),
                        "'" + name + "' at time " + Numbers.exact(entry.time()) + " is also given at " + earlier.place()
                                + "; rename one of the columns");
            }
        }
        given.stream()
                .filter(entry -> entry.value() < 0
                        && CODE_FOR_A_GAP.matcher(Numbers.exact(entry.value())).matches())
                .findFirst()
                .ifPresent(entry -> result.warning(entry.place() + ": " + Numbers.exact(entry.value()) + " in '" + name
                        + "' is taken as a number; if it marks a gap, write NA"));
        return entries;
    }

    /** What was read from where, with the hash that identifies each file. */
    Table table() {
        Table.Builder table = Table.builder().columns("file", "header_line", "last_line", "rows", "time", "sha256");
        for (DataTable each : tables) {
            table.row(
                    each.place().file(),
                    each.place().line(),
                    each.lastLine(),
                    each.size(),
                    each.timeColumn(),
                    each.sha256());
        }
        return table.build();
    }
}
