package org.refugia.paper.karchakraborty2009;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer.Line;
import org.refugia.chart.Layer.Stroke;
import org.refugia.chart.Point;
import org.refugia.result.Table;
import org.refugia.study.Part;

/** Figures 1 to 12. */
record EquilibriumFigures(Sweeps sweeps) {
    static final String EFFORT = "effort, E";
    static final String SIZE = "share in the reserve, α";

    private static final String MOBILITY = "mobility, σ";
    private static final String SWAPPED =
            "The captions of Figures 1 and 2 are followed; the text has them the other way round.";
    private static final String SHARES = "Reserves of 0, 30%, 50% and 70%.";

    List<Part> parts() {
        Supplier<List<Table>> byShare = sweeps.lab.once(() -> DoubleStream.of(0, 0.3, 0.5, 0.7)
                .mapToObj(share -> sweeps.sweep(Sweeps.withoutPredators("sweep", share), "E=0:600:121"))
                .toList());
        return List.of(
                Part.figure(
                                "1",
                                "Transfer and catch against effort, without predators.",
                                () -> Chart.of(
                                        "",
                                        EFFORT,
                                        "rate",
                                        lines(
                                                sweeps.byEffortNoPredator.get(),
                                                "E",
                                                "transfer",
                                                "transfer from the reserve",
                                                "catch",
                                                "catch")))
                        .assuming(SWAPPED),
                Part.figure(
                                "2",
                                "Prey against effort, without predators.",
                                () -> Chart.of(
                                        "",
                                        EFFORT,
                                        "biomass",
                                        lines(
                                                sweeps.byEffortNoPredator.get(),
                                                "E",
                                                "x",
                                                "reserve, x",
                                                "y",
                                                "fishing zone, y",
                                                "prey",
                                                "both zones")))
                        .assuming(SWAPPED),
                Part.figure(
                                "3",
                                "Prey against effort for several reserves, without predators.",
                                () -> shares(byShare.get(), "prey", "prey biomass"))
                        .assuming(SHARES),
                Part.figure(
                                "4",
                                "Catch against effort for several reserves, without predators.",
                                () -> shares(byShare.get(), "catch", "catch"))
                        .assuming(SHARES),
                Part.figure(
                        "5",
                        "Biomass against effort.",
                        () -> biomass(sweeps.byEffort.get(), sweeps.byEffortNoPredator.get(), "E", EFFORT)),
                Part.figure(
                        "6",
                        "Catch and predation against effort.",
                        () -> removals(sweeps.byEffort.get(), sweeps.byEffortNoPredator.get(), "E", EFFORT)),
                Part.figure(
                        "7",
                        "Biomass against the size of the reserve.",
                        () -> biomass(sweeps.bySize.get(), sweeps.bySizeNoPredator.get(), "alpha", SIZE)),
                Part.figure(
                        "8",
                        "Catch and predation against the size of the reserve.",
                        () -> removals(sweeps.bySize.get(), sweeps.bySizeNoPredator.get(), "alpha", SIZE)),
                Part.figure(
                        "9",
                        "Stocks against mobility, with the reserve and under open access.",
                        () -> againstOpenAccess("biomass", "prey", "prey", "z", "predator")),
                Part.figure(
                        "10",
                        "Catch against mobility, with the reserve and under open access.",
                        () -> againstOpenAccess("catch", "catch", "catch")),
                Part.figure(
                        "11",
                        "The exploitation rate against mobility, with the reserve and under open access.",
                        () -> againstOpenAccess("catch per unit of stock", "exploitation_rate", "rate")),
                Part.figure("12", "Rents against the size of the reserve.", this::rents)
                        .assuming(
                                "Section 3.3 prints E₁ = 0.01 and no E₂. This is read as E₂ = 0.01, with the fishing effort of 95 as before."));
    }

    /** The arguments after {@code across} are pairs of a column and its label. */
    static List<Line> lines(Table table, String across, String... labelled) {
        return IntStream.range(0, labelled.length / 2)
                .mapToObj(i -> Line.of(labelled[2 * i + 1], table.points(across, labelled[2 * i])))
                .toList();
    }

    private static Chart shares(List<Table> sweeps, String column, String label) {
        List<String> names = List.of("no reserve", "30% reserve", "50% reserve", "70% reserve");
        return Chart.of(
                "",
                EFFORT,
                label,
                IntStream.range(0, names.size())
                        .mapToObj(i -> Line.of(names.get(i), sweeps.get(i).points("E", column)))
                        .toList());
    }

    private static Chart biomass(Table with, Table without, String across, String axis) {
        List<Line> lines = new ArrayList<>(lines(with, across, "prey", "prey", "z", "predator"));
        lines.add(unhunted("prey", without.points(across, "prey")));
        return Chart.of("", axis, "biomass", lines);
    }

    private static Chart removals(Table with, Table without, String across, String axis) {
        List<Line> lines = new ArrayList<>(lines(with, across, "catch", "catch", "predation", "predation"));
        lines.add(Line.of("catch and predation", Sweeps.removals(with, across)));
        lines.add(unhunted("catch", without.points(across, "catch")));
        return Chart.of("", axis, "rate", lines);
    }

    private static Line unhunted(String label, List<Point> points) {
        return Line.of(label + " without predators", points).withGroup(label).withStroke(Stroke.DASHED);
    }

    private Chart againstOpenAccess(String axis, String... labelled) {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < labelled.length; i += 2) {
            String column = labelled[i];
            lines.add(Line.of(
                            labelled[i + 1] + " with the reserve",
                            sweeps.byMobility.get().points("sigma", column))
                    .withGroup(column));
            lines.add(Line.of(labelled[i + 1] + " under open access", sweeps.openLevel(column))
                    .withGroup(column)
                    .withStroke(Stroke.DASHED));
        }
        return Chart.of("", MOBILITY, axis, lines);
    }

    private Chart rents() {
        List<Line> lines = new ArrayList<>(lines(
                sweeps.bySize.get(),
                "alpha",
                "fishery_rent",
                "fishery",
                "ecotourism_rent",
                "ecotourism",
                "total_rent",
                "both"));
        lines.add(unhunted("fishery", sweeps.bySizeNoPredator.get().points("alpha", "fishery_rent")));
        return Chart.of("", SIZE, "rent", lines);
    }
}
