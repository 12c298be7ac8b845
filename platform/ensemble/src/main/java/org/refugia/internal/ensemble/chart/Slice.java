package org.refugia.internal.ensemble.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.refugia.internal.ensemble.members.Grid;
import org.refugia.internal.support.text.Numbers;
import org.refugia.result.Table;
import org.refugia.result.Value;

/**
 * The part of a grid that a chart can show: its first two axes with more than one value, thinned to what the eye can
 * tell apart, with any further axes at their middle values.
 */
final class Slice {
    private static final int MOST_ALONG_A_LINE = 2000;
    private static final int MOST_ALONG_A_MAP = 200;

    private final Grid grid;
    private final Table table;
    private final List<Integer> shown = new ArrayList<>();

    Slice(Grid grid, Table table) {
        this.grid = grid;
        this.table = table;
        for (int axis = 0; axis < grid.names().size() && shown.size() < 2; axis++) {
            if (length(axis) > 1) {
                shown.add(axis);
            }
        }
        if (shown.isEmpty()) {
            shown.add(0);
        }
    }

    /** The one or two axes that vary within it, as columns of the table. */
    List<Integer> axes() {
        return shown;
    }

    int length(int axis) {
        return grid.axis(axis).size();
    }

    /** The values of the other axes, in words to follow a title. */
    String fixedValues() {
        StringJoiner text = new StringJoiner(", ", " (", ")").setEmptyValue("");
        for (int axis = 0; axis < grid.names().size(); axis++) {
            if (!shown.contains(axis)) {
                text.add(table.columns().get(axis) + " = "
                        + Numbers.brief(grid.axis(axis).get(length(axis) / 2)));
            }
        }
        return text.toString();
    }

    /** Reads what {@code pick} makes of each of its rows, in the given order. */
    <T> List<T> read(Function<List<Value>, T> pick, Comparator<T> order) {
        List<T> picked = new ArrayList<>();
        long member = 0;
        for (List<Value> row : table.rows()) {
            if (contains(member++)) {
                picked.add(pick.apply(row));
            }
        }
        picked.sort(order);
        return picked;
    }

    private boolean contains(long member) {
        int most = shown.size() == 1 ? MOST_ALONG_A_LINE : MOST_ALONG_A_MAP;
        long rest = member;
        for (int axis = grid.names().size() - 1; axis >= 0; axis--) {
            int length = length(axis);
            long index = rest % length;
            if (shown.contains(axis) ? index % ((length + most - 1) / most) != 0 : index != length / 2) {
                return false;
            }
            rest /= length;
        }
        return true;
    }
}
