package org.refugia.plugin.sensitivity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.result.Table;

/**
 * How outputs change with parameters.
 *
 * @param levels the parameters' values
 * @param values the outputs' values
 * @param slopes for each parameter, the derivative of each output
 */
record Derivatives(List<String> parameters, double[] levels, List<String> outputs, double[] values, double[][] slopes) {
    /** An elasticity below this is the rounding error of one that is zero. */
    private static final double ROUNDING = 1e-13;

    private static final int MOST_OUTPUTS_DRAWN = 4;
    private static final int MOST_PARAMETERS_DRAWN = 12;

    /** The per cent by which an output changes for one per cent of a parameter; NaN if the output is zero. */
    double elasticity(int parameter, int output) {
        double elasticity = slopes[parameter][output] * levels[parameter] / values[output];
        return !Double.isFinite(elasticity) ? Double.NaN : Math.abs(elasticity) < ROUNDING ? 0 : elasticity;
    }

    private double derivative(int parameter, int output) {
        return levels[parameter] != 0 && elasticity(parameter, output) == 0 ? 0 : slopes[parameter][output] + 0.0;
    }

    Table elasticities() {
        return table(this::elasticity);
    }

    Table derivatives() {
        return table(this::derivative);
    }

    private Table table(Cell cell) {
        Table.Builder table = Table.builder().columns("parameter", "value").modelColumns(outputs);
        for (int p = 0; p < parameters.size(); p++) {
            double[] row = new double[outputs.size()];
            for (int y = 0; y < row.length; y++) {
                row[y] = cell.at(p, y);
            }
            table.row(parameters.get(p), levels[p], row);
        }
        return table.build();
    }

    /** The first outputs that are not zero, against the parameters that matter most to them. */
    Chart chart(String title) {
        List<Integer> drawn = IntStream.range(0, outputs.size())
                .filter(y -> values[y] != 0)
                .limit(MOST_OUTPUTS_DRAWN)
                .boxed()
                .toList();
        List<Integer> ranked = IntStream.range(0, parameters.size())
                .boxed()
                .filter(p -> weight(p, drawn) > 0)
                .sorted(Comparator.comparingDouble(p -> -weight(p, drawn)))
                .limit(MOST_PARAMETERS_DRAWN)
                .toList();
        List<Layer> layers = new ArrayList<>();
        for (int y : drawn) {
            layers.add(new Layer.Bars(
                    outputs.get(y),
                    ranked.stream()
                            .map(p -> new Layer.Bar(parameters.get(p), elasticity(p, y), Double.NaN, Double.NaN))
                            .toList()));
        }
        return Chart.of(title, "parameter", "elasticity", layers);
    }

    private double weight(int parameter, List<Integer> among) {
        return among.stream()
                .mapToDouble(y -> Math.abs(elasticity(parameter, y)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** One kind of number for each parameter and output. */
    private interface Cell {
        double at(int parameter, int output);
    }
}
