package org.refugia.paper.karmatsuda2008;

import static org.refugia.study.Finding.show;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.refugia.result.Result;
import org.refugia.study.Finding;
import org.refugia.study.Part;
import org.refugia.system.CompiledSystem;

/** What sections 6 and 7 say of the optimal harvest. */
record HarvestClaims(Runs runs) {
    private static final String OWN_RATE = "(delta - r + 2*r*x1/s + sigma/s)";
    private static final String MARGIN = "(p - c/(q*x2))";
    private static final String DETERMINANT =
            "((delta + r*x1/s + sigma*x2/((1 - s)*x1))*(delta + r*x2/(1 - s) + sigma*x1/(s*x2)) - sigma^2/(s*(1 - s)))";
    private static final String EFFORT = "(r*(1 - x2/(1 - s)) + sigma/x2*(x1/s - x2/(1 - s)))/q";

    List<Part> parts() {
        List<Part> parts = new ArrayList<>(List.of(
                formula("(17)", "The shadow price in the fishing zone.", "λ₂ = p − c/(qx₂)", MARGIN, "shadow_x2"),
                Part.claim(
                                "(24)",
                                "The condition for the optimal steady state.",
                                "its first term equals its second",
                                this::condition)
                        .unlessReproduced("The term cE/x₂ belongs outside the inner bracket."),
                formula(
                        "After (24)",
                        "The shadow price in the reserve.",
                        "λ₁ = σpqE/(sD)",
                        "sigma*p*q*E/(s*" + DETERMINANT + ")",
                        "shadow_x1"),
                formula(
                        "After (24)",
                        "The shadow price in the fishing zone, from the adjoints.",
                        "λ₂ = pqE(δ − r + 2rx₁/s + σ/s)/D",
                        "p*q*E*" + OWN_RATE + "/" + DETERMINANT,
                        "shadow_x2"),
                formula(
                        "After (24)",
                        "The optimal effort from the optimal stocks.",
                        "E* = (r(1 − x₂/(1 − s)) + σ(x₁/s − x₂/(1 − s))/x₂)/q",
                        EFFORT,
                        "E"),
                formula(
                        "After (24)",
                        "The present value of the optimal steady state.",
                        "J* = E*(pqx₂ − c)/δ",
                        EFFORT + "*(p*q*x2 - c)/delta",
                        "present_value"),
                Part.numbers("Section 7", "The optimal effort.", "0.17", () -> optimal("E")),
                Part.numbers("Section 7", "The optimal stocks.", "0.39, 0.58", () -> optimal("x1", "x2")),
                Part.numbers(
                        "Section 7",
                        "The optimal revenue, as a present value.",
                        "0.34",
                        () -> optimal("present_value")),
                Part.numbers("Section 7", "The limit of effort is the critical effort.", "11.67", () -> new double[] {
                    runs.lab.run(Runs.request("reference-points")).number("effort_critical")
                }),
                Part.numbers("Table 1", "The end point of the paths.", "(0.17, 0.58)", () -> optimal("x1", "x2"))
                        .unlessReproduced(
                                "The first number is the optimal effort; section 7 gives the stock rightly.")));
        for (Runs.Start start : Runs.STARTS) {
            String from = " from " + start.label() + ".";
            parts.add(Part.claim(
                    "Table 1",
                    "The time of the paper's rule" + from,
                    start.optimalTime(),
                    () -> Finding.compare(start.optimalTime(), runs.recoveryTime(start, 0.58))
                            .noting("This is when the unfished x₂ reaches 0.58; it reaches the unrounded optimum at "
                                    + show(runs.recoveryTime(start, optimal("x2")[0])) + ".")));
            parts.add(Part.claim(
                    "Table 1",
                    "The time of the constant effort" + from,
                    start.suboptimalTime(),
                    () -> Finding.cannotBeChecked(
                            show(runs.policy(start).number("approach_time_constant")) + " to come within 1%",
                            "This path never quite arrives, and the paper does not give the tolerance.")));
            parts.add(Part.claim(
                    "Section 7",
                    "The rule arrives sooner than the constant effort" + from,
                    "sooner",
                    () -> sooner(runs.policy(start))));
            parts.add(Part.claim(
                    "Section 6",
                    "The rule is the optimal approach" + from,
                    "optimal",
                    () -> optimality(runs.policy(start))));
        }
        return parts;
    }

    private double[] optimal(String... names) {
        return Stream.of(names).mapToDouble(runs.optimum.get()::number).toArray();
    }

    private Part formula(String place, String statement, String printed, String formula, String value) {
        return Part.claim(
                place,
                statement,
                printed,
                () -> Finding.formula(runs.atOptimum().evaluate(formula), optimal(value)[0]));
    }

    private Finding condition() {
        CompiledSystem system = runs.atOptimum();
        return Finding.formula(
                system.evaluate(OWN_RATE + "*" + MARGIN + "*(delta - r + 2*r*x2/(1 - s) + sigma/(1 - s) - c*E/x2)"),
                system.evaluate("sigma^2/(s*(1 - s))*" + MARGIN));
    }

    private static Finding sooner(Result policy) {
        double rule = policy.number("approach_time_rule");
        double constant = policy.number("approach_time_constant");
        return Finding.check(
                rule < constant,
                show(rule) + " against " + show(constant),
                "It comes within 1% of the steady state sooner.",
                "It comes within 1% of the steady state no sooner.");
    }

    private static Finding optimality(Result policy) {
        double rule = policy.number("present_value_rule");
        double best = policy.number("present_value");
        return Finding.check(
                best - rule <= 1e-6 * best,
                "present value " + show(rule) + "; the optimum has " + show(best),
                "No better policy was found.",
                "With two stocks the singular arc begins before the steady state and its effort varies. Here the rule loses only "
                        + show(Math.round(1e6 * (1 - rule / best)) / 1e4) + "%.");
    }
}
