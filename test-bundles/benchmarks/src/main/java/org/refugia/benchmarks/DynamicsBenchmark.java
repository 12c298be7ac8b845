package org.refugia.benchmarks;

import java.util.List;
import org.refugia.Request;
import org.refugia.harness.TestPlatform;
import org.refugia.result.Result;

/** Warm times of {@code equilibria}, which is to take under a second, and of {@code stability}. */
public final class DynamicsBenchmark {
    private static final List<String> MODELS =
            List.of("kar-matsuda-2008", "kar-chakraborty-2009", "christou-idels-2012", "mondal-2014", "umar-musa-2017");

    private DynamicsBenchmark() {}

    public static void main(String[] arguments) {
        Report equilibria = Report.of("equilibria", "model", "equilibria", "complete", "seconds");
        for (String model : MODELS) {
            Request request = Request.of("equilibria", model);
            double seconds = Stopwatch.warmSeconds(() -> TestPlatform.run(request));
            Result result = TestPlatform.run(request);
            equilibria.row(
                    model,
                    (int) result.number("count"),
                    result.value("complete").text(),
                    seconds);
        }
        Report stability = Report.of("stability with 100 sampled starts", "model", "attractor", "seconds");
        MODELS.forEach(model -> measure(stability, model, Request.of("stability", model)));
        measure(
                stability,
                "mondal-2014, L = 20",
                Request.of("stability", "mondal-2014").set("L", 20));
        measure(
                stability,
                "mondal-2014, L = 49.95, by the Hopf point",
                Request.of("stability", "mondal-2014").set("L", 49.95));
        System.exit(0);
    }

    private static void measure(Report report, String label, Request request) {
        String attractor = TestPlatform.run(request).value("attractor").text();
        report.row(label, attractor, Stopwatch.medianSeconds(0, 3, () -> TestPlatform.run(request)));
    }
}
