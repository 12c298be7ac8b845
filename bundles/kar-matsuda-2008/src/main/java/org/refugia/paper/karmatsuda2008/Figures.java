package org.refugia.paper.karmatsuda2008;

import static org.refugia.study.Finding.show;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.refugia.Request;
import org.refugia.chart.Axis;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.chart.Layer.Line;
import org.refugia.chart.Layer.Marks;
import org.refugia.chart.Layer.Shape;
import org.refugia.chart.Layer.Stroke;
import org.refugia.chart.Point;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.study.Part;
import org.refugia.system.CompiledSystem;

/** Figures 1 to 10 and Table 1. */
record Figures(Runs runs) {
    private static final String RESERVE = "reserve, x₁";
    private static final String FISHED = "fishing zone, x₂";

    List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        for (Runs.Case each : Runs.CASES) {
            parts.add(Part.figure(each.figure(), "The isoclines where " + each.signs() + ".", () -> isoclines(each))
                    .assuming("The paper gives only the signs; s = " + show(each.s()) + ", σ = " + show(each.sigma())
                            + " and E = " + show(each.effort()) + " have them."));
        }
        parts.add(Part.figure("6", "The total stock against the size of the reserve.", this::stockBySize)
                .assuming("The stock is that at equilibrium."));
        parts.add(Part.figure("7", "The harvest through time.", this::harvests)
                .assuming("Reserves of 20% to 80%, with each zone starting at half its capacity."));
        parts.add(Part.figure("8", "The effort of the paper's rule, and the computed optimum.", this::efforts)
                .assuming("The start is that of Figure 9."));
        for (Runs.Start start : Runs.STARTS) {
            parts.add(Part.figure(
                    start.figure(),
                    "The approach to the optimal steady state from " + start.label() + ".",
                    () -> approach(start)));
        }
        parts.add(
                Part.table("1", "The time that each approach takes.", this::times)
                        .assuming(
                                "The paper does not say when a path has arrived. Here the rule arrives when x₂ reaches the printed 0.58, and the last column is the time until both stocks stay within 1% of the steady state."));
        return parts;
    }

    private Chart isoclines(Runs.Case each) {
        CompiledSystem system = runs.system(each);
        List<Point> first = new ArrayList<>();
        List<Point> second = new ArrayList<>();
        double size = 0.8;
        for (int i = 0; i <= 200; i++) {
            double stock = size * i / 200;
            first.add(Point.of(stock, system.with("x1", stock).evaluate(Runs.X2_ON_S1)));
            second.add(Point.of(system.with("x2", stock).evaluate(Runs.X1_ON_S2), stock));
        }
        Table equilibria = runs.equilibria(each);
        List<Layer> layers =
                new ArrayList<>(List.of(Line.of("S₁: x₁ is steady", first), Line.of("S₂: x₂ is steady", second)));
        for (String stability : List.of("unstable", "stable")) {
            List<Point> points = equilibria.where("stability", stability).points("x1", "x2");
            if (!points.isEmpty()) {
                layers.add(Marks.of(
                        stability + " equilibrium",
                        stability.equals("stable") ? Shape.CIRCLE : Shape.OPEN_CIRCLE,
                        points));
            }
        }
        return new Chart(
                "", List.of(Axis.of(RESERVE).withRange(0, size), Axis.of(FISHED).withRange(0, size)), layers);
    }

    private Chart stockBySize() {
        return Chart.of(
                "",
                "share in the reserve, s",
                "total stock, x₁ + x₂",
                List.of(Line.of("", runs.bySize.get().points("s", "total")).withGroup("stock")));
    }

    private Chart harvests() {
        return Chart.of(
                "",
                "time",
                "harvest, qEx₂",
                DoubleStream.of(0.2, 0.4, 0.6, 0.8).mapToObj(this::harvest).toList());
    }

    private Line harvest(double share) {
        Request request = Runs.request("simulate")
                .set("s", share)
                .initial("x1", share / 2)
                .initial("x2", (1 - share) / 2)
                .option("until", 20);
        return Line.of("s = " + share, runs.lab.run(request).table("trajectory").points("t", "harvest"));
    }

    private Chart efforts() {
        Result policy = runs.policy(Runs.STARTS.get(0));
        return Chart.of(
                "",
                "time",
                "effort, E",
                List.of(
                        Line.of("the paper's rule", policy.table("path_rule").points("t", "E")),
                        Line.of("computed optimum", policy.table("path").points("t", "E"))
                                .withStroke(Stroke.DASHED)));
    }

    private Chart approach(Runs.Start start) {
        Result policy = runs.policy(start);
        List<Line> lines = new ArrayList<>();
        for (String state : List.of("x1", "x2")) {
            String name = state.equals("x1") ? RESERVE : FISHED;
            lines.add(Line.of(
                            name + ": the paper's rule",
                            policy.table("path_rule").points("t", state))
                    .withGroup(state));
            lines.add(Line.of(
                            name + ": constant E*",
                            policy.table("path_constant").points("t", state))
                    .withGroup(state)
                    .withStroke(Stroke.DASHED));
        }
        return Chart.of("", "time", "stock", lines);
    }

    private Table times() {
        Table.Builder table =
                Table.builder().columns("figure", "start", "path", "printed time", "x₂ reaches 0.58", "within 1%");
        for (Runs.Start start : Runs.STARTS) {
            Result policy = runs.policy(start);
            table.row(
                    start.figure(),
                    start.label(),
                    "the paper's rule",
                    Double.valueOf(start.optimalTime()),
                    runs.recoveryTime(start, 0.58),
                    policy.number("approach_time_rule"));
            table.row(
                    start.figure(),
                    start.label(),
                    "constant E*",
                    Double.valueOf(start.suboptimalTime()),
                    null,
                    policy.number("approach_time_constant"));
            table.row(start.figure(), start.label(), "computed optimum", null, null, policy.number("approach_time"));
        }
        return table.build();
    }
}
