package org.refugia.paper.mondal2014;

import static org.refugia.study.Finding.show;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refugia.result.Result;
import org.refugia.study.Finding;
import org.refugia.study.Part;
import org.refugia.system.CompiledSystem;

/** What sections 3 and 4 say of the equilibria and of bounds. */
record ExistenceClaims(Equilibria equilibria) {
    private static final String NET = "(r - sigma1 - q1*E)";
    private static final String CUBIC_WITHOUT_B = "s*r^2/(L*sigma2^2*K^2)*x^3 + (s*" + NET
            + "^2/(L*sigma2^2) - (s - sigma2)*r/(K*sigma2))*x + (s - sigma2)/sigma2*" + NET + " - sigma1";

    List<Part> parts() {
        Equilibria.Kind prey = Equilibria.Kind.PREY_ALONE;
        Equilibria.Kind all = Equilibria.Kind.COEXISTENCE;
        return List.of(
                Part.claim(
                        "Section 3",
                        "The system has three equilibria without a negative density.",
                        "P₀, P₁ and P*",
                        this::count),
                equality(
                                "(3.1a)",
                                "The balance of x at P₁.",
                                "σ₂y = −rx(1 − x/K) − σ₁x − q₁Ex",
                                prey,
                                "-r*x*(1 - x/K) - sigma1*x - q1*E*x",
                                "sigma2*y")
                        .unlessReproduced("The last two signs should be plus; (3.2) has them rightly."),
                equality(
                                "(3.1b)",
                                "The balance of y at P₁.",
                                "σ₁x = sy(1 − y/K) − σ₂y",
                                prey,
                                "s*y*(1 - y/K) - sigma2*y",
                                "sigma1*x")
                        .unlessReproduced("K should be L, and the right side has the wrong sign."),
                equality(
                        "(3.2)",
                        "y₁ from x₁.",
                        "(rx²/K − (r − σ₁ − q₁E)x)/σ₂",
                        prey,
                        "(r*x^2/K - " + NET + "*x)/sigma2",
                        "y"),
                equality(
                                "(3.3), (3.4)",
                                "The coefficient B of the cubic that x₁ solves.",
                                "−2sr(r − σ₁ − q₁E)/(Lσ₂²K²)",
                                prey,
                                "-2*s*r*" + NET + "/(L*sigma2^2*K^2)",
                                "-(" + CUBIC_WITHOUT_B + ")/x^2")
                        .unlessReproduced("The computed value is the B for which x₁ is a root. K² should be K."),
                Part.claim("(3.6)", "A lower bound on x₁.", "x₁ > K(r − σ₁ − q₁E)/r", this::lowerBound),
                Part.claim(
                        "After (3.6)",
                        "P₁ does not depend on the harvest of the predator.",
                        "it does not",
                        () -> Finding.formula(
                                equilibria.rest(prey, "q2", 0).system().evaluate("x"),
                                equilibria.rest(prey).system().evaluate("x"))),
                equality("(3.7c)", "The balance of z at P*.", "−nx/(a + x) = d + q₂E", all, "-n*x/(a + x)", "d + q2*E")
                        .unlessReproduced("The gain from predation should have a plus sign."),
                equality(
                        "(3.8)",
                        "x* in closed form.",
                        "a(d + Eq₂)/(n − d − Eq₂)",
                        all,
                        "a*(d + E*q2)/(n - d - E*q2)",
                        "x"),
                equality(
                                "(3.9)",
                                "y* in closed form.",
                                "((s − σ₂)L + √((s − σ₂)²L² + 4σ₂x*Ls))/(2s)",
                                all,
                                "((s - sigma2)*L + sqrt((s - sigma2)^2*L^2 + 4*sigma2*x*L*s))/(2*s)",
                                "y")
                        .unlessReproduced("The last σ₂ under the root should be σ₁."),
                equality(
                        "(3.10)",
                        "z* in closed form.",
                        "(a + x*)((r − σ₁ − q₁E − rx*/K)x* + σ₂y*)/(mx*)",
                        all,
                        "(a + x)/(m*x)*((" + NET + " - r*x/K)*x + sigma2*y)",
                        "z"),
                Part.claim(
                        "(3.11)",
                        "Two conditions are enough for P* to exist.",
                        "n > d + Eq₂ and r > σ₁ + q₁E + rx*/K",
                        this::sufficient),
                Part.claim(
                        "Lemma 1",
                        "Every solution ends below a bound.",
                        "x + y + mz/n ≤ μ/η, with μ from (4.1)",
                        this::bound));
    }

    private Part.Claim equality(
            String place, String statement, String printed, Equilibria.Kind kind, String formula, String truth) {
        return Part.claim(place, statement, printed, () -> {
            CompiledSystem rest = equilibria.rest(kind).system();
            return Finding.formula(rest.evaluate(formula), rest.evaluate(truth));
        });
    }

    private Finding count() {
        Result result = equilibria.atDefaults.get();
        boolean proven = result.value("complete").text().equals("true");
        return Finding.check(
                result.table("equilibria").size() == 3,
                result.table("equilibria").size() + " equilibria",
                proven
                        ? "At these values interval arithmetic proves that there is no other."
                        : "A search from many starts finds no other.",
                "The count differs.");
    }

    private Finding lowerBound() {
        CompiledSystem rest = equilibria.rest(Equilibria.Kind.PREY_ALONE).system();
        double bound = rest.evaluate("K*" + NET + "/r");
        return Finding.check(
                rest.evaluate("x") > bound,
                show(rest.evaluate("x")) + " against " + show(bound),
                "It holds at these values.",
                "It fails at these values.");
    }

    private Finding sufficient() {
        CompiledSystem rest = equilibria.rest(Equilibria.Kind.COEXISTENCE).system();
        String computed = "P* = ("
                + Arrays.stream(rest.initialState()).mapToObj(Finding::show).collect(Collectors.joining(", ")) + ")";
        return rest.evaluate("n > d + E*q2 and " + NET + " > r*x/K") == 0
                ? Finding.cannotBeChecked(computed, "The conditions do not hold at these values.")
                : Finding.check(
                        rest.evaluate("min(x, y, z)") > 0,
                        computed,
                        "Both hold at these values, and P* exists.",
                        "Both hold, but P* is not positive.");
    }

    private Finding bound() {
        Result sampled =
                equilibria.lab.run(Scenario.COMBINED.request("stability").option("starts", "30"));
        CompiledSystem reached = equilibria
                .lab
                .system(ReserveModel.ID)
                .withInitialState(Stream.of("bound_x", "bound_y", "bound_z")
                        .mapToDouble(sampled::number)
                        .toArray());
        return Finding.cannotBeChecked(
                "30 sampled starts end at or below " + show(reached.evaluate("x + y + m/n*z")),
                "The printed μ holds z itself, so it is not a constant bound. The sampled solutions are bounded.");
    }
}
