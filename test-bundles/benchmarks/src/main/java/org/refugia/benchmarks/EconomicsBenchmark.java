package org.refugia.benchmarks;

import org.refugia.Request;
import org.refugia.harness.TestPlatform;

/** The warm time of each analysis of steady states, on a model of three states. */
public final class EconomicsBenchmark {
    private static final String MODEL = "kar-chakraborty-2009";

    private EconomicsBenchmark() {}

    public static void main(String[] arguments) {
        Report report = Report.of("Steady-state economics of " + MODEL, "Analysis", "Warm time (ms)");
        for (String analyzer : new String[] {"optimum", "reference-points", "design", "sensitivity"}) {
            Request request = Request.of(analyzer, MODEL);
            report.row("`" + analyzer + "`", 1000 * Stopwatch.warmSeconds(() -> TestPlatform.run(request)));
        }
        System.exit(0);
    }
}
