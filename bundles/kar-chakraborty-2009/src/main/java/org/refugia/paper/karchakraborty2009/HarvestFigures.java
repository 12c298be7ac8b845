package org.refugia.paper.karchakraborty2009;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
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
import org.refugia.study.Lab;
import org.refugia.study.Part;

/** Figures 13 to 23 and Table 1. */
record HarvestFigures(Lab lab, Reserve small, Reserve large) {
    private static final String[] STOCKS = {
        "x", "prey in the reserve, x", "y", "prey in the fishing zone, y", "z", "predator, z"
    };
    private static final String LIMIT = "The limit of effort is 15.57, the larger of the paper's two, at every size.";

    List<Part> parts() {
        Supplier<Table> bySize = lab.once(() -> lab.run(large.request("sweep")
                        .option("vary", "alpha=0.05:0.95:37")
                        .option("of", "optimum"))
                .table("sweep"));
        return List.of(
                series("13", small),
                portrait("14", small),
                series("15", large),
                portrait("16", large),
                Part.figure(
                                "17",
                                "The optimal stocks against the size of the reserve.",
                                () -> stocks(bySize.get(), "alpha", EquilibriumFigures.SIZE))
                        .assuming(LIMIT),
                Part.panels(
                                "18",
                                "The optimal catch and effort against the size of the reserve.",
                                () -> List.of(
                                        curve(bySize.get(), "yield", "catch"),
                                        curve(bySize.get(), "E", EquilibriumFigures.EFFORT)))
                        .assuming(LIMIT),
                Part.figure(
                                "19",
                                "The present value of the optimal steady state against the size of the reserve.",
                                () -> curve(bySize.get(), "present_value", "present value"))
                        .assuming(LIMIT),
                byEffort("20", small, "E=0:1.1:111"),
                approach(small),
                byEffort("22", large, "E=0:16:161"),
                approach(large),
                Part.table("1", "The time that each approach takes.", this::times)
                        .assuming(
                                "The paper does not say when a path has arrived. Here it has when all three stocks stay within 1% of the steady state."));
    }

    private static Chart stocks(Table table, String across, String axis) {
        return Chart.of("", axis, "biomass", EquilibriumFigures.lines(table, across, STOCKS));
    }

    private static Chart curve(Table bySize, String column, String label) {
        return Chart.of(
                "",
                EquilibriumFigures.SIZE,
                label,
                List.of(Line.of("", bySize.points("alpha", column)).withGroup(column)));
    }

    private Part series(String number, Reserve reserve) {
        return Part.figure(
                        number,
                        "The stocks through time at the optimal effort, with " + reserve.name + ".",
                        () -> stocks(reserve.policy.get().table("path_constant"), "t", "time"))
                .assuming("The start is that of Table 1, " + reserve.printed.start() + ".");
    }

    private Part portrait(String number, Reserve reserve) {
        return Part.figure(number, "Trajectories at the optimal effort, with " + reserve.name + ".", () -> {
                    List<Layer> layers = new ArrayList<>();
                    for (Point start : Point.zip(
                            new double[] {0.02, 0.3, 0.3, 0.05},
                            new double[] {0.06, 0.2, 0.03, 0.2},
                            new double[] {0.12, 0.14, 0.03, 0.03})) {
                        Request request = reserve.request("simulate")
                                .set("E", reserve.optimal("E")[0])
                                .option("until", 150)
                                .option("step", 0.1);
                        Table path = lab.run(request.initial("x", start.x())
                                        .initial("y", start.y())
                                        .initial("z", start.z()))
                                .table("trajectory");
                        layers.add(Line.of(
                                        "from (" + start.x() + ", " + start.y() + ", " + start.z() + ")",
                                        Point.zip(path.numbers("x"), path.numbers("y"), path.numbers("z")))
                                .withArrows());
                    }
                    double[] rest = reserve.optimal("x", "y", "z");
                    layers.add(Marks.of(
                            "optimal steady state", Shape.CIRCLE, List.of(new Point(rest[0], rest[1], rest[2]))));
                    return new Chart(
                            "",
                            List.of(Axis.of("reserve, x"), Axis.of("fishing zone, y"), Axis.of("predator, z")),
                            layers);
                })
                .assuming("The four starts.");
    }

    private Part byEffort(String number, Reserve reserve, String efforts) {
        return Part.figure(
                number,
                "The equilibrium stocks against effort, with " + reserve.name + ".",
                () -> stocks(
                        lab.run(reserve.request("sweep").option("vary", efforts))
                                .table("sweep"),
                        "E",
                        EquilibriumFigures.EFFORT));
    }

    private Part approach(Reserve reserve) {
        return Part.panels(
                reserve.printed.figure(),
                "The approach to the optimal steady state with " + reserve.name
                        + ": (a) by the paper's rule and by constant effort; (b) by the computed optimal policy.",
                () -> {
                    Result policy = reserve.policy.get();
                    List<Line> lines = new ArrayList<>();
                    for (String state : List.of("x", "y", "z")) {
                        lines.add(Line.of(
                                        state + ": the paper's rule",
                                        policy.table("path_rule").points("t", state))
                                .withGroup(state));
                        lines.add(Line.of(
                                        state + ": constant E*",
                                        policy.table("path_constant").points("t", state))
                                .withGroup(state)
                                .withStroke(Stroke.DASHED));
                    }
                    return List.of(Chart.of("", "time", "biomass", lines), stocks(policy.table("path"), "t", "time"));
                });
    }

    private Table times() {
        Table.Builder table =
                Table.builder().columns("figure", "start", "path", "printed time", "within 1%", "present value");
        for (Reserve reserve : List.of(small, large)) {
            Reserve.Printed printed = reserve.printed;
            Result policy = reserve.policy.get();
            table.row(
                    printed.figure(),
                    printed.start(),
                    "the paper's rule",
                    Double.valueOf(printed.ruleTime()),
                    policy.number("approach_time_rule"),
                    policy.number("present_value_rule"));
            table.row(
                    printed.figure(),
                    printed.start(),
                    "constant E*",
                    Double.valueOf(printed.constantTime()),
                    policy.number("approach_time_constant"),
                    policy.number("present_value_constant"));
            table.row(
                    printed.figure(),
                    printed.start(),
                    "computed optimum",
                    null,
                    policy.number("approach_time"),
                    policy.number("present_value"));
        }
        return table.build();
    }
}
