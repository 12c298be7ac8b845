package org.refugia.plugin.bifurcation.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.chart.Layer.Shape;
import org.refugia.chart.Layer.Stroke;
import org.refugia.chart.Point;
import org.refugia.plugin.bifurcation.equilibrium.Bifurcation;
import org.refugia.plugin.bifurcation.family.Family;
import org.refugia.plugin.bifurcation.family.Range;
import org.refugia.plugin.bifurcation.plane.Atlas;
import org.refugia.plugin.bifurcation.plane.Border;
import org.refugia.plugin.bifurcation.plane.Regime;
import org.refugia.plugin.bifurcation.plane.Regime.Kind;
import org.refugia.result.Result;
import org.refugia.result.Table;

/** The result for two parameters. */
public record AtlasResult(Atlas atlas) {
    public Result.Builder toResult() {
        Result.Builder result = Result.builder()
                .value("steady_share", share(Kind.STEADY))
                .value("cycles_share", share(Kind.CYCLES))
                .value("collapses_share", share(Kind.COLLAPSES))
                .table("curves", curves())
                .table("points", points())
                .table("regions", regions())
                .chart("map", this::map)
                .warnings(atlas.warnings());
        if (atlas.cells().stream().anyMatch(cell -> cell.regime().outcomes().isEmpty())) {
            result.warning("where the regime is undecided, no equilibrium is stable and no trajectory settled");
        }
        return result.note("the regions are sampled on a grid: steady states by their eigenvalues, other attractors by"
                + " trajectories from the initial state and from beside the unstable equilibria");
    }

    private double share(Kind kind) {
        return atlas.cells().stream().filter(cell -> cell.regime().has(kind)).count()
                / (double) atlas.cells().size();
    }

    private Table curves() {
        Family family = atlas.family();
        Table.Builder table = Columns.point(Table.builder().columns("curve", "type"), family)
                .columns("period", "lyapunov_coefficient", "attracting");
        for (int number = 1; number <= atlas.borders().size(); number++) {
            Border border = atlas.borders().get(number - 1);
            for (Border.Node node : border.nodes()) {
                table.row(
                        number,
                        border.type().label(),
                        Columns.cells(family, node.point()),
                        node.period(),
                        node.lyapunovCoefficient(),
                        node.attracting());
            }
        }
        return table.build();
    }

    private Table points() {
        Table.Builder table =
                Columns.point(Table.builder().columns("type"), atlas.family()).columns("period");
        for (Border.Special point : atlas.specials()) {
            table.row(point.type().label(), Columns.cells(atlas.family(), point.point()), point.period());
        }
        return table.build();
    }

    private Table regions() {
        Table.Builder table = Table.builder()
                .modelColumns(atlas.family().ranges().stream().map(Range::name).toList())
                .columns("regime", "steady", "cycles", "collapses");
        for (Atlas.Cell cell : atlas.cells()) {
            Regime regime = cell.regime();
            table.row(
                    cell.first(),
                    cell.second(),
                    regime.label(),
                    regime.has(Kind.STEADY),
                    regime.has(Kind.CYCLES),
                    regime.has(Kind.COLLAPSES));
        }
        return table.build();
    }

    private Chart map() {
        List<Layer> layers = new ArrayList<>(List.of(regionLayer()));
        BiPredicate<Border.Node, Border.Node> attracting = (a, b) -> a.attracting() && b.attracting();
        for (Border border : atlas.borders()) {
            // The regions take the colours, so the curves differ mostly by their strokes.
            Stroke stroke = border.type() == Bifurcation.Kind.HOPF ? Stroke.DASHED : Stroke.SOLID;
            String group = border.type() == Bifurcation.Kind.FOLD ? "fold" : "";
            layers.add(new Layer.Line(Symbols.name(border.type()), group, part(border, attracting), stroke, false));
            layers.add(new Layer.Line(
                    "among unstable states", "", part(border, attracting.negate()), Stroke.DOTTED, false));
        }
        layers.removeIf(
                layer -> layer instanceof Layer.Line line && line.points().isEmpty());
        for (Border.Special point : atlas.specials()) {
            List<Point> place = List.of(place(point.point()));
            layers.add(
                    switch (point.type()) {
                        case CUSP -> Layer.Marks.of("cusp", Shape.TRIANGLE, place);
                        case BOGDANOV_TAKENS -> Layer.Marks.of("Bogdanov–Takens point", Shape.SQUARE, place);
                        case BAUTIN -> Layer.Marks.of("Bautin point", Shape.DIAMOND, place);
                    });
        }
        Range first = atlas.family().ranges().get(0);
        Range second = atlas.family().ranges().get(1);
        return new Chart(
                "Long-run regimes by " + first.name() + " and " + second.name(),
                List.of(Axes.of(atlas.family(), first), Axes.of(atlas.family(), second)),
                layers);
    }

    private Layer regionLayer() {
        List<String> classes = atlas.cells().stream()
                .map(Atlas.Cell::regime)
                .distinct()
                .sorted(Comparator.comparing((Regime regime) -> !regime.label().equals("steady"))
                        .thenComparing(Regime::label))
                .map(Regime::label)
                .toList();
        List<Point> cells = atlas.cells().stream()
                .map(cell -> new Point(
                        cell.first(),
                        cell.second(),
                        classes.indexOf(cell.regime().label())))
                .toList();
        return new Layer.Regions("regime", classes, cells);
    }

    private List<Point> part(Border border, BiPredicate<Border.Node, Border.Node> test) {
        return Strokes.where(border.nodes(), test, node -> place(node.point()));
    }

    private Point place(double[] point) {
        return Point.of(point[atlas.family().states()], point[atlas.family().states() + 1]);
    }
}
