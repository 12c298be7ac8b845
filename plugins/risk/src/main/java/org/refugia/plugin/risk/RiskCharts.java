package org.refugia.plugin.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.refugia.chart.Axis;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.chart.Point;
import org.refugia.internal.ensemble.chart.GridCharts;
import org.refugia.internal.support.text.Numbers;
import org.refugia.result.Result;
import org.refugia.result.Table;

/** The charts of a risk assessment, made from its tables. */
final class RiskCharts {
    private RiskCharts() {}

    /** Adds the risk, and each mean that exists, against what is varied. */
    static void addVaried(Result.Builder result, Scenario scenario, Table risk) {
        String caption = " by t = " + Numbers.brief(scenario.clock().until());
        GridCharts charts = new GridCharts(scenario.grid(), risk, caption);
        if (scenario.collapse().isPresent()) {
            charts.addWithInterval(result, "risk", 0, "95% interval");
        }
        for (String name : List.of("mean_biomass", "mean_yield", "mean_present_value")) {
            if (Arrays.stream(risk.numbers(name)).anyMatch(Double::isFinite)) {
                charts.add(result, Outcomes.NAMES.indexOf(name));
            }
        }
    }

    /** Adds a fan chart for the biomass and for each traced state. */
    static void addBands(Result.Builder result, Scenario scenario, Table quantiles) {
        int times = scenario.clock().sampleTimes().length;
        result.chart("bands", () -> {
            List<Layer> layers = fan(quantiles, 0, times);
            Clock clock = scenario.clock();
            scenario.collapse()
                    .map(level -> List.of(Point.of(clock.start(), level), Point.of(clock.until(), level)))
                    .ifPresent(ends -> layers.add(new Layer.Line("collapse", "", ends, Layer.Stroke.DOTTED, false)));
            return Chart.of("Biomass over the runs", "t", "biomass", layers);
        });
        List<String> states = scenario.tracedStates();
        for (int i = 0; i < states.size(); i++) {
            String name = states.get(i);
            int first = (i + 1) * times;
            result.chart(
                    "bands_" + name,
                    () -> Chart.of(name + " over the runs", "t", name, fan(quantiles, first, first + times)));
        }
    }

    private static List<Layer> fan(Table quantiles, int from, int to) {
        List<List<Point>> curves = Bands.NAMES.stream()
                .map(name -> curve(quantiles, name).subList(from, to))
                .toList();
        return new ArrayList<>(List.of(
                new Layer.Band("5% to 95%", "runs", curves.get(0), curves.get(4)),
                new Layer.Band("25% to 75%", "runs", curves.get(1), curves.get(3)),
                Layer.Line.of("median", curves.get(2)).withGroup("runs")));
    }

    static Chart collapseCurve(Table curve) {
        return new Chart(
                "The chance of collapse by each time",
                List.of(Axis.of("t"), Axis.of("probability").withRange(0, Double.NaN)),
                List.of(
                        new Layer.Band("95% interval", "risk", curve(curve, "low"), curve(curve, "high")),
                        Layer.Line.of("estimate", curve(curve, "probability")).withGroup("risk")));
    }

    private static List<Point> curve(Table table, String column) {
        return Point.zip(table.numbers("t"), table.numbers(column));
    }
}
