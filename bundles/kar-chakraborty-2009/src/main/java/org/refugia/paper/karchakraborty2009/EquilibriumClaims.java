package org.refugia.paper.karchakraborty2009;

import static org.refugia.study.Finding.show;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refugia.chart.Point;
import org.refugia.result.Table;
import org.refugia.study.Finding;
import org.refugia.study.Part;

/** What section 3 says of its figures. */
record EquilibriumClaims(Sweeps sweeps) {
    List<Part> parts() {
        Supplier<Table> effort = sweeps.byEffort;
        Supplier<Table> size = sweeps.bySize;
        Supplier<Table> mobility = sweeps.byMobility;
        return List.of(
                Part.claim(
                        "Section 3.1",
                        "A 30% reserve does not prevent extinction, but takes more effort to reach it.",
                        "extinct, at a higher effort",
                        this::delayed),
                Part.claim(
                        "Section 3.1",
                        "Transfer and catch first rise with effort and then fall.",
                        "a maximum",
                        () -> Finding.all(Stream.of("catch", "transfer")
                                .map(column ->
                                        humped(sweeps.byEffortNoPredator.get().points("E", column)))
                                .toList())),
                Part.claim(
                        "Figure 3",
                        "A larger reserve protects more: the effort of extinction rises with α.",
                        "rises",
                        () -> Finding.rising(DoubleStream.of(0, 0.2, 0.4, 0.6)
                                .mapToObj(share -> Point.of(share, critical(share)))
                                .toList())),
                Part.claim(
                        "Figure 3", "No size of reserve prevents extinction.", "extinct at every size", this::refuge),
                Part.claim(
                        "Figure 5",
                        "Prey and predator both fall to extinction as effort rises.",
                        "they fall",
                        () -> Finding.all(Stream.of("prey", "z")
                                .map(column -> Finding.falling(effort.get().points("E", column)))
                                .toList())),
                Part.claim(
                        "Figure 5",
                        "With predators there is less prey at every effort.",
                        "less",
                        () -> below(
                                effort.get().points("E", "prey"),
                                sweeps.byEffortNoPredator.get().points("E", "prey"))),
                Part.claim(
                        "Figure 6",
                        "With predators the catch is lower at every effort.",
                        "lower",
                        () -> below(
                                effort.get().points("E", "catch"),
                                sweeps.byEffortNoPredator.get().points("E", "catch"))),
                Part.claim(
                        "Figure 6",
                        "Predation, and predation with catch, fall as effort rises.",
                        "they fall",
                        () -> Finding.all(List.of(
                                Finding.falling(effort.get().points("E", "predation")),
                                Finding.falling(Sweeps.removals(effort.get(), "E"))))),
                Part.claim(
                        "Figure 7",
                        "Prey and predator both rise with the size of the reserve.",
                        "they rise",
                        () -> Finding.all(Stream.of("prey", "z")
                                .map(column -> Finding.rising(size.get().points("alpha", column)))
                                .toList())),
                Part.claim(
                                "Figure 8",
                                "The catch falls as the reserve grows.",
                                "falls",
                                () -> Finding.falling(size.get().points("alpha", "catch")))
                        .unlessReproduced("It first rises, as section 3.3 itself says."),
                Part.claim(
                        "Figure 8",
                        "Predation, and predation with catch, rise with the size of the reserve.",
                        "they rise",
                        () -> Finding.all(List.of(
                                Finding.rising(size.get().points("alpha", "predation")),
                                Finding.rising(Sweeps.removals(size.get(), "alpha"))))),
                Part.claim(
                        "Figure 9",
                        "With the reserve both stocks are higher than under open access, at every mobility.",
                        "higher",
                        () -> Finding.all(Stream.of("prey", "z")
                                .map(column -> below(
                                        sweeps.openLevel(column), mobility.get().points("sigma", column)))
                                .toList())),
                Part.claim(
                                "Figure 10",
                                "With the reserve the catch is higher than under open access, at every mobility.",
                                "higher",
                                () -> below(
                                        sweeps.openLevel("catch"),
                                        mobility.get().points("sigma", "catch")))
                        .unlessReproduced("Where fish hardly leave the reserve, little reaches the fishery."),
                Part.claim(
                        "Figure 11",
                        "With the reserve the exploitation rate is lower, at every mobility.",
                        "lower",
                        () -> below(
                                mobility.get().points("sigma", "exploitation_rate"),
                                sweeps.openLevel("exploitation_rate"))),
                Part.claim(
                        "Figure 12",
                        "The fishery's rent first rises with the size of the reserve and then falls.",
                        "a maximum",
                        () -> humped(size.get().points("alpha", "fishery_rent"))),
                Part.claim(
                        "Figure 12",
                        "With predators the fishery's rent is lower at every size.",
                        "lower",
                        () -> below(
                                size.get().points("alpha", "fishery_rent"),
                                sweeps.bySizeNoPredator.get().points("alpha", "fishery_rent"))),
                Part.claim(
                        "Figure 12",
                        "The rent of ecotourism rises with the size of the reserve.",
                        "rises",
                        () -> Finding.rising(size.get().points("alpha", "ecotourism_rent"))),
                Part.claim("Figure 12", "Ecotourism always adds to the fishery's rent.", "adds", this::ecotourism));
    }

    private double critical(double share) {
        return sweeps.lab
                .run(Sweeps.withoutPredators("reference-points", share))
                .number("effort_critical");
    }

    private Finding delayed() {
        double with = critical(0.3);
        double without = critical(0);
        return Finding.check(
                with > without,
                "extinct at E = " + show(with) + ", against " + show(without) + " without a reserve",
                "Both efforts are finite, and the one with the reserve is higher.",
                "The reserve does not act so.");
    }

    private Finding refuge() {
        double effort = critical(0.7);
        return Finding.check(
                !Double.isNaN(effort),
                "with a 70% reserve: " + (Double.isNaN(effort) ? "never extinct" : "extinct at E = " + show(effort)),
                "It holds for this large reserve.",
                "Once α exceeds σ/r the reserve grows faster than it leaks, and no effort empties it.");
    }

    private Finding ecotourism() {
        List<Point> rents = sweeps.bySize.get().points("alpha", "ecotourism_rent");
        String computed = rents.stream()
                .filter(point -> point.y() > 0)
                .findFirst()
                .map(point -> "its rent is positive from α = " + show(point.x()))
                .orElse("its rent is never positive");
        return Finding.cannotBeChecked(
                computed,
                "This turns on the effort in ecotourism, which is not printed; the figure is for the reading E₂ = 0.01.");
    }

    private static Finding humped(List<Point> curve) {
        Point top = curve.stream().max(Comparator.comparingDouble(Point::y)).orElseThrow();
        int peak = curve.indexOf(top);
        return Finding.check(
                peak > 0 && peak < curve.size() - 1,
                "greatest, " + show(top.y()) + ", near " + show(top.x()),
                "The greatest of " + curve.size() + " sampled values lies inside the range.",
                "The greatest sampled value lies at an end of the range.");
    }

    /** Where both are zero, beyond extinction, neither is above the other. */
    private static Finding below(List<Point> lower, List<Point> upper) {
        List<Double> crossed = IntStream.range(0, lower.size())
                .filter(i -> !(lower.get(i).y() <= upper.get(i).y() + 1e-12))
                .mapToObj(i -> lower.get(i).x())
                .toList();
        return Finding.check(
                crossed.isEmpty(),
                crossed.isEmpty()
                        ? "so from " + show(lower.get(0).x()) + " to "
                                + show(lower.get(lower.size() - 1).x())
                        : "not so from " + show(crossed.get(0)) + " to " + show(crossed.get(crossed.size() - 1)),
                "It holds at all " + lower.size() + " sampled points.",
                "It fails at " + crossed.size() + " of " + lower.size() + " sampled points.");
    }
}
