package org.refugia.plugin.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.chart.Layer.Line;
import org.refugia.chart.Layer.Marks;
import org.refugia.chart.Layer.Shape;
import org.refugia.chart.Layer.Stroke;
import org.refugia.chart.Point;
import org.refugia.plugin.policy.PathTables.Row;

/**
 * The figures of a result. They hold numbers only, so a result that is kept does not keep the solver.
 *
 * @param policies the optimal one first
 * @param steady the steady state
 */
record PolicyCharts(List<String> states, List<String> efforts, List<Policy> policies, Optional<Row> steady) {
    /** One policy and the stroke that marks it in every figure. */
    record Policy(String label, Stroke stroke, List<Row> rows) {}

    Chart effort() {
        return overTime("Effort", "effort", efforts, Row::efforts, policies);
    }

    Chart stocks() {
        return overTime("Stocks", "stock", states, Row::states, policies);
    }

    Chart shadowPrices() {
        return overTime("Shadow prices", "current value", states, Row::prices, policies.subList(0, 1));
    }

    Chart switching() {
        Chart curves = overTime("Switching function", "∂H/∂E", efforts, Row::switching, policies.subList(0, 1));
        List<Row> rows = policies.get(0).rows();
        List<Point> zero = List.of(
                Point.of(rows.get(0).time(), 0),
                Point.of(rows.get(rows.size() - 1).time(), 0));
        List<Layer> layers = new ArrayList<>(List.of(Line.of("", zero).withStroke(Stroke.DOTTED)));
        layers.addAll(curves.layers());
        return new Chart(curves.title(), curves.axes(), layers);
    }

    /** The first two states against each other; a single one against the first effort. */
    Chart phase() {
        boolean plane = states.size() > 1;
        Function<Row, Point> place = row -> Point.of(row.states()[0], plane ? row.states()[1] : row.efforts()[0]);
        List<Layer> layers = new ArrayList<>();
        for (Policy policy : policies) {
            layers.add(Line.of(policy.label(), policy.rows().stream().map(place).toList())
                    .withStroke(policy.stroke())
                    .withArrows());
        }
        layers.add(Marks.of(
                "start",
                Shape.SQUARE,
                List.of(place.apply(policies.get(0).rows().get(0)))));
        steady.ifPresent(row -> layers.add(Marks.of("steady state", Shape.CIRCLE, List.of(place.apply(row)))));
        return Chart.of("Approach paths", states.get(0), plane ? states.get(1) : efforts.get(0), layers);
    }

    /** Colours tell the names apart, or the policies if there is one name. */
    private static Chart overTime(
            String title, String axis, List<String> names, Function<Row, double[]> part, List<Policy> shown) {
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            int index = i;
            for (Policy policy : shown) {
                List<Point> points = policy.rows().stream()
                        .map(row -> Point.of(row.time(), part.apply(row)[index]))
                        .toList();
                String name = names.get(i);
                String label = shown.size() == 1 ? name : name + ", " + policy.label();
                layers.add(Line.of(label, points)
                        .withGroup(names.size() == 1 ? policy.label() : name)
                        .withStroke(policy.stroke()));
            }
        }
        return Chart.of(title, "t", axis, layers);
    }
}
