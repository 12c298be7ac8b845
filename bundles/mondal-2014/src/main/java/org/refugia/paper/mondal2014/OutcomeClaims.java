package org.refugia.paper.mondal2014;

import static org.refugia.study.Finding.show;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.study.Finding;
import org.refugia.study.Lab;
import org.refugia.study.Part;

/** What sections 6 to 8 say of where the system ends. */
record OutcomeClaims(Lab lab) {
    List<Part> parts() {
        Supplier<Table> combined = lab.once(() -> hopfPoints(Scenario.COMBINED));
        return List.of(
                Part.claim("Theorem 2", "P* is globally stable, whatever the values.", "globally stable", this::global),
                outcome("Figures 1 and 2", Scenario.SMALL_RESERVE, "cycle"),
                outcome("Figures 3 to 5", Scenario.COMBINED, "equilibrium"),
                outcome("Figure 6", Scenario.COMBINED_OPEN, "cycle"),
                outcome("Figure 7", Scenario.PREY_ONLY, "equilibrium"),
                outcome("Figure 8", Scenario.PREY_ONLY_OPEN, "cycle"),
                Part.claim(
                        "Figure 9",
                        statement(Scenario.PREDATOR_ONLY),
                        "an equilibrium",
                        () -> ending(Scenario.PREDATOR_ONLY, "equilibrium")
                                .unlessReproduced(
                                        "With q₁ = 0 it settles only from L = "
                                                + show(hopfPoints(Scenario.PREDATOR_ONLY)
                                                        .numbers("L")[0])
                                                + " on. The text's q₂ = 0 is the harvest of the prey alone, which does settle.")),
                outcome("Figure 10", Scenario.PREDATOR_ONLY_OPEN, "cycle"),
                Part.claim(
                        "Abstract, section 8",
                        "A larger reserve stabilises the system.",
                        "unstable at L = 20, stable at L = 150",
                        () -> stabilised(combined.get())));
    }

    private static String statement(Scenario scenario) {
        return "Where the system ends under " + scenario.words + ".";
    }

    private Part outcome(String place, Scenario scenario, String attractor) {
        return Part.claim(
                place,
                statement(scenario),
                attractor.equals("cycle") ? "a cycle" : "an equilibrium",
                () -> ending(scenario, attractor));
    }

    private Finding ending(Scenario scenario, String attractor) {
        Result result = lab.run(scenario.request("stability").option("starts", "0"));
        return Finding.check(
                result.value("attractor").text().equals(attractor),
                describe(result),
                "The assumed start ends there.",
                "The assumed start ends otherwise.");
    }

    private Finding global() {
        Result result = lab.run(Scenario.SMALL_RESERVE.request("stability").option("starts", "12"));
        return Finding.check(
                result.value("global_stability").text().equals("supported"),
                "at L = 20: " + describe(result),
                "Every sampled start ends at P*.",
                "At L = 20, the paper's own first example, P* is unstable and a cycle attracts.");
    }

    private static String describe(Result stability) {
        String attractor = stability.value("attractor").text();
        return attractor.equals("cycle")
                ? "a cycle of period " + show(stability.number("period"))
                : attractor.equals("equilibrium") ? "an equilibrium" : attractor;
    }

    private Table hopfPoints(Scenario scenario) {
        return lab.run(scenario.request("bifurcate").option("vary", "L=5:400").option("no-cycles", "true"))
                .table("points")
                .where("type", "hopf");
    }

    private Finding stabilised(Table hopf) {
        double[] sizes = hopf.numbers("L");
        Equilibria equilibria = new Equilibria(lab);
        boolean turnsStable =
                equilibria.rest(Equilibria.Kind.COEXISTENCE, "L", 20).growth() > 0
                        && equilibria.rest(Equilibria.Kind.COEXISTENCE).growth() < 0;
        return Finding.check(
                sizes.length == 1 && turnsStable,
                "Hopf points for L from 5 to 400: "
                        + Arrays.stream(sizes).mapToObj(Finding::show).collect(Collectors.joining(", ")),
                "P* is unstable below this size and stable above it.",
                "Stability does not change just once, from unstable to stable.");
    }
}
