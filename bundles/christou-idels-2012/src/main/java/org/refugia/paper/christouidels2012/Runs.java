package org.refugia.paper.christouidels2012;

import java.util.List;
import java.util.function.Supplier;
import org.refugia.Request;
import org.refugia.result.Result;
import org.refugia.study.Lab;
import org.refugia.system.CompiledSystem;

/** The analyses that the figures and the claims share. */
final class Runs {
    /** One of the paper's examples of a path. */
    record Example(String number, String figure, String start, Supplier<Result> policy) {}

    final Lab lab;
    final Supplier<Result> discounted;
    final Supplier<Result> undiscounted;
    final Supplier<Result> referencePoints;
    final List<Example> examples;

    Runs(Lab lab) {
        this.lab = lab;
        discounted = lab.once(() -> lab.run(request("optimum")));
        undiscounted = lab.once(() -> lab.run(request("optimum").set("delta", 0)));
        referencePoints = lab.once(() -> lab.run(request("reference-points")));
        examples = List.of(
                new Example("5.1", "2", "(0, 2)", lab.once(() -> policy(0, 2))),
                new Example("5.2", "4", "(2, 1.2)", lab.once(() -> policy(2, 1.2))));
    }

    static Request request(String analyzer) {
        return Request.of(analyzer, ReserveModel.ID);
    }

    CompiledSystem system() {
        return lab.system(ReserveModel.ID);
    }

    Result policy(double x, double y) {
        return lab.run(request("policy").initial("x", x).initial("y", y).option("until", 10));
    }

    /** The system, resting at the discounted optimum. */
    CompiledSystem atOptimum() {
        Result best = discounted.get();
        return system().with("E", best.number("E")).withInitialState(new double[] {best.number("x"), best.number("y")});
    }
}
