package org.refugia.plugin.figures.page;

import java.util.ArrayList;
import java.util.List;
import org.refugia.fault.CancelledException;
import org.refugia.plugin.figures.job.Outcome;
import org.refugia.plugin.figures.markup.Tag;
import org.refugia.plugin.figures.plot.Plotter;
import org.refugia.result.Result;
import org.refugia.result.Table;

/** The parts of a result as blocks of a page. */
public record ResultView(Result result) {
    private static final int MOST_ROWS_UNFOLDED = 30;
    private static final int MOST_COLUMNS_ON_A_SHEET = 9;

    public List<Tag> values() {
        return result.values().isEmpty() ? List.of() : List.of(TableView.ofValues(result.values()));
    }

    /** Draws the charts. One that cannot be made gives its reason in its place. */
    public List<Tag> charts(List<String> names) {
        return Blocks.gallery(names.stream().map(this::chart).toList());
    }

    private Tag chart(String name) {
        try {
            return Blocks.figure(List.of(Plotter.draw(result.chart(name))));
        } catch (CancelledException e) {
            throw e;
        } catch (RuntimeException e) {
            return Blocks.failure(
                    "the chart " + name + ", because " + Outcome.of(e).reason());
        }
    }

    /** Short tables in full and long ones folded away. Of the empty ones, only the first is worth a word. */
    public List<Tag> tables(List<String> names, int mostRows) {
        List<Tag> blocks = new ArrayList<>();
        List<Tag> folded = new ArrayList<>();
        for (String name : names) {
            Table table = result.table(name);
            if (table.size() > MOST_ROWS_UNFOLDED) {
                folded.add(Blocks.folded(
                        name + ", " + Blocks.counted(table.size(), "row"), TableView.of(table, mostRows)));
            } else if (table.size() > 0 || name.equals(names.get(0))) {
                Tag rows = table.size() == 0 ? Tag.of("p", "None.") : shortTable(table);
                blocks.add(Tag.of("div").styled("table").add(Tag.of("h4", name), rows));
            }
        }
        if (!blocks.isEmpty()) {
            folded.add(0, Tag.of("div").styled("tables").addAll(blocks));
        }
        return folded;
    }

    private static Tag shortTable(Table table) {
        int width = table.columns().size();
        return width > MOST_COLUMNS_ON_A_SHEET && table.size() < width
                ? TableView.turned(table)
                : TableView.of(table, MOST_ROWS_UNFOLDED);
    }
}
