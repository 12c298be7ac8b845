package org.refugia.paper.karmatsuda2008;

import static org.refugia.study.Finding.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.refugia.Request;
import org.refugia.chart.Point;
import org.refugia.math.Expression;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.study.Finding;
import org.refugia.study.Part;
import org.refugia.system.CompiledSystem;

/** What sections 2 to 4 and the appendix say of the stock under a constant effort. */
record EcologyClaims(Runs runs) {
    private static final String CRITICAL_EFFORT = "r/q - s*sigma/(q*(s - sigma/r)*(1 - s))";

    List<Part> parts() {
        Supplier<Result> stability = runs.lab.once(() -> runs.lab.run(Runs.request("stability")));
        return List.of(
                Part.claim(
                        "Section 2.1",
                        "Without a reserve the stock collapses beyond a critical effort.",
                        "E = r/q",
                        () -> Finding.formula(
                                runs.system().evaluate("r/q"),
                                runs.lab
                                        .run(Request.of("reference-points", NoReserveModel.ID))
                                        .number("effort_critical"))),
                Part.claim(
                        "Theorem 1",
                        "Every solution is bounded.",
                        "x₁ + x₂ ends below μ/τ, with μ from (5)",
                        () -> bounded(stability.get())),
                Part.claim(
                        "(6), (7)",
                        "The equilibrium lies on two parabolas.",
                        "x₂ = Ax₁(x₁ − B), x₁ = Cx₂(x₂ − D)",
                        this::parabolas),
                Part.claim(
                        "Section 3.1",
                        "The stock can die out only if B and D are both negative.",
                        "a positive equilibrium in Figures 1, 3, 4 and 5; none in Figure 2",
                        this::existence),
                Part.claim(
                        "(9)",
                        "The critical effort with a reserve, while s < σ/r.",
                        "r/q − sσ/(q(s − σ/r)(1 − s))",
                        () -> Finding.all(DoubleStream.of(0.4, 0.1, 0.7)
                                .mapToObj(s -> Finding.formula(
                                        runs.system().with("s", s).evaluate(CRITICAL_EFFORT), critical(s, 0.4)))
                                .toList())),
                Part.claim(
                        "After (9)",
                        "For σ < r the critical effort has a maximum in the reserve's size.",
                        "at s = √(σ/r)",
                        this::maximum),
                Part.claim(
                        "After (9)",
                        "For σ ≥ r the critical effort rises with s (here at σ = 0.6).",
                        "rises",
                        () -> Finding.rising(DoubleStream.of(0.1, 0.3, 0.5, 0.7, 0.9)
                                .mapToObj(s -> Point.of(s, critical(s, 0.6)))
                                .toList())),
                Part.claim(
                        "After (9)",
                        "The critical effort falls as migration, σ, rises.",
                        "falls",
                        () -> Finding.falling(DoubleStream.of(0.25, 0.4, 0.8, 2)
                                .mapToObj(sigma -> Point.of(sigma, critical(0.4, sigma)))
                                .toList())),
                Part.claim(
                        "Section 3.1",
                        "Where a positive equilibrium exists, it is stable and extinction is not.",
                        "(0, 0) unstable; the interior stable",
                        this::localStability),
                Part.claim(
                        "(10)",
                        "The sustained yield is the sum of the growth in the two zones.",
                        "Y = rx₁(1 − x₁/s) + rx₂(1 − x₂/(1 − s))",
                        () -> Finding.formula(
                                runs.atOptimum().evaluate("r*x1*(1 - x1/s) + r*x2*(1 - x2/(1 - s))"),
                                runs.optimum.get().number("yield"))),
                Part.claim(
                        "Section 4",
                        "Both stocks fall steadily as effort rises to its critical level.",
                        "they fall",
                        this::decline),
                Part.claim(
                        "Section 4, Figure 6",
                        "A larger reserve always raises the biomass.",
                        "rises with s",
                        () -> Finding.rising(runs.bySize.get().points("s", "total"))),
                Part.claim(
                        "Section 4, Figure 7",
                        "A larger reserve need not raise the harvest.",
                        "it can fall with s",
                        () -> Finding.falling(runs.bySize.get().points("s", "harvest"))),
                Part.claim(
                                "Appendix",
                                "The divergence with the Dulac function 1/(x₁x₂).",
                                "−r/((1 − s)x₁) − σ/((1 − s)x₂²) − r/(sx₂) − σ/(sx₁²)",
                                this::divergence)
                        .unlessReproduced(
                                "In the two terms with σ, s and 1 − s have changed places. The sign, and so the conclusion, stands."),
                Part.claim(
                        "Appendix",
                        "There is no cycle, and the positive equilibrium is globally stable.",
                        "globally stable",
                        () -> global(stability.get())));
    }

    private double critical(double share, double sigma) {
        return runs.lab
                .run(Runs.request("reference-points").set("s", share).set("sigma", sigma))
                .number("effort_critical");
    }

    /** With τ = r, which makes the bound least when there is no fishing. */
    private Finding bounded(Result stability) {
        double limit = runs.system().evaluate("s + (1 - s)/4*(2 - q*E/r)^2");
        double reached = stability.number("bound_x1") + stability.number("bound_x2");
        return Finding.check(
                reached <= limit,
                show(reached) + ", against μ/τ = " + show(limit) + " at τ = r",
                "All of " + show(stability.number("sampled_starts")) + " sampled starts end below the bound.",
                "A sampled start ends above the bound.");
    }

    private Finding parabolas() {
        List<Finding> findings = new ArrayList<>();
        for (Runs.Case each : Runs.CASES) {
            for (Point rest : positive(runs.equilibria(each))) {
                CompiledSystem system = runs.system(each).with("x1", rest.x()).with("x2", rest.y());
                findings.add(Finding.formula(system.evaluate(Runs.X2_ON_S1), rest.y()));
                findings.add(Finding.formula(system.evaluate(Runs.X1_ON_S2), rest.x()));
            }
        }
        return Finding.all(findings);
    }

    private Finding existence() {
        List<Integer> counts = Runs.CASES.stream()
                .map(each -> positive(runs.equilibria(each)).size())
                .toList();
        return Finding.check(
                counts.equals(List.of(1, 0, 1, 1, 1)),
                "positive equilibria in Figures 1 to 5: " + counts,
                "So it is at the values of each figure.",
                "The count differs at the values of a figure.");
    }

    private Finding maximum() {
        double share = runs.system().evaluate("sqrt(sigma/r)");
        double effort = critical(share, runs.system().evaluate("sigma"));
        return Finding.check(
                !Double.isNaN(effort),
                "at s = " + show(share) + " the critical effort is "
                        + (Double.isNaN(effort) ? "infinite" : show(effort)),
                "A critical effort exists there.",
                "Formula (9) holds only while s < σ/r. From there on the reserve sustains itself and no effort collapses the stock, and √(σ/r) lies in that range.");
    }

    private Finding localStability() {
        return Finding.all(Runs.CASES.stream()
                .map(runs::equilibria)
                .filter(table -> !positive(table).isEmpty())
                .map(table -> Finding.check(
                        table.where("stability", "stable").points("x1", "x2").equals(positive(table)),
                        "leading eigenvalues "
                                + Arrays.stream(table.numbers("leading_real"))
                                        .mapToObj(Finding::show)
                                        .collect(Collectors.joining(" and ")),
                        "Only the positive equilibrium is stable.",
                        "The stable equilibria are other ones."))
                .toList());
    }

    private Finding decline() {
        Table sweep = runs.lab
                .run(Runs.request("sweep").option("vary", "E=0:11.6:30"))
                .table("sweep");
        return Finding.all(List.of(Finding.falling(sweep.points("E", "x1")), Finding.falling(sweep.points("E", "x2"))));
    }

    private Finding divergence() {
        CompiledSystem system = runs.atOptimum();
        Expression divergence = system.algebra().constant(0);
        for (int i = 0; i < system.dimension(); i++) {
            divergence = divergence.plus(system.equations()
                    .get(i)
                    .dividedBy(system.expression("x1*x2"))
                    .derivative(system.states().get(i)));
        }
        return Finding.formula(
                system.evaluate("-(r/(1 - s) + sigma*x1/((1 - s)*x2^2))/x1 - (r/s + sigma*x2/(s*x1^2))/x2"),
                system.evaluate(divergence, 0, system.initialState()));
    }

    private static Finding global(Result stability) {
        return Finding.check(
                stability.value("cycles_excluded").text().equals("true")
                        && stability.value("global_stability").text().equals("supported"),
                "Dulac function " + stability.value("dulac_function").text() + "; "
                        + show(stability.number("sampled_attractors")) + " attractor from "
                        + show(stability.number("sampled_starts")) + " starts",
                "At these values interval arithmetic proves that there is no cycle, and every sampled start ends at the equilibrium.",
                "A cycle could not be excluded, or some start ends elsewhere.");
    }

    private static List<Point> positive(Table equilibria) {
        return equilibria.points("x1", "x2").stream()
                .filter(point -> point.x() > 0 && point.y() > 0)
                .toList();
    }
}
