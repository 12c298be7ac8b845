package org.refugia.paper.christouidels2012;

import static org.refugia.study.Finding.show;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.refugia.chart.Point;
import org.refugia.result.Result;
import org.refugia.study.Finding;
import org.refugia.study.Part;
import org.refugia.system.CompiledSystem;

/** What sections 2 and 3 say of the stock under a constant effort. */
record EquilibriumClaims(Runs runs) {
    /** Slow enough migration for both conditions of Theorem 2.1. */
    private static final double SLOW = 0.05;

    private static final String FIRST = "m1 + sigma/A1 <= p1";
    private static final String SECOND = "m2 + sigma/A2 + E*q <= p2";

    List<Part> parts() {
        Supplier<Result> stability = runs.lab.once(() -> runs.lab.run(Runs.request("stability")));
        return List.of(
                Part.claim(
                        "(2.2)",
                        "The equilibrium lies on the curves L₁ and L₂.",
                        "y = (m₁ + d₁ − p₁e⁻ˣ)x/d₂, x = (m₂ + d₂ + Eq − p₂e⁻ʸ)y/d₁",
                        this::curves),
                Part.claim(
                        "Theorem 2.1",
                        "Under conditions (i) and (ii) there is exactly one positive equilibrium.",
                        "one",
                        () -> positiveEquilibria("sigma", SLOW, FIRST + " and " + SECOND, 1)),
                Part.claim(
                                "Proof of Theorem 2.1",
                                "If neither condition holds there is no positive equilibrium.",
                                "none",
                                () -> positiveEquilibria("E", 5, "not (" + FIRST + " or " + SECOND + ")", 0))
                        .unlessReproduced(
                                "Migration can sustain two zones that each fail their condition, up to the second formula for the critical effort."),
                Part.claim(
                        "Theorem 2.3",
                        "Every solution ends in a square.",
                        "x, y ≤ 2 max(p₁, p₂)/min(m₁, m₂)",
                        () -> bounded(stability.get())),
                Part.claim(
                                "Section 3",
                                "The critical effort, by the first definition.",
                                "the greatest E with m₂ + d₂ + Eq ≤ p₂",
                                () -> critical("(p2 - m2 - sigma/A2)/q"))
                        .unlessReproduced("The two definitions differ, and the second is the right one."),
                Part.claim(
                        "Section 3",
                        "The critical effort, by the second definition.",
                        "(m₁ + d₁ − p₁)(m₂ + d₂ + Eq − p₂) = d₁d₂",
                        () -> critical("(sigma^2/(A1*A2)/(m1 + sigma/A1 - p1) + p2 - m2 - sigma/A2)/q")),
                Part.claim(
                        "Section 3",
                        "Under condition (i) no effort collapses the stock.",
                        "the critical effort is infinite",
                        this::refuge),
                Part.claim(
                        "Sections 3 and 5",
                        "The limit of effort is below the critical effort.",
                        "7 is below it",
                        this::safeLimit),
                Part.claim(
                        "Section 4",
                        "Under a constant effort the positive equilibrium is globally stable.",
                        "globally stable",
                        () -> global(stability.get())));
    }

    private Finding curves() {
        CompiledSystem rest = runs.atOptimum();
        return Finding.all(List.of(
                Finding.formula(rest.evaluate("(m1 + sigma/A1 - p1*exp(-x))*x/(sigma/A2)"), rest.evaluate("y")),
                Finding.formula(rest.evaluate("(m2 + sigma/A2 + E*q - p2*exp(-y))*y/(sigma/A1)"), rest.evaluate("x"))));
    }

    private Finding positiveEquilibria(String parameter, double value, String premise, int claimed) {
        Result result = runs.lab.run(Runs.request("equilibria").set(parameter, value));
        List<Point> found = result.table("equilibria").points("x", "y").stream()
                .filter(point -> point.x() > 0)
                .toList();
        String where = found.stream()
                .map(point -> " (" + show(point.x()) + ", " + show(point.y()) + ")")
                .collect(Collectors.joining());
        String computed = "at " + parameter + " = " + show(value) + ": " + found.size() + where;
        if (runs.system().with(parameter, value).evaluate(premise) == 0
                || !result.value("complete").text().equals("true")) {
            return Finding.cannotBeChecked(
                    computed, "The premise does not hold at these values, or the count is not proven.");
        }
        return Finding.check(
                found.size() == claimed,
                computed,
                "At these values interval arithmetic proves the count.",
                "The premise holds at these values, and interval arithmetic proves the count.");
    }

    private Finding bounded(Result stability) {
        double side = runs.system().evaluate("2*max(p1, p2)/min(m1, m2)");
        double reached = Math.max(stability.number("bound_x"), stability.number("bound_y"));
        return Finding.check(
                reached <= side,
                show(reached) + ", against a side of " + show(side),
                "Every sampled start ends within the square.",
                "A sampled start ends outside the square.");
    }

    private Finding critical(String formula) {
        return Finding.formula(
                runs.system().evaluate(formula), runs.referencePoints.get().number("effort_critical"));
    }

    private Finding refuge() {
        double effort = runs.lab
                .run(Runs.request("reference-points").set("sigma", SLOW))
                .number("effort_critical");
        return Finding.check(
                Double.isNaN(effort),
                "at σ = " + SLOW + ": " + (Double.isNaN(effort) ? "infinite" : show(effort)),
                "The reserve sustains itself at every effort.",
                "Some effort collapses the stock.");
    }

    private Finding safeLimit() {
        double effort = runs.referencePoints.get().number("effort_critical");
        return Finding.check(
                runs.system().evaluate("E_max") < effort,
                "the critical effort is " + show(effort),
                "The stock survives fishing at the limit.",
                "Fishing at the limit collapses the stock.");
    }

    private static Finding global(Result stability) {
        String cycles = stability.value("cycles_excluded").text().equals("true")
                ? " Interval arithmetic proves that there is no cycle."
                : "";
        return Finding.check(
                stability.value("global_stability").text().equals("supported"),
                "attractors among " + show(stability.number("sampled_starts")) + " starts: "
                        + show(stability.number("sampled_attractors")),
                "Every sampled start ends at the equilibrium." + cycles,
                "Some start ends elsewhere.");
    }
}
