package org.refugia.internal.ensemble.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.chart.Point;
import org.refugia.internal.ensemble.members.Grid;
import org.refugia.internal.support.text.Numbers;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.result.Value;

/**
 * Charts of the results at a grid's points, which are counted from the first column after the grid's: lines over one axis, a family
 * of lines where a second has few values, and otherwise maps.
 */
public final class GridCharts {
    /** Says that the states have no columns for their least and greatest values. */
    public static final int NO_RANGES = -1;

    private static final int MOST_LINES = 8;
    private static final Comparator<Point> ORDER =
            Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y);

    private final Slice slice;
    private final List<String> columns;
    private final int firstResult;
    private final String caption;

    /** {@code caption} follows the name of what is shown, in each title. */
    public GridCharts(Grid grid, Table table, String caption) {
        slice = new Slice(grid, table);
        columns = table.columns();
        firstResult = grid.names().size();
        this.caption = caption + slice.fixedValues();
    }

    /**
     * Over one axis, adds a chart of the first results together.
     *
     * @param ranges the result that is the first state's least value; its greatest and the next state's follow
     */
    public void addStates(Result.Builder result, int count, int ranges) {
        if (slice.axes().size() == 1) {
            result.chart("states", () -> states(Math.min(count, MOST_LINES), ranges));
        }
    }

    /** Over two axes, adds a map of a result that is one of some texts. */
    public void addRegions(Result.Builder result, int index, List<String> classes) {
        int column = firstResult + index;
        if (slice.axes().size() == 2) {
            result.chart(columns.get(column), () -> {
                List<Point> cells = cells(0, 1, row -> {
                    int found = classes.indexOf(row.get(column).text());
                    return found < 0 ? Double.NaN : found;
                });
                return map(column, new Layer.Regions(columns.get(column), classes, cells));
            });
        }
    }

    public void addEach(Result.Builder result, int count) {
        for (int index = 0; index < count; index++) {
            add(result, index);
        }
    }

    /** Adds a chart of one result, named as its column. */
    public void add(Result.Builder result, int index) {
        int column = firstResult + index;
        result.chart(columns.get(column), () -> chart(column));
    }

    /** Adds a chart of a result, and over one axis the interval that the next two results give. */
    public void addWithInterval(Result.Builder result, String name, int index, String intervalLabel) {
        int column = firstResult + index;
        result.chart(name, () -> {
            Chart chart = chart(column);
            if (slice.axes().size() > 1) {
                return chart;
            }
            Layer interval = new Layer.Band(intervalLabel, columns.get(column), curve(column + 1), curve(column + 2));
            return new Chart(
                    chart.title(),
                    chart.axes(),
                    List.of(interval, chart.layers().get(0)));
        });
    }

    private Chart states(int count, int ranges) {
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String name = columns.get(firstResult + i);
            if (ranges != NO_RANGES) {
                int least = firstResult + ranges + 2 * i;
                layers.add(new Layer.Band("", name, curve(least), curve(least + 1)));
            }
            layers.add(Layer.Line.of(name, curve(firstResult + i)));
        }
        return Chart.of("States" + caption, axisName(0), "state", layers);
    }

    private Chart chart(int column) {
        String name = columns.get(column);
        if (slice.axes().size() == 1) {
            Layer line = Layer.Line.of("", curve(column)).withGroup(name);
            return Chart.of(name + caption, axisName(0), name, List.of(line));
        }
        int across = length(1) <= length(0) ? 1 : 0;
        if (length(across) > MOST_LINES) {
            return map(
                    column,
                    new Layer.HeatMap(name, cells(0, 1, row -> row.get(column).number())));
        }
        Map<Double, List<Point>> family = new TreeMap<>();
        for (Point cell : cells(1 - across, across, row -> row.get(column).number())) {
            family.computeIfAbsent(cell.y(), key -> new ArrayList<>()).add(Point.of(cell.x(), cell.z()));
        }
        List<Layer> lines = new ArrayList<>();
        family.forEach(
                (key, points) -> lines.add(Layer.Line.of(axisName(across) + " = " + Numbers.brief(key), points)));
        return Chart.of(name + caption, axisName(1 - across), name, lines);
    }

    private Chart map(int column, Layer layer) {
        return Chart.of(columns.get(column) + caption, axisName(0), axisName(1), List.of(layer));
    }

    private List<Point> curve(int column) {
        return slice.read(row -> Point.of(coordinate(row, 0), row.get(column).number()), ORDER);
    }

    private List<Point> cells(int x, int y, ToDoubleFunction<List<Value>> z) {
        return slice.read(row -> new Point(coordinate(row, x), coordinate(row, y), z.applyAsDouble(row)), ORDER);
    }

    private double coordinate(List<Value> row, int axis) {
        return row.get(slice.axes().get(axis)).number();
    }

    private int length(int axis) {
        return slice.length(slice.axes().get(axis));
    }

    private String axisName(int axis) {
        return columns.get(slice.axes().get(axis));
    }
}
