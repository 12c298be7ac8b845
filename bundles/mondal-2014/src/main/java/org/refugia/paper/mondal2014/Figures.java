package org.refugia.paper.mondal2014;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.refugia.chart.Axis;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer.Line;
import org.refugia.chart.Layer.Marks;
import org.refugia.chart.Layer.Shape;
import org.refugia.chart.Point;
import org.refugia.result.Table;
import org.refugia.study.Lab;
import org.refugia.study.Part;

/** Figures 1 to 10. */
record Figures(Lab lab) {
    private static final String PREY = "prey in the fishing zone, x";
    private static final String SHELTERED = "prey in the reserve, y";
    private static final String PREDATOR = "predator, z";
    private static final String SLOW = "Unharvested predators die slowly, so the path runs to t = 10000.";
    private static final String SIZE = "The reserve is L = 150.";
    private static final String READING =
            "The predator alone is harvested if q₁ = 0, as in (2.1b). The text says q₂ = 0, which is the case of Figures 7 and 8.";

    List<Part> parts() {
        return List.of(
                portrait("1", Scenario.SMALL_RESERVE),
                series("2", Scenario.SMALL_RESERVE),
                portrait("3", Scenario.COMBINED),
                series("4", Scenario.COMBINED),
                series("5", Scenario.COMBINED).assuming(SIZE),
                series("6", Scenario.COMBINED_OPEN),
                series("7", Scenario.PREY_ONLY).assuming(SIZE, SLOW),
                series("8", Scenario.PREY_ONLY_OPEN).assuming(SLOW),
                series("9", Scenario.PREDATOR_ONLY).assuming(SIZE, READING),
                series("10", Scenario.PREDATOR_ONLY_OPEN).assuming(READING));
    }

    private Table path(Scenario scenario) {
        double until = scenario == Scenario.PREY_ONLY || scenario == Scenario.PREY_ONLY_OPEN ? 10_000 : 2000;
        return lab.run(scenario.request("simulate").option("until", until).option("step", until / 4000))
                .table("trajectory");
    }

    private Part.Figure portrait(String number, Scenario scenario) {
        return Part.figure(number, "The phase portrait under " + scenario.words + ".", () -> {
            Table rests = lab.run(scenario.request("equilibria")).table("equilibria");
            List<Point> coexistence =
                    inSpace(rests).stream().filter(point -> point.z() > 0).toList();
            boolean stable = inSpace(rests.where("stability", "stable")).containsAll(coexistence);
            return new Chart(
                    "",
                    Stream.of("prey, x", "reserve, y", PREDATOR).map(Axis::of).toList(),
                    List.of(
                            Line.of("trajectory", inSpace(path(scenario))).withArrows(),
                            Marks.of(
                                    stable ? "P*, stable" : "P*, unstable",
                                    stable ? Shape.CIRCLE : Shape.OPEN_CIRCLE,
                                    coexistence)));
        });
    }

    private static List<Point> inSpace(Table table) {
        return Point.zip(table.numbers("x"), table.numbers("y"), table.numbers("z"));
    }

    private Part.Figure series(String number, Scenario scenario) {
        return Part.figure(number, "The populations under " + scenario.words + ".", () -> {
            Table path = path(scenario);
            List<Line> lines = new ArrayList<>(
                    List.of(Line.of(PREY, path.points("t", "x")), Line.of(PREDATOR, path.points("t", "z"))));
            if (path.columns().contains("y")) {
                lines.add(Line.of(SHELTERED, path.points("t", "y")));
            }
            return Chart.of("", "time", "density", lines);
        });
    }
}
