package org.refugia.plugin.figures.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.refugia.chart.Layer;
import org.refugia.chart.Point;
import org.refugia.plugin.figures.drawing.Colour;
import org.refugia.plugin.figures.drawing.Element;
import org.refugia.plugin.figures.drawing.Spot;

/** Draws values on a rectangular grid as tiles. Neighbours of one shade merge, which keeps the drawing small. */
final class Grid {
    static final int BLANK = -1;
    private static final int MOST_TILES_ALONG_A_SIDE = 200;

    private Grid() {}

    /** The grid's values along one axis, sorted, and the edges of the tiles around them. */
    record Side(double[] values, double[] edges) {
        static Side of(List<Point> cells, ToDoubleFunction<Point> coordinate, boolean logarithmic) {
            double[] all = cells.stream()
                    .mapToDouble(coordinate)
                    .filter(value -> Double.isFinite(value) && (!logarithmic || value > 0))
                    .distinct()
                    .sorted()
                    .toArray();
            double[] values = new double[Math.min(all.length, MOST_TILES_ALONG_A_SIDE)];
            Arrays.setAll(values, i -> all[(int) ((long) i * (all.length - 1) / Math.max(1, values.length - 1))]);
            double[] edges = logarithmic
                    ? Arrays.stream(edges(Arrays.stream(values).map(Math::log).toArray()))
                            .map(Math::exp)
                            .toArray()
                    : edges(values);
            return new Side(values, edges);
        }

        private static double[] edges(double[] values) {
            int size = values.length;
            if (size < 2) {
                double half = size == 0 || values[0] == 0 ? 0.5 : 0.1 * Math.abs(values[0]);
                return size == 0 ? values : new double[] {values[0] - half, values[0] + half};
            }
            double[] edges = new double[size + 1];
            for (int i = 1; i < size; i++) {
                edges[i] = (values[i - 1] + values[i]) / 2;
            }
            edges[0] = 2 * values[0] - edges[1];
            edges[size] = 2 * values[size - 1] - edges[size - 1];
            return edges;
        }

        double[] edgeShares(Scale scale) {
            return Arrays.stream(edges)
                    .map(edge -> Math.max(0, Math.min(1, scale.share(edge))))
                    .toArray();
        }
    }

    /** The cells of a heat map or of regions; none for any other layer. */
    static List<Point> cells(Layer layer) {
        if (layer instanceof Layer.HeatMap heat) {
            return heat.cells();
        }
        return layer instanceof Layer.Regions regions ? regions.cells() : List.of();
    }

    /**
     * Draws the cells.
     *
     * @param shadeOf the number of the shade for a cell's value, or {@link #BLANK}
     */
    static void paint(List<Point> cells, DoubleToIntFunction shadeOf, IntFunction<Colour> colourOf, LayerPainter on) {
        Side across = Side.of(cells, Point::x, on.space().x().logarithmic());
        Side up = Side.of(cells, Point::y, on.space().y().logarithmic());
        int[][] shades = shades(cells, across, up, shadeOf);
        double[] xs = across.edgeShares(on.space().x());
        double[] ys = up.edgeShares(on.space().y());
        Map<Integer, List<List<Spot>>> tiles = new TreeMap<>();
        for (int row = 0; row < shades.length; row++) {
            int start = 0;
            for (int end = 1; end <= shades[row].length; end++) {
                int shade = shades[row][start];
                if (end == shades[row].length || shades[row][end] != shade) {
                    tiles.computeIfAbsent(shade, unused -> new ArrayList<>())
                            .add(on.view().rectangle(xs[start], ys[row], xs[end], ys[row + 1]));
                    start = end;
                }
            }
        }
        tiles.remove(BLANK);
        tiles.forEach((shade, polygons) -> on.sheet().add(new Element.Areas(polygons, colourOf.apply(shade), true)));
    }

    private static int[][] shades(List<Point> cells, Side across, Side up, DoubleToIntFunction shadeOf) {
        int[][] shades = new int[up.values.length][across.values.length];
        Arrays.stream(shades).forEach(row -> Arrays.fill(row, BLANK));
        for (Point cell : cells) {
            int column = Arrays.binarySearch(across.values, cell.x());
            int row = Arrays.binarySearch(up.values, cell.y());
            if (column >= 0 && row >= 0 && !Double.isNaN(cell.z())) {
                shades[row][column] = shadeOf.applyAsInt(cell.z());
            }
        }
        return shades;
    }
}
