package org.refugia.plugin.economics.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.chart.Point;
import org.refugia.internal.numerics.control.HarvestProblem;
import org.refugia.internal.numerics.control.SteadyState;
import org.refugia.plugin.economics.sustained.CurveChart;
import org.refugia.plugin.economics.sustained.EffortRay;
import org.refugia.plugin.economics.sustained.Measure;
import org.refugia.plugin.economics.sustained.SteadyFishery;
import org.refugia.plugin.economics.sustained.Sustained;
import org.refugia.plugin.economics.sustained.SustainedCurve;

/** The figures of an optimum. */
final class OptimumCharts {
    private OptimumCharts() {}

    /** The optimum on the curve of sustained rent, whose peak it leaves as the discount rate rises. */
    static Chart rent(HarvestProblem problem, SteadyState best) {
        SteadyFishery fishery = SteadyFishery.of(problem.system());
        Sustained optimum = fishery.describe(best.states(), best.efforts());
        boolean idle = Arrays.stream(best.efforts()).allMatch(effort -> effort == 0);
        double[] direction =
                Arrays.stream(best.efforts()).map(effort -> idle ? 1 : effort).toArray();
        // The losses at many times the optimal effort would flatten the part that matters.
        EffortRay ray = new EffortRay(new double[direction.length], direction, idle ? Double.POSITIVE_INFINITY : 2.5);
        List<Sustained> samples = SustainedCurve.trace(fishery, ray, () -> {})
                .map(curve ->
                        curve.samplesCovering(Arrays.stream(best.efforts()).sum()))
                .orElse(List.of(optimum));
        CurveChart chart = CurveChart.of(samples);
        List<Layer> layers = new ArrayList<>(chart.lines("sustained rent", state -> state.get(Measure.RENT)));
        Point point = chart.point(optimum, state -> best.rent());
        layers.add(Layer.Marks.of("optimum", Layer.Shape.DIAMOND, List.of(point)));
        return Chart.of("The optimal steady state", chart.axisLabel(problem.effortNames()), "rent", layers);
    }

    static Chart shadowPrices(HarvestProblem problem, SteadyState best) {
        List<String> names = problem.system().stateNames();
        List<Layer.Bar> bars = IntStream.range(0, names.size())
                .mapToObj(i -> new Layer.Bar(names.get(i), best.shadowPrices()[i], Double.NaN, Double.NaN))
                .toList();
        return Chart.of(
                "The value of one more unit of each stock", "stock", "shadow price", List.of(new Layer.Bars("", bars)));
    }
}
