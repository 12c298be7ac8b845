package org.refugia.paper.christouidels2012;

import static org.refugia.study.Finding.show;

import java.util.ArrayList;
import java.util.List;
import org.refugia.math.Expression;
import org.refugia.result.Result;
import org.refugia.study.Finding;
import org.refugia.study.Part;
import org.refugia.system.CompiledSystem;

/** What sections 3 to 6 say of the optimal harvest. */
record HarvestClaims(Runs runs) {
    private static final String MARGIN = "(p - cost/(q*y))";
    private static final String COST_SLOPE = "(-c1/(1 + y)^2)";

    List<Part> parts() {
        List<Part> parts = new ArrayList<>(List.of(
                atOptimum(
                        "(3.5), (4.1)", "The shadow price in the fishing zone.", "Γ₂ = p − c/(qy)", MARGIN, "shadow_y"),
                Part.claim("(3.6)", "How that shadow price changes with y.", "c′/(qy) − c/(qy²)", this::slope)
                        .unlessReproduced("The sign is reversed."),
                atOptimum(
                        "(3.7), (4.3)",
                        "The shadow price in the reserve, at the steady state.",
                        "Γ₁ = (δΓ₂ − (pq − c′)E − Γ₂ ∂g/∂y)/d₂",
                        "(delta*" + MARGIN + " - (p*q - " + COST_SLOPE + ")*E - " + MARGIN
                                + "*(p2*(1 - y)*exp(-y) - m2 - sigma/A2 - E*q))/(sigma/A2)",
                        "shadow_x"),
                atOptimum(
                        "(3.9)",
                        "The effort that holds an equilibrium.",
                        "(−m₂ − d₂ + d₁x/y + p₂e⁻ʸ)/q",
                        "(-m2 - sigma/A2 + sigma/A1*x/y + p2*exp(-y))/q",
                        "E"),
                atOptimum(
                        "(4.2)",
                        "The adjoint equation of the reserve, at the steady state.",
                        "Γ₁ = Γ₂d₁/(δ + m₁ + d₁ − p₁(1 − x)e⁻ˣ)",
                        MARGIN + "*sigma/A1/(delta + m1 + sigma/A1 - p1*(1 - x)*exp(-x))",
                        "shadow_x"),
                Part.claim(
                        "Section 4",
                        "The maximum principle and the greatest sustained profit give the same effort.",
                        "the same",
                        this::twoMethods),
                Part.numbers("Example 5.1", "The optimal equilibrium.", "(0.4044, 1.4822)", () -> new double[] {
                    runs.undiscounted.get().number("x"), runs.undiscounted.get().number("y")
                }),
                Part.numbers("Example 5.1", "The greatest profit.", "0.17085", () ->
                        new double[] {runs.undiscounted.get().number("rent")})));
        for (Runs.Example example : runs.examples) {
            String place = "Example " + example.number();
            parts.add(Part.claim(
                    place,
                    "From " + example.start() + " the rule earns more than the constant effort.",
                    "more",
                    () -> beatsConstant(example.policy().get())));
            parts.add(Part.claim(
                    place + ", section 6",
                    "From " + example.start() + " the optimal policy converges faster than the constant effort.",
                    "faster",
                    () -> faster(example.policy().get())));
            parts.add(Part.claim(
                    place + ", section 4",
                    "From " + example.start() + " the rule is the optimal approach.",
                    "optimal",
                    () -> unbeaten(example.policy().get())));
        }
        return parts;
    }

    private Part atOptimum(String place, String statement, String printed, String formula, String value) {
        return Part.claim(
                place,
                statement,
                printed,
                () -> Finding.formula(
                        runs.atOptimum().evaluate(formula),
                        runs.discounted.get().number(value)));
    }

    private Finding slope() {
        CompiledSystem rest = runs.atOptimum();
        Expression exact = rest.expression(MARGIN).derivative(rest.expression("y"));
        return Finding.formula(
                rest.evaluate(COST_SLOPE + "/(q*y) - cost/(q*y^2)"), rest.evaluate(exact, 0, rest.initialState()));
    }

    private Finding twoMethods() {
        return Finding.formula(
                        runs.referencePoints.get().number("effort_mey"),
                        runs.discounted.get().number("E"))
                .unlessReproduced("They agree only without discounting: at δ = 0 the maximum principle gives "
                        + show(runs.undiscounted.get().number("E")) + ".");
    }

    private static Finding beatsConstant(Result policy) {
        return Finding.check(
                policy.number("present_value_rule") > policy.number("present_value_constant"),
                both(policy, "present_value_rule", "present_value_constant"),
                "Its present value is higher.",
                "Its present value is no higher.");
    }

    private static Finding faster(Result policy) {
        return Finding.check(
                policy.number("approach_time") < policy.number("approach_time_constant"),
                both(policy, "approach_time", "approach_time_constant"),
                "The computed optimum is sooner within 1% of the steady state for good.",
                "The computed optimum is no sooner within 1% of the steady state for good.");
    }

    private static Finding unbeaten(Result policy) {
        return Finding.check(
                policy.number("present_value_rule") >= (1 - 1e-6) * policy.number("present_value"),
                "present value " + both(policy, "present_value_rule", "present_value"),
                "No better policy was found.",
                "The rule looks at the fished stock alone. The computed optimum also answers to the stock in the reserve, and earns more.");
    }

    private static String both(Result result, String first, String second) {
        return show(result.number(first)) + " against " + show(result.number(second));
    }
}
