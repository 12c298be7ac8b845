package org.refugia.plugin.figures.reproduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.refugia.chart.Axis;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.chart.Point;
import org.refugia.plugin.figures.plot.Plotter;
import org.refugia.result.Table;
import org.refugia.result.Value;

/**
 * All that a figure shows, unthinned, as one long table: a row for each point and a column for each axis. The points
 * of one {@code piece} are joined in order.
 */
final class ChartData {
    private final Set<String> columns = new LinkedHashSet<>();
    private final List<Row> rows = new ArrayList<>();
    private String panel = "";
    private int piece;

    private record Row(String panel, String series, int piece, int[] columns, Object[] cells) {}

    private ChartData() {}

    static Table of(List<Chart> panels) {
        ChartData data = new ChartData();
        for (int i = 0; i < panels.size(); i++) {
            data.panel = Plotter.letter(i);
            List<String> axes = panels.get(i).axes().stream().map(Axis::label).toList();
            panels.get(i).layers().forEach(layer -> data.add(layer, axes));
        }
        return data.table(panels.size() > 1);
    }

    private void add(Layer layer, List<String> axes) {
        if (layer instanceof Layer.Line line) {
            addPoints(line.label().isEmpty() ? line.group() : line.label(), line.points(), axes);
        } else if (layer instanceof Layer.Marks marks) {
            addPoints(marks.label().isEmpty() ? marks.group() : marks.label(), marks.points(), axes);
        } else if (layer instanceof Layer.Band band) {
            addPoints(band.label() + " (lower)", band.lower(), axes);
            addPoints(band.label() + " (upper)", band.upper(), axes);
        } else if (layer instanceof Layer.HeatMap heat) {
            addPoints(heat.label(), heat.cells(), List.of(axes.get(0), axes.get(1), heat.label()));
        } else if (layer instanceof Layer.Regions regions) {
            addRegions(regions, start(List.of(axes.get(0), axes.get(1), "class")));
        } else if (layer instanceof Layer.Field field) {
            addField(
                    field,
                    start(List.of(axes.get(0), axes.get(1), "change of " + axes.get(0), "change of " + axes.get(1))));
        } else if (layer instanceof Layer.Bars bars) {
            int[] places = start(List.of(axes.get(0), axes.get(1), "low", "high"));
            bars.bars()
                    .forEach(bar -> addRow(bars.label(), places, bar.category(), bar.value(), bar.low(), bar.high()));
        }
    }

    private void addPoints(String series, List<Point> points, List<String> names) {
        int[] places = start(names);
        boolean broken = false;
        for (Point point : points) {
            boolean gap = Double.isNaN(point.x()) || Double.isNaN(point.y());
            if (!gap) {
                piece += broken ? 1 : 0;
                addRow(series, places, point.x(), point.y(), point.z());
            }
            broken = gap;
        }
    }

    private void addRegions(Layer.Regions regions, int[] places) {
        for (Point cell : regions.cells()) {
            boolean known = cell.z() >= 0 && cell.z() < regions.classes().size();
            addRow(
                    regions.label(),
                    places,
                    cell.x(),
                    cell.y(),
                    known ? regions.classes().get((int) cell.z()) : "");
        }
    }

    private void addField(Layer.Field field, int[] places) {
        for (int i = 0; i < Math.min(field.points().size(), field.vectors().size()); i++) {
            Point at = field.points().get(i);
            Point vector = field.vectors().get(i);
            addRow(field.label(), places, at.x(), at.y(), vector.x(), vector.y());
        }
    }

    /** Starts a piece, and gives the index of the column for each name. A name that recurs gets a prime. */
    private int[] start(List<String> names) {
        piece++;
        List<String> distinct = new ArrayList<>();
        for (String name : names) {
            String free = name.isBlank() ? "value" : name;
            while (distinct.contains(free)) {
                free += "'";
            }
            distinct.add(free);
        }
        columns.addAll(distinct);
        return distinct.stream().mapToInt(List.copyOf(columns)::indexOf).toArray();
    }

    private void addRow(String series, int[] places, Object... cells) {
        rows.add(new Row(panel, series, piece, places, cells));
    }

    private Table table(boolean withPanels) {
        Table.Builder table = withPanels ? Table.builder().columns("panel") : Table.builder();
        return table.columns("series", "piece")
                .modelColumns(List.copyOf(columns))
                .build(
                        rows.size(),
                        () -> rows.stream().map(row -> cells(row, withPanels)).iterator());
    }

    private List<Value> cells(Row row, boolean withPanel) {
        Value[] cells = new Value[3 + columns.size()];
        Arrays.fill(cells, new Value.Missing());
        cells[0] = Value.from(row.panel);
        cells[1] = Value.from(row.series);
        cells[2] = Value.from(row.piece);
        for (int i = 0; i < row.columns.length; i++) {
            cells[3 + row.columns[i]] = Value.from(row.cells[i]);
        }
        return List.of(cells).subList(withPanel ? 0 : 1, cells.length);
    }
}
