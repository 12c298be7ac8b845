package org.refugia.plugin.figures.page;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.refugia.plugin.figures.markup.Scripts;
import org.refugia.plugin.figures.markup.Tag;
import org.refugia.result.Table;
import org.refugia.result.Value;

/** Tables in HTML. One that is wider than the screen scrolls by itself, and the page does not. */
public final class TableView {
    private static final int MOST_DIGITS = 9;

    private TableView() {}

    /** The table; of a longer one, only {@code mostRows} at its two ends. */
    public static Tag of(Table table, int mostRows) {
        List<List<Value>> shown = ends(table, mostRows);
        int width = table.columns().size();
        List<String> styles = IntStream.range(0, width)
                .mapToObj(i -> shown.stream().anyMatch(row -> isNumber(row.get(i))) ? "number" : "text")
                .toList();
        Tag head = Tag.of("tr");
        for (int i = 0; i < width; i++) {
            head.add(Tag.of("th", table.columns().get(i)).styled(styles.get(i)));
        }
        Tag body = Tag.of("tbody");
        for (int i = 0; i < shown.size(); i++) {
            if (i == mostRows / 2 && table.size() > mostRows) {
                String gap = "… " + Blocks.counted(table.size() - mostRows, "more row") + "; CSV holds them all";
                body.add(Tag.of("tr").add(Tag.of("td", gap).styled("gap").with("colspan", Integer.toString(width))));
            }
            body.newLine().add(row(shown.get(i), styles));
        }
        return scrolling(Tag.of("table").add(Tag.of("thead").add(head), body));
    }

    /** A short, wide table with its columns as rows. */
    static Tag turned(Table table) {
        Tag body = Tag.of("tbody");
        for (String column : table.columns()) {
            Tag row = Tag.of("tr").add(Tag.of("th", column).with("scope", "row"));
            table.column(column)
                    .forEach(cell -> row.add(Tag.of("td", text(cell)).styled("number")));
            body.newLine().add(row);
        }
        return scrolling(Tag.of("table").add(body));
    }

    /** Names beside their values, in as many columns as fit. */
    public static Tag ofValues(Map<String, ?> values) {
        Tag list = Tag.of("dl").styled("values");
        values.forEach((name, value) ->
                list.add(Tag.of("div").add(Tag.of("dt", name), Tag.of("dd", text(Value.from(value))))));
        return list;
    }

    /** A table of prepared cells. On a phone each row becomes a card, whose cells carry their headings. */
    public static Tag ofCards(String style, List<String> headings, List<List<Tag>> rows) {
        Tag head = Tag.of("tr")
                .addAll(headings.stream().map(text -> Tag.of("th", text)).toList());
        Tag body = Tag.of("tbody");
        for (List<Tag> cells : rows) {
            Tag row = Tag.of("tr");
            for (int i = 0; i < cells.size(); i++) {
                row.add(Tag.of("td").with("data-heading", headings.get(i)).add(cells.get(i)));
            }
            body.newLine().add(row);
        }
        return scrolling(
                Tag.of("table").styled("cards " + style).add(Tag.of("thead").add(head), body));
    }

    public static Tag scrolling(Tag table) {
        return Tag.of("div").styled("scroll").add(table);
    }

    private static Tag row(List<Value> cells, List<String> styles) {
        Tag row = Tag.of("tr");
        for (int i = 0; i < cells.size(); i++) {
            row.add(Tag.of("td", text(cells.get(i))).styled(styles.get(i)));
        }
        return row;
    }

    private static List<List<Value>> ends(Table table, int mostRows) {
        List<List<Value>> first = new ArrayList<>();
        Deque<List<Value>> last = new ArrayDeque<>();
        for (List<Value> row : table.rows()) {
            (first.size() < mostRows / 2 ? first : last).add(row);
            if (first.size() + last.size() > mostRows) {
                last.removeFirst();
            }
        }
        first.addAll(last);
        return first;
    }

    private static boolean isNumber(Value value) {
        return value instanceof Value.Real || value instanceof Value.Whole;
    }

    /** Six significant digits, but no zeros in place of a large number's last ones. */
    private static String text(Value value) {
        if (value instanceof Value.Whole whole) {
            return Long.toString(whole.count()).replace('-', '−');
        } else if (value instanceof Value.Real) {
            double wholeDigits = Math.floor(Math.log10(Math.abs(value.number()))) + 1;
            return Scripts.number(
                    value.number(), wholeDigits > 6 && wholeDigits <= MOST_DIGITS ? (int) wholeDigits : 6);
        }
        return value instanceof Value.Missing ? "–" : value.text();
    }
}
