package org.refugia.plugin.bifurcation.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.refugia.chart.Axis;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.chart.Layer.Shape;
import org.refugia.chart.Layer.Stroke;
import org.refugia.chart.Point;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.plugin.bifurcation.cycle.Cycle;
import org.refugia.plugin.bifurcation.cycle.CycleBifurcation;
import org.refugia.plugin.bifurcation.cycle.CycleBranch;
import org.refugia.plugin.bifurcation.equilibrium.Bifurcation;
import org.refugia.plugin.bifurcation.equilibrium.Equilibrium;
import org.refugia.plugin.bifurcation.family.Family;
import org.refugia.result.Result;

/** The bifurcation diagram of each state, and the cycles' periods. */
record DiagramCharts(
        Family family, List<List<Equilibrium>> branches, List<Bifurcation> points, List<CycleBranch> cycles) {
    /** Adds the charts, first that of the state which shows most. */
    void addTo(Result.Builder result) {
        IntStream.range(0, family.states())
                .boxed()
                .sorted(Comparator.comparingDouble(state -> cycles.isEmpty() ? -response(state) : -swing(state)))
                .forEach(state -> result.chart("diagram_" + name(state), () -> diagram(state)));
        if (!cycles.isEmpty()) {
            result.chart("period", this::periods);
        }
    }

    /** How much a state's stable values differ, in tenths of their size. */
    private double response(int state) {
        DoubleSummaryStatistics values = branches.stream()
                .flatMap(List::stream)
                .filter(equilibrium -> equilibrium.stability() != Stability.UNSTABLE)
                .mapToDouble(equilibrium -> Math.abs(equilibrium.point()[state]))
                .summaryStatistics();
        return values.getMax() > 0 ? Math.round(10 * (1 - values.getMin() / values.getMax())) : 0;
    }

    /** The widest range of a state over a cycle, in tenths of the largest value that it takes. */
    private double swing(int state) {
        double widest = cycles.stream()
                .flatMap(branch -> branch.trace().stream())
                .mapToDouble(cycle -> cycle.max()[state] - cycle.min()[state])
                .max()
                .orElse(0);
        return Math.round(10 * widest / Math.max(widest, family.space().sizes()[state]));
    }

    private Chart diagram(int state) {
        Function<Equilibrium, Point> place = e -> Point.of(e.parameter(), e.point()[state]);
        BiPredicate<Equilibrium, Equilibrium> unstable =
                (a, b) -> a.stability() == Stability.UNSTABLE || b.stability() == Stability.UNSTABLE;
        BiPredicate<Equilibrium, Equilibrium> stable =
                unstable.negate().and((a, b) -> a.stability() == Stability.STABLE || b.stability() == Stability.STABLE);
        List<Layer> layers = new ArrayList<>();
        line(layers, "stable equilibrium", Stroke.SOLID, parts(branches, stable, place));
        line(layers, "unstable equilibrium", Stroke.DASHED, parts(branches, unstable, place));
        line(
                layers,
                "neutral equilibrium",
                Stroke.DOTTED,
                parts(branches, stable.or(unstable).negate(), place));
        addCycles(layers, List.of(cycle -> cycle.min()[state], cycle -> cycle.max()[state]));
        for (Bifurcation.Kind type : Bifurcation.Kind.values()) {
            List<Point> marks = points.stream()
                    .filter(point -> point.type() == type)
                    .map(point -> Point.of(point.parameter(), point.point()[state]))
                    .toList();
            marks(layers, Symbols.name(type), Symbols.shape(type), marks);
        }
        return chart("Long-run " + name(state), Axes.ofState(family, state), layers);
    }

    private Chart periods() {
        List<Layer> layers = new ArrayList<>();
        addCycles(layers, List.of(Cycle::period));
        List<Point> births = points.stream()
                .filter(point -> point.type() == Bifurcation.Kind.HOPF)
                .map(point -> Point.of(point.parameter(), point.period()))
                .toList();
        marks(layers, Symbols.name(Bifurcation.Kind.HOPF), Symbols.shape(Bifurcation.Kind.HOPF), births);
        return chart("Period of the cycles", Axis.of("period"), layers);
    }

    private void addCycles(List<Layer> layers, List<ToDoubleFunction<Cycle>> measures) {
        List<List<Cycle>> traces = cycles.stream().map(CycleBranch::trace).toList();
        BiPredicate<Cycle, Cycle> stable = (a, b) -> a.stable() || b.stable();
        BiPredicate<Cycle, Cycle> unstable = stable.negate().and((a, b) -> a.unstable() || b.unstable());
        for (ToDoubleFunction<Cycle> measure : measures) {
            Function<Cycle, Point> place = cycle -> Point.of(cycle.parameter(), measure.applyAsDouble(cycle));
            line(layers, "stable cycle", Stroke.SOLID, parts(traces, stable, place));
            line(layers, "unstable cycle", Stroke.DASHED, parts(traces, unstable, place));
            line(
                    layers,
                    "undecided cycle",
                    Stroke.DOTTED,
                    parts(traces, stable.or(unstable).negate(), place));
        }
        for (CycleBifurcation.Kind type : CycleBifurcation.Kind.values()) {
            List<Point> marks = cycles.stream()
                    .flatMap(branch -> branch.points().stream())
                    .filter(point -> point.type() == type)
                    .map(CycleBifurcation::cycle)
                    .flatMap(cycle -> measures.stream().map(m -> Point.of(cycle.parameter(), m.applyAsDouble(cycle))))
                    .toList();
            if (!marks.isEmpty()) {
                layers.add(new Layer.Marks(Symbols.name(type), "cycle", marks, Symbols.shape(type)));
            }
        }
    }

    private Chart chart(String subject, Axis vertical, List<Layer> layers) {
        return new Chart(
                subject + " against " + family.range().name(),
                List.of(Axes.of(family, family.range()), vertical),
                layers);
    }

    private static <T> List<Point> parts(List<List<T>> curves, BiPredicate<T, T> test, Function<T, Point> place) {
        return curves.stream()
                .flatMap(curve -> Strokes.where(curve, test, place).stream())
                .toList();
    }

    /** The label's last word, equilibrium or cycle, gives the colour. */
    private static void line(List<Layer> layers, String label, Stroke stroke, List<Point> points) {
        if (!points.isEmpty()) {
            layers.add(new Layer.Line(label, label.substring(label.indexOf(' ') + 1), points, stroke, false));
        }
    }

    private static void marks(List<Layer> layers, String label, Shape shape, List<Point> points) {
        if (!points.isEmpty()) {
            layers.add(Layer.Marks.of(label, shape, points));
        }
    }

    private String name(int state) {
        return family.system().stateNames().get(state);
    }
}
