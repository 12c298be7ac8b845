package org.refugia.benchmarks;

import org.refugia.Request;
import org.refugia.harness.TestPlatform;
import org.refugia.result.Result;

/** How long {@code policy} takes for each paper that has a rent. The target is 2 s, warm. */
public final class PolicyBenchmark {
    private static final double TARGET_SECONDS = 2;

    private PolicyBenchmark() {}

    public static void main(String[] arguments) {
        Report report = Report.of("The optimal policy", "model, start", "arcs", "residual", "warm, s", "within 2 s");
        Request christou = Request.of("policy", "christou-idels-2012");
        Request predator = Request.of("policy", "kar-chakraborty-2009");
        measure(
                report,
                "kar-matsuda-2008, (0.2, 0.3)",
                Request.of("policy", "kar-matsuda-2008").initial("x1", 0.2).initial("x2", 0.3));
        measure(report, "christou-idels-2012, (0, 2)", christou.initial("x", 0).initial("y", 2));
        measure(
                report,
                "christou-idels-2012, (2, 1.2)",
                christou.initial("x", 2).initial("y", 1.2));
        measure(
                report,
                "kar-chakraborty-2009, (0.02, 0.06, 0.12)",
                predator.initial("x", 0.02).initial("y", 0.06).initial("z", 0.12));
        measure(
                report,
                "the same with a 70% reserve, (0.15, 0.01, 0.15)",
                predator.set("alpha", 0.7)
                        .set("E_max", 15.57)
                        .initial("x", 0.15)
                        .initial("y", 0.01)
                        .initial("z", 0.15));
        measure(report, "umar-musa-2017-schaefer", Request.of("policy", "umar-musa-2017-schaefer"));
        System.exit(0);
    }

    private static void measure(Report report, String name, Request request) {
        Result result = TestPlatform.run(request);
        double seconds = Stopwatch.warmSeconds(() -> TestPlatform.run(request));
        report.row(
                name,
                result.table("arcs").size(),
                result.number("maximum_principle_residual"),
                seconds,
                seconds <= TARGET_SECONDS ? "yes" : "no");
    }
}
