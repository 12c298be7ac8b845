package org.refugia.paper.karchakraborty2009;

import static org.refugia.study.Finding.show;

import java.util.ArrayList;
import java.util.List;
import org.refugia.result.Table;
import org.refugia.study.Finding;
import org.refugia.study.Lab;
import org.refugia.study.Part;
import org.refugia.system.CompiledSystem;

/** What section 4 says of the optimal harvest. */
record HarvestClaims(Lab lab, List<Reserve> reserves) {
    private static final String CROWDING = "(-s*gamma*z^2/(x + y)^2)";
    private static final String SIGN = "The term with λ₃ has the wrong sign: more prey lets the predator grow.";

    List<Part> parts() {
        List<Part> parts = new ArrayList<>(List.of(
                Part.claim(
                        "(6)",
                        "The shadow price in the fishing zone, with a 40% reserve.",
                        "p − c/(qy)",
                        () -> atOptimum("p - c/(q*y)", "λ2")),
                Part.claim(
                                "(7)",
                                "The adjoint equation of x, at that steady state.",
                                "δλ₁ = the bracket of (7)",
                                () -> atOptimum(
                                        "λ1*(r - 2*x*r - r*y - sigma/alpha - m*z) + λ2*(-r*y + sigma/alpha) + λ3*"
                                                + CROWDING,
                                        "delta*λ1"))
                        .unlessReproduced(SIGN),
                Part.claim(
                                "(8)",
                                "The adjoint equation of y, at that steady state.",
                                "δλ₂ = the bracket of (8)",
                                () -> atOptimum(
                                        "p*q*E + λ1*(-r*x + sigma/(1 - alpha)) + λ2*(r - r*x - 2*r*y - sigma/(1 - alpha) - n*z - q*E) + λ3*"
                                                + CROWDING,
                                        "delta*λ2"))
                        .unlessReproduced(SIGN + " The exponent of the discount factor also lacks its minus sign."),
                Part.claim(
                        "(9)",
                        "The adjoint equation of z, at that steady state.",
                        "δλ₃ = the bracket of (9)",
                        () -> atOptimum("-λ1*m*x - λ2*n*y + λ3*(s - 2*s*gamma*z/(x + y))", "delta*λ3")),
                Part.claim(
                        "After (9)",
                        "The equation that the optimal effort solves.",
                        "A₆/(A₅ + δ) = (c − qpy)/(qy)",
                        () -> atOptimum("A6/(A5 + delta)", "(c - q*p*y)/(q*y)"))));
        for (Reserve reserve : reserves) {
            parts.addAll(claims(reserve, " with " + reserve.name + "."));
        }
        return parts;
    }

    private List<Part> claims(Reserve reserve, String with) {
        Reserve.Printed printed = reserve.printed;
        return List.of(
                Part.numbers("Section 4.1", "The optimal effort" + with, printed.effort(), () -> reserve.optimal("E")),
                Part.numbers(
                        "Section 4.1",
                        "The optimal equilibrium" + with,
                        printed.stocks(),
                        () -> reserve.optimal("x", "y", "z")),
                Part.claim(
                        "Section 4.1",
                        "The effort of extinction" + with,
                        printed.extinction(),
                        () -> extinction(reserve)),
                Part.claim(
                        "Table 1",
                        "The times of the paper's rule and of constant effort" + with,
                        printed.ruleTime() + " and " + printed.constantTime(),
                        () -> Finding.cannotBeChecked(
                                pair(reserve, "approach_time_rule", " and ", "approach_time_constant")
                                        + " to come within 1%",
                                "Neither path ever quite arrives, and the paper does not give the tolerance.")),
                Part.claim(
                        "Section 4.1",
                        "The rule arrives sooner than constant effort" + with,
                        "sooner",
                        () -> Finding.check(
                                excess(reserve, "approach_time_constant", "approach_time_rule") > 0,
                                pair(reserve, "approach_time_rule", " against ", "approach_time_constant"),
                                "All stocks are sooner within 1% of the steady state.",
                                "The stocks are no sooner within 1% of the steady state.")),
                Part.claim(
                        "Section 4",
                        "The rule is the optimal approach" + with,
                        "optimal",
                        () -> Finding.check(
                                excess(reserve, "present_value", "present_value_rule") <= 1e-6,
                                "present value " + pair(reserve, "present_value_rule", " against ", "present_value"),
                                "No better policy was found.",
                                "With three stocks the singular effort varies long before the steady state is near, and the computed optimum earns more.")));
    }

    private Finding extinction(Reserve reserve) {
        double effort = lab.run(reserve.request("reference-points")).number("effort_critical");
        Finding finding = Finding.compare(reserve.printed.extinction(), effort);
        if (!Double.isNaN(effort)) {
            return finding;
        }
        Table rest = lab.run(reserve.request("sweep").option("vary", "E=" + reserve.printed.extinction()))
                .table("sweep");
        return finding.noting(
                "As α exceeds σ/r, no effort empties the reserve; at the printed effort the predator stands at "
                        + show(rest.numbers("z")[0]) + ".");
    }

    /** The model with the paper's own terms added, so that its formulas can be written as printed. */
    private Finding atOptimum(String formula, String truth) {
        Reserve reserve = reserves.get(0);
        double[] prices = reserve.optimal("shadow_x", "shadow_y", "shadow_z");
        String mixing = "(1 - alpha)/(sigma - r*x + r*x*alpha)";
        CompiledSystem system = lab.refugia()
                .compile(lab.refugia().model(ReserveModel.ID).toBuilder()
                        .parameter("λ1", prices[0])
                        .parameter("λ2", prices[1])
                        .parameter("λ3", prices[2])
                        .quantity("margin", "(p*q*y - c)/(q*y)")
                        .quantity("A1", "s*(1 + z*m*x*" + mixing + "/(x + y))")
                        .quantity("A2", "m*x*" + mixing + "*(delta*margin - p*q*E + margin*A5) + n*y*margin")
                        .quantity("A3", "r*x + sigma*y/(x*(1 - alpha))")
                        .quantity("A4", "margin*(r*y - sigma/alpha) - A2*s*z/((A1 + delta)*(x + y))")
                        .quantity("A5", "sigma*x/(alpha*y) + r*y")
                        .quantity(
                                "A6",
                                "A4/(A3 + delta)*(sigma/(1 - alpha) - r*x) - A2*s*z/((A1 + delta)*(x + y)) - p*q*E")
                        .build())
                .with("E", reserve.optimal("E")[0])
                .withInitialState(reserve.optimal("x", "y", "z"));
        return Finding.formula(system.evaluate(formula), system.evaluate(truth));
    }

    private static double excess(Reserve reserve, String larger, String smaller) {
        return reserve.policy.get().number(larger) / reserve.policy.get().number(smaller) - 1;
    }

    private static String pair(Reserve reserve, String first, String joint, String second) {
        return show(reserve.policy.get().number(first))
                + joint
                + show(reserve.policy.get().number(second));
    }
}
