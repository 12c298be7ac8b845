package org.refugia.paper.karmatsuda2008;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.refugia.Request;
import org.refugia.chart.Point;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.study.Lab;
import org.refugia.system.CompiledSystem;

/** The analyses that the figures and the claims share. */
final class Runs {
    /** Values that give one of the paper's sign patterns of B and D. */
    record Case(String figure, String signs, double s, double sigma, double effort) {}

    /** A start of Table 1, with the times printed for it. */
    record Start(String figure, double x1, double x2, String optimalTime, String suboptimalTime) {
        String label() {
            return "(" + x1 + ", " + x2 + ")";
        }
    }

    static final List<Case> CASES = List.of(
            new Case("1", "B < 0 and D < 0, with a positive equilibrium", 0.4, 0.4, 4),
            new Case("2", "B < 0 and D < 0, without a positive equilibrium", 0.4, 0.4, 20),
            new Case("3", "B > 0 and D < 0", 0.4, 0.1, 6),
            new Case("4", "B < 0 and D > 0", 0.2, 0.15, 1),
            new Case("5", "B > 0 and D > 0", 0.4, 0.1, 1));
    static final List<Start> STARTS =
            List.of(new Start("9", 0.2, 0.3, "6.77", "10.54"), new Start("10", 0.5, 0.4, "2.6", "5.6"));

    /** The isoclines (6) and (7). */
    static final String X2_ON_S1 = "(1 - s)*r/(s*sigma)*x1*(x1 - (s - sigma/r))";

    static final String X1_ON_S2 = "s*r/((1 - s)*sigma)*x2*(x2 - (1 - s - sigma/r - q*E*(1 - s)/r))";

    final Lab lab;
    final Supplier<Result> optimum;
    final Supplier<Table> bySize;
    private final List<Supplier<Result>> equilibria = new ArrayList<>();
    private final List<Supplier<Result>> policies = new ArrayList<>();

    Runs(Lab lab) {
        this.lab = lab;
        optimum = lab.once(() -> lab.run(request("optimum")));
        bySize = lab.once(
                () -> lab.run(request("sweep").option("vary", "s=0.02:0.98:49")).table("sweep"));
        for (Case each : CASES) {
            equilibria.add(lab.once(() -> lab.run(request("equilibria")
                    .set("s", each.s)
                    .set("sigma", each.sigma)
                    .set("E", each.effort))));
        }
        for (Start start : STARTS) {
            policies.add(lab.once(() -> lab.run(request("policy", start).option("until", 15))));
        }
    }

    static Request request(String analyzer) {
        return Request.of(analyzer, ReserveModel.ID);
    }

    static Request request(String analyzer, Start start) {
        return request(analyzer).initial("x1", start.x1).initial("x2", start.x2);
    }

    CompiledSystem system() {
        return lab.system(ReserveModel.ID);
    }

    CompiledSystem system(Case each) {
        return system().with("s", each.s).with("sigma", each.sigma).with("E", each.effort);
    }

    Table equilibria(Case each) {
        return equilibria.get(CASES.indexOf(each)).get().table("equilibria");
    }

    Result policy(Start start) {
        return policies.get(STARTS.indexOf(start)).get();
    }

    /** The system, resting at the optimum. */
    CompiledSystem atOptimum() {
        Result best = optimum.get();
        return system().with("E", best.number("E"))
                .with("x1", best.number("x1"))
                .with("x2", best.number("x2"));
    }

    /** When x₂, left unfished, first reaches a level. */
    double recoveryTime(Start start, double level) {
        List<Point> path = lab.run(request("simulate", start)
                        .set("E", 0)
                        .option("until", 10)
                        .option("step", 0.005))
                .table("trajectory")
                .points("t", "x2");
        for (int i = 1; i < path.size(); i++) {
            Point before = path.get(i - 1);
            Point after = path.get(i);
            if (after.y() >= level) {
                return before.x() + (after.x() - before.x()) * (level - before.y()) / (after.y() - before.y());
            }
        }
        return Double.NaN;
    }
}
