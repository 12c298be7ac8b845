package org.refugia.paper.mondal2014;

import static org.refugia.study.Finding.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.refugia.study.Finding;
import org.refugia.study.Part;

/** What section 5 says of the Jacobians and of local stability. */
record StabilityClaims(Equilibria equilibria) {
    private static final String A = "(sigma2*y/x + r*x/K)";
    private static final String B = "(sigma1*x/y + s*y/L)";

    /** As printed after (5.7), with x* over x*. */
    private static final String A1 = "(sigma2 + r*x/K)";

    List<Part> parts() {
        return List.of(
                Part.claim(
                                "(5.1)",
                                "The Jacobian at P₀.",
                                "rows (−σ₁, σ₂, 0), (σ₁, s − σ₂, 0), (0, 0, −d − q₂E)",
                                () -> matrix(
                                        Equilibria.Kind.EXTINCTION,
                                        "-sigma1",
                                        "sigma2",
                                        "0",
                                        "sigma1",
                                        "s - sigma2",
                                        "0",
                                        "0",
                                        "0",
                                        "-d - q2*E"))
                        .unlessReproduced("The first entry lacks r − q₁E."),
                Part.claim("After (5.2)", "The greatest eigenvalue at P₀.", "s − σ₂", this::originEigenvalue)
                        .unlessReproduced("The printed determinant also lacks the term σ₁σ₂."),
                Part.claim("After (5.2)", "P₀ is unstable.", "unstable", this::originUnstable),
                Part.claim(
                        "(5.3)",
                        "The Jacobian at P₁.",
                        "rows (−A, σ₂, −mx/(a + x)), (σ₁, −B, 0), (0, 0, C)",
                        () -> matrix(
                                Equilibria.Kind.PREY_ALONE,
                                "-" + A,
                                "sigma2",
                                "-m*x/(a + x)",
                                "sigma1",
                                "-" + B,
                                "0",
                                "0",
                                "0",
                                "n*x/(a + x) - d - q2*E")),
                Part.claim("After (5.5a)", "The coefficient of λ in the quadratic at P₁.", "−(A + B)", this::quadratic)
                        .unlessReproduced("The sign should be plus, as the line before has it."),
                Part.claim(
                        "(5.5a), (5.5b)",
                        "P₁ is stable exactly if two conditions hold.",
                        "nx₁/(a + x₁) < d + q₂E and AB > σ₁σ₂",
                        () -> criterion(
                                Equilibria.Kind.PREY_ALONE,
                                "n*x/(a + x) < d + q2*E and " + A + "*" + B + " > sigma1*sigma2",
                                "q2",
                                0.001,
                                0.002,
                                0.003)),
                Part.claim(
                                "(5.6)",
                                "The Jacobian at P*.",
                                "rows (−A, σ₂, −mx/(a + x)), (σ₁, −B, 0), (nazx/(a + x)², 0, 0)",
                                () -> matrix(
                                        Equilibria.Kind.COEXISTENCE,
                                        "-" + A,
                                        "sigma2",
                                        "-m*x/(a + x)",
                                        "sigma1",
                                        "-" + B,
                                        "0",
                                        "n*a*z*x/(a + x)^2",
                                        "0",
                                        "0"))
                        .unlessReproduced(
                                "The first entry lacks + mxz/(a + x)², the term that lets the system cycle; the entry of the third row has a factor x too many."),
                Part.claim(
                        "(5.9)",
                        "P* is stable exactly if one condition holds.",
                        "(A₁²B₁ + A₁mnazx + A₁B₁²)/(a + x)³ > (A₁ + B₁)σ₁σ₂",
                        () -> criterion(
                                Equilibria.Kind.COEXISTENCE,
                                "(" + A1 + "^2*" + B + " + " + A1 + "*m*n*a*z*x + " + A1 + "*" + B + "^2)/(a + x)^3 > ("
                                        + A1 + " + " + B + ")*sigma1*sigma2",
                                "L",
                                20,
                                150)));
    }

    private Finding matrix(Equilibria.Kind kind, String... entries) {
        Equilibria.Rest rest = equilibria.rest(kind);
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < entries.length; i++) {
            double exact = rest.jacobian(i / 3, i % 3);
            // An entry that vanishes at the equilibrium is computed as rounding.
            findings.add(Finding.formula(rest.system().evaluate(entries[i]), Math.abs(exact) < 1e-14 ? 0 : exact)
                    .noting("This is row " + (i / 3 + 1) + ", column " + (i % 3 + 1) + "."));
        }
        return Finding.all(findings);
    }

    private Finding originEigenvalue() {
        Equilibria.Rest origin = equilibria.rest(Equilibria.Kind.EXTINCTION);
        return Finding.formula(origin.system().evaluate("s - sigma2"), origin.growth());
    }

    private Finding originUnstable() {
        double growth = equilibria.rest(Equilibria.Kind.EXTINCTION).growth();
        return Finding.check(
                growth > 0,
                "leading eigenvalue " + show(growth),
                "An eigenvalue is positive.",
                "No eigenvalue is positive.");
    }

    private Finding quadratic() {
        Equilibria.Rest rest = equilibria.rest(Equilibria.Kind.PREY_ALONE);
        return Finding.formula(
                rest.system().evaluate("-(" + A + " + " + B + ")"), -rest.jacobian(0, 0) - rest.jacobian(1, 1));
    }

    private Finding criterion(Equilibria.Kind kind, String condition, String parameter, double... values) {
        return Finding.all(Arrays.stream(values)
                .mapToObj(value -> {
                    Equilibria.Rest rest = equilibria.rest(kind, parameter, value);
                    boolean holds = rest.system().evaluate(condition) != 0;
                    return Finding.check(
                            holds == (rest.growth() < 0),
                            "at " + parameter + " = " + show(value) + " the condition " + (holds ? "holds" : "fails")
                                    + ", and the leading eigenvalue has real part " + show(rest.growth()),
                            "The condition and the eigenvalues agree.",
                            "The condition and the eigenvalues disagree.");
                })
                .toList());
    }
}
