package org.refugia.plugin.exporters;

import java.util.List;
import org.refugia.Selection;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.result.Value;

/** Chooses what a format writes of a result. */
final class Tables {

    private Tables() {}

    /** The table that was asked for; else the first; else the values. */
    static Table chosen(Result result, Selection selection) {
        if (selection.table().isPresent()) {
            String name = selection.table().get();
            return meansValues(result, name) ? valuesInARow(result) : result.table(name);
        }
        return result.tables().isEmpty()
                ? valuesInARow(result)
                : result.tables().values().iterator().next();
    }

    /** The names of the tables that were asked for: one, none for the values, or all. */
    static List<String> selected(Result result, Selection selection) {
        if (selection.table().isEmpty()) {
            return List.copyOf(result.tables().keySet());
        }
        String name = selection.table().get();
        return meansValues(result, name) ? List.of() : List.of(name);
    }

    /** Whether a format for people shows the values: unless another table was asked for. */
    static boolean showsValues(Result result, Selection selection) {
        return !result.values().isEmpty()
                && (selection.table().isEmpty()
                        || meansValues(result, selection.table().get()));
    }

    private static boolean meansValues(Result result, String name) {
        return name.equals(Selection.VALUES) && !result.tables().containsKey(Selection.VALUES);
    }

    /** One row, so that each column has one type and the files of several runs can be stacked. */
    private static Table valuesInARow(Result result) {
        List<Value> row = List.copyOf(result.values().values());
        return Table.builder()
                .columns(result.values().keySet().toArray(new String[0]))
                .build(1, List.of(row));
    }
}
