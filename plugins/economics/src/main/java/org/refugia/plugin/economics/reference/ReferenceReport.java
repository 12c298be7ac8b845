package org.refugia.plugin.economics.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.refugia.Analysis;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.fault.InputException;
import org.refugia.plugin.economics.sustained.CurveChart;
import org.refugia.plugin.economics.sustained.EffortRay;
import org.refugia.plugin.economics.sustained.Measure;
import org.refugia.plugin.economics.sustained.SteadyFishery;
import org.refugia.plugin.economics.sustained.Sustained;
import org.refugia.plugin.economics.sustained.SustainedCurve;
import org.refugia.result.Result;
import org.refugia.result.Table;

/** Turns reference points into a result. */
final class ReferenceReport {
    private final SteadyFishery fishery;
    private final ReferencePoints found;
    private final List<Sustained> samples;
    private final Result.Builder result = Result.builder();

    private ReferenceReport(SteadyFishery fishery, ReferencePoints found) {
        this.fishery = fishery;
        this.found = found;
        samples = found.curve.samplesCovering(found.points.values().stream()
                .mapToDouble(point -> Arrays.stream(point.efforts()).sum())
                .max()
                .orElse(0));
    }

    static Result of(Analysis analysis) {
        SteadyFishery fishery = SteadyFishery.of(analysis.system());
        String model = "model " + analysis.system().definition().id();
        if (fishery.effortNames().isEmpty()) {
            throw new InputException(model + " has no effort to vary; name a parameter in its [fishery], such as"
                    + " effort = { E = {} }");
        }
        if (!fishery.has(Measure.YIELD) && !fishery.has(Measure.RENT)) {
            throw new InputException(
                    model + " has no yield and no rent; give its [fishery] one, such as yield = \"q*E*x\"");
        }
        return new ReferenceReport(fishery, new ReferencePoints(fishery, analysis::checkCancelled)).build();
    }

    private Result build() {
        addEfforts(Landmark.MSY);
        result.value("msy", point(Landmark.MSY).get(Measure.YIELD));
        addEfforts(Landmark.MEY);
        result.value("mey", point(Landmark.MEY).get(Measure.RENT));
        addEfforts(Landmark.OPEN_ACCESS);
        addEfforts(Landmark.CRITICAL);
        addEfforts(Landmark.FIRST_LOSS);
        List<SustainedCurve.Loss> losses = found.curve.losses();
        result.value(
                "first_lost",
                losses.isEmpty() ? null : String.join(" ", losses.get(0).stocks()));
        addTables();
        for (Measure measure : List.of(Measure.YIELD, Measure.RENT)) {
            if (fishery.has(measure)) {
                result.chart(measure.label(), () -> chart(measure));
            }
        }
        found.notes.forEach(result::note);
        return result.chart("stocks", this::stocksChart)
                .warnings(found.warnings)
                .build();
    }

    private Sustained point(Landmark landmark) {
        return found.points.getOrDefault(landmark, fishery.missing());
    }

    /** Efforts in different units have no sum, so with several the plain name stays empty. */
    private void addEfforts(Landmark landmark) {
        double[] efforts = point(landmark).efforts();
        result.value("effort_" + landmark.key, efforts.length == 1 ? efforts[0] : Double.NaN);
        for (int j = 0; j < efforts.length && efforts.length > 1; j++) {
            result.value("effort_" + landmark.key + "_" + fishery.effortNames().get(j), efforts[j]);
        }
    }

    private void addTables() {
        Table.Builder points = fishery.columns(Table.builder().columns("point"));
        found.points.forEach((landmark, at) ->
                points.row(landmark.key, at.efforts(), at.states(), at.measures(), at.stabilityLabel()));
        Table.Builder curve = fishery.columns(Table.builder());
        samples.forEach(at -> curve.row(at.efforts(), at.states(), at.measures(), at.stabilityLabel()));
        result.table("points", points.build()).table("curve", curve.build());
    }

    private Chart chart(Measure measure) {
        List<Sustained> drawn = measure == Measure.RENT ? whilePaying() : samples;
        CurveChart chart = CurveChart.of(drawn);
        double reach = drawn.stream()
                .mapToDouble(at -> at.efforts()[chart.effort()])
                .max()
                .orElseThrow();
        List<Layer> layers = new ArrayList<>(chart.lines("sustained " + measure.label(), at -> at.get(measure)));
        found.points.forEach((landmark, at) -> {
            if (isMarked(landmark, at) && at.efforts()[chart.effort()] <= 1.01 * reach) {
                layers.add(Layer.Marks.of(
                        landmark.title, landmark.shape, List.of(chart.point(at, state -> state.get(measure)))));
            }
        });
        return Chart.of(
                "Sustained " + measure.label(), chart.axisLabel(fishery.effortNames()), measure.label(), layers);
    }

    /** The curve to a little past open access, if the losses further on would flatten the part that pays. */
    private List<Sustained> whilePaying() {
        double[] breakEven = point(Landmark.OPEN_ACCESS).efforts();
        if (breakEven.length > 1 || !(breakEven[0] > 0) || found.points.containsKey(Landmark.FOLD)) {
            return samples;
        }
        return SustainedCurve.trace(fishery, EffortRay.along(breakEven, 0, 0, 1.25 * breakEven[0]), () -> {})
                .map(SustainedCurve::samples)
                .orElse(samples);
    }

    /** A first loss or a fold that is the collapse itself needs no mark of its own. */
    private boolean isMarked(Landmark landmark, Sustained at) {
        return switch (landmark) {
            case UNFISHED -> false;
            case FIRST_LOSS, FOLD ->
                !Arrays.equals(at.efforts(), point(Landmark.CRITICAL).efforts());
            case MEY, OPEN_ACCESS -> at.efforts().length == 1;
            case MSY, CRITICAL -> true;
        };
    }

    private Chart stocksChart() {
        CurveChart chart = CurveChart.of(samples);
        List<String> names = fishery.system().stateNames();
        List<Layer> layers = IntStream.range(0, names.size())
                .mapToObj(i -> chart.lines(names.get(i), at -> at.states()[i]))
                .flatMap(List::stream)
                .toList();
        return Chart.of("Stocks under constant effort", chart.axisLabel(fishery.effortNames()), "stock", layers);
    }
}
