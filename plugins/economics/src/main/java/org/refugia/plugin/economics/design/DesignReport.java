package org.refugia.plugin.economics.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.refugia.Analysis;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.chart.Point;
import org.refugia.fault.ComputationException;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Numbers;
import org.refugia.plugin.economics.sustained.Measure;
import org.refugia.plugin.economics.sustained.Sustained;
import org.refugia.result.Result;
import org.refugia.result.Table;

/** Runs the searches of a design, and turns them into a result. */
final class DesignReport {
    private static final double PRECISION = 1e-9;

    private final Analysis analysis;
    private final Brief brief;
    private final SizeSearch search;
    private final Result.Builder result = Result.builder();

    private DesignReport(Analysis analysis) {
        this.analysis = analysis;
        brief = Brief.of(analysis);
        search = new SizeSearch(brief, analysis::checkCancelled);
    }

    static Result of(Analysis analysis) {
        return new DesignReport(analysis).build();
    }

    private Result build() {
        Design free = search.best(brief.objective(), Brief.NO_FLOOR, PRECISION)
                .orElseThrow(() -> new ComputationException("found no steady state with a defined "
                        + brief.objective().label() + " for any " + brief.size().name() + " from "
                        + Numbers.brief(brief.size().low()) + " to "
                        + Numbers.brief(brief.size().high())
                        + "; check that every state can come to rest"));
        List<Double> scan = search.sizes();
        Optional<Design> richest = brief.fishery().has(Measure.BIOMASS)
                ? search.best(Measure.BIOMASS, Brief.NO_FLOOR, PRECISION)
                : Optional.empty();
        search.include(free.size());
        richest.ifPresent(design -> search.include(design.size()));
        Optional<Design> best = free.state().keeps(brief.minBiomass())
                ? Optional.of(free)
                : search.best(brief.objective(), brief.minBiomass(), PRECISION);
        best.ifPresent(design -> search.include(design.size()));
        Optional<Unprotected> unprotected = unprotected();
        addValues(best, unprotected);
        Remarks remarks = new Remarks(brief, search, scan, result);
        best.ifPresentOrElse(design -> remarks.explain(design, free, unprotected), () -> remarks.unmet(richest));
        Table sizes = sizesTable(scan);
        result.chart("size", () -> sizeChart(best, unprotected));
        if (richest.isPresent()) {
            int points = analysis.get(DesignAnalyzer.POINTS).intValue();
            List<Double> floors = Frontier.floors(free.state(), richest.get().state(), points);
            Frontier frontier = Frontier.trace(brief, search, floors, unprotected, analysis::progress);
            List<Sustained> others =
                    unprotected.map(fishery -> fishery.frontier(points)).orElse(List.of());
            result.table("frontier", frontier.table()).chart("frontier", () -> frontier.chart(best, others));
        } else {
            result.table("frontier", sizes).note("the model has no biomass, so the frontier is the best at each size");
        }
        return result.table("sizes", sizes).build();
    }

    /** A comparison that cannot be made is no reason to withhold the design. */
    private Optional<Unprotected> unprotected() {
        try {
            return Unprotected.of(analysis, brief);
        } catch (InputException e) {
            result.warning("the fishery without a reserve is left out: " + e.getMessage());
            return Optional.empty();
        }
    }

    private void addValues(Optional<Design> best, Optional<Unprotected> unprotected) {
        Sustained state = best.map(Design::state).orElse(brief.fishery().missing());
        result.modelValues(List.of(brief.size().name()), best.map(Design::size).orElse(Double.NaN))
                .modelValues(brief.fishery().effortNames(), state.finiteEfforts());
        for (Measure measure : Measure.values()) {
            result.value(measure.label(), state.get(measure));
        }
        result.modelValues(analysis.system().stateNames(), state.states())
                .value("stability", state.stabilityLabel())
                .value("objective", brief.objective().label())
                .value("feasible", best.isPresent());
        unprotected.ifPresent(fishery -> {
            for (Measure measure : List.of(brief.objective(), Measure.BIOMASS)) {
                result.value(measure.label() + "_without_reserve", fishery.get(measure, brief.minBiomass()));
            }
        });
    }

    private Table sizesTable(List<Double> scan) {
        Table.Builder table = brief.fishery()
                .columns(Table.builder().modelColumns(List.of(brief.size().name())));
        for (double size : scan) {
            Sustained at = at(size).map(Design::state).orElse(brief.fishery().missing());
            table.row(size, at.finiteEfforts(), at.states(), at.measures(), at.stabilityLabel());
        }
        return table.build();
    }

    private Optional<Design> at(double size) {
        return search.at(size, brief.objective(), brief.minBiomass());
    }

    private Chart sizeChart(Optional<Design> best, Optional<Unprotected> unprotected) {
        String objective = "sustained " + brief.objective().label();
        List<Layer> layers = new ArrayList<>();
        layers.add(Layer.Line.of(
                objective,
                search.sizesToDraw().stream()
                        .map(size -> at(size).map(this::point).orElse(Point.GAP))
                        .toList()));
        unprotected.flatMap(fishery -> fishery.best(brief.minBiomass())).ifPresent(state -> {
            double level = state.get(brief.objective());
            List<Point> ends = List.of(
                    Point.of(brief.size().low(), level), Point.of(brief.size().high(), level));
            layers.add(Layer.Line.of("without a reserve", ends).withStroke(Layer.Stroke.DOTTED));
        });
        best.ifPresent(
                design -> layers.add(Layer.Marks.of("best design", Layer.Shape.DIAMOND, List.of(point(design)))));
        return Chart.of("The " + objective + " at each size", brief.size().name(), objective, layers);
    }

    private Point point(Design design) {
        return Point.of(design.size(), design.state().get(brief.objective()));
    }
}
