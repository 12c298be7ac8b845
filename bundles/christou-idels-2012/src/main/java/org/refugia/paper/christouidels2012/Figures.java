package org.refugia.paper.christouidels2012;

import java.util.ArrayList;
import java.util.List;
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

/** Figures 1 to 4. */
record Figures(Runs runs) {
    private static final String RESERVE = "reserve, x";
    private static final String FISHED = "fishing zone, y";

    List<Part> parts() {
        return List.of(
                Part.figure("1", "The sustained profit along the equilibria, and its maximum.", this::profit)
                        .assuming(
                                "The horizontal axis is the stock in the reserve, from no fishing to an effort of 1.7."),
                paths(runs.examples.get(0)),
                Part.figure("3", "The phase portrait under the computed optimal policy.", this::portrait)
                        .assuming("The eight starts."),
                paths(runs.examples.get(1)));
    }

    private Chart profit() {
        Table sweep =
                runs.lab.run(Runs.request("sweep").option("vary", "E=0:1.7:69")).table("sweep");
        CompiledSystem system = runs.system();
        List<Point> curve = Point.zip(sweep.numbers("x"), sweep.numbers("y"), sweep.numbers("E")).stream()
                .map(rest -> Point.of(
                        rest.x(), system.with("y", rest.y()).with("E", rest.z()).evaluate("p*harvest - cost*E")))
                .toList();
        Result best = runs.undiscounted.get();
        return Chart.of(
                "",
                "equilibrium stock in the " + RESERVE,
                "profit",
                List.of(
                        Line.of("sustained profit", curve),
                        Marks.of("optimum", Shape.CIRCLE, List.of(Point.of(best.number("x"), best.number("rent"))))));
    }

    private Part paths(Runs.Example example) {
        return Part.panels(
                example.figure(),
                "The path from " + example.start() + " in Example " + example.number() + ", and its effort.",
                () -> {
                    Result policy = example.policy().get();
                    List<Layer> plane = new ArrayList<>(threePolicies(policy, "x", "y").stream()
                            .map(Line::withArrows)
                            .toList());
                    plane.add(steadyState());
                    return List.of(
                            Chart.of("", RESERVE, FISHED, plane),
                            Chart.of("", "time", "effort, E", threePolicies(policy, "t", "E")));
                });
    }

    private static List<Line> threePolicies(Result policy, String across, String up) {
        return List.of(
                Line.of("computed optimum", policy.table("path").points(across, up)),
                Line.of("the paper's rule", policy.table("path_rule").points(across, up))
                        .withStroke(Stroke.DASHED),
                Line.of("constant E*", policy.table("path_constant").points(across, up))
                        .withStroke(Stroke.DOTTED));
    }

    /** Each path is coloured by the kind of its arcs, so the switches show. */
    private Chart portrait() {
        List<Layer> layers = new ArrayList<>();
        for (Point start : Point.zip(
                new double[] {0, 0.6, 1.4, 2, 2, 1.6, 0.6, 0}, new double[] {2.4, 2.5, 2.3, 1.6, 0.8, 0.2, 0.2, 0.8})) {
            Result policy = runs.policy(start.x(), start.y());
            Table path = policy.table("path");
            List<Point> timed = Point.zip(path.numbers("x"), path.numbers("y"), path.numbers("t"));
            layers.addAll(arcs(policy, timed, "min", "no fishing"));
            layers.addAll(arcs(policy, timed, "max", "fishing at the limit"));
            layers.addAll(arcs(policy, timed, "singular", "singular effort"));
        }
        layers.add(steadyState());
        return Chart.of("", RESERVE, FISHED, layers);
    }

    private static List<Line> arcs(Result policy, List<Point> timed, String kind, String label) {
        return policy.table("arcs").where("kind", kind).points("start", "end").stream()
                .map(span -> Line.of(
                                label,
                                timed.stream()
                                        .filter(point -> point.z() >= span.x() && point.z() <= span.y())
                                        .toList())
                        .withArrows())
                .toList();
    }

    private Marks steadyState() {
        Result best = runs.discounted.get();
        return Marks.of("optimal steady state", Shape.CIRCLE, List.of(Point.of(best.number("x"), best.number("y"))));
    }
}
