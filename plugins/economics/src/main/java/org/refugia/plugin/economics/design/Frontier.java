package org.refugia.plugin.economics.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.chart.Point;
import org.refugia.option.Variation;
import org.refugia.plugin.economics.sustained.Measure;
import org.refugia.plugin.economics.sustained.Sustained;
import org.refugia.result.Table;

/** The most of the objective that can be had with each floor on biomass: what conservation costs. */
record Frontier(Brief brief, List<Step> steps, boolean compared) {
    private static final double PRECISION = 1e-5;

    /** One floor, with the best design and the best that the fishery without a reserve can do. */
    record Step(double minBiomass, Optional<Design> design, Optional<Sustained> unprotected) {}

    /** Floors from the biomass of the best steady state up to that of the richest; just one if they are the same. */
    static List<Double> floors(Sustained best, Sustained richest, int count) {
        double least = best.get(Measure.BIOMASS);
        double most = richest.get(Measure.BIOMASS);
        return most - least > 1e-8 * Math.abs(most)
                ? new Variation.Range("min_biomass", least, most).values(count)
                : List.of(least);
    }

    static Frontier trace(
            Brief brief,
            SizeSearch search,
            List<Double> floors,
            Optional<Unprotected> unprotected,
            DoubleConsumer progress) {
        List<Step> steps = new ArrayList<>();
        for (double floor : floors) {
            steps.add(new Step(
                    floor,
                    search.best(brief.objective(), floor, PRECISION),
                    unprotected.flatMap(fishery -> fishery.best(floor))));
            progress.accept((double) steps.size() / floors.size());
        }
        return new Frontier(brief, steps, unprotected.isPresent());
    }

    Table table() {
        Table.Builder table = brief.fishery()
                .columns(Table.builder()
                        .columns("min_biomass")
                        .modelColumns(List.of(brief.size().name())));
        if (compared) {
            table.columns(brief.objective().label() + "_without_reserve", "biomass_without_reserve");
        }
        Sustained missing = brief.fishery().missing();
        for (Step step : steps) {
            Sustained at = step.design().map(Design::state).orElse(missing);
            Sustained other = step.unprotected().orElse(missing);
            table.row(
                    step.minBiomass(),
                    step.design().map(Design::size).orElse(Double.NaN),
                    at.finiteEfforts(),
                    at.states(),
                    at.measures(),
                    at.stabilityLabel(),
                    compared ? new double[] {other.get(brief.objective()), other.get(Measure.BIOMASS)} : new double[0]);
        }
        return table.build();
    }

    /** Draws it beside the frontier of the fishery without a reserve, which may be empty. */
    Chart chart(Optional<Design> chosen, List<Sustained> unprotected) {
        List<Layer> layers = new ArrayList<>();
        layers.add(Layer.Line.of(
                brief.sizesReserve()
                        ? "with the best reserve"
                        : "with the best " + brief.size().name(),
                steps.stream()
                        .flatMap(step -> step.design().stream())
                        .map(design -> point(design.state()))
                        .toList()));
        List<Point> others = unprotected.stream().map(this::point).toList();
        if (others.size() > 1) {
            layers.add(Layer.Line.of("without a reserve", others).withStroke(Layer.Stroke.DOTTED));
        } else if (others.size() == 1) {
            layers.add(Layer.Marks.of("without a reserve", Layer.Shape.SQUARE, others));
        }
        chosen.ifPresent(design ->
                layers.add(Layer.Marks.of("best design", Layer.Shape.DIAMOND, List.of(point(design.state())))));
        String objective = brief.objective().label();
        return Chart.of("The frontier of biomass and " + objective, "biomass", "sustained " + objective, layers);
    }

    private Point point(Sustained state) {
        return Point.of(state.get(Measure.BIOMASS), state.get(brief.objective()));
    }
}
