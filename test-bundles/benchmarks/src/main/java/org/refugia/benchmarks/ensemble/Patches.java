package org.refugia.benchmarks.ensemble;

import org.refugia.Request;
import org.refugia.benchmarks.Report;
import org.refugia.benchmarks.Settings;
import org.refugia.harness.TestPlatform;
import org.refugia.model.ModelDefinition;

/**
 * A ring of logistic patches, coupled by migration, of which one in ten is a reserve. The ring repeats every ten
 * patches, so all sizes take the same steps and the time of a trajectory is in proportion to the cost of a step.
 */
final class Patches {
    private Patches() {}

    static void report() {
        Report report =
                Report.of("Coupled patches, one core, warm", "patches", "trajectories", "µs each", "µs per patch");
        for (int patches : Settings.isShort() ? new int[] {10, 100} : new int[] {10, 100, 1000}) {
            int trajectories = (Settings.isShort() ? 1_024_000 : 2_048_000) / patches;
            Request request = Request.of("sweep", ring(patches))
                    .option("vary", "E=0:1:" + trajectories)
                    .option("until", 200)
                    .option("threads", "1");
            double microseconds = 1e6 * Solvers.best(() -> TestPlatform.run(request)) / trajectories;
            report.row(patches, trajectories, microseconds, microseconds / patches);
        }
    }

    private static ModelDefinition ring(int patches) {
        ModelDefinition.Builder model = ModelDefinition.builder("ring")
                .parameter("r", 0.5)
                .parameter("D", 0.3)
                .parameter("E", 0);
        for (int i = 0; i < patches; i++) {
            String x = "x" + i;
            String neighbours = "x" + (i + 1) % patches + " + x" + (i + patches - 1) % patches;
            String rate = "r*" + x + "*(1 - " + x + ") + D*(" + neighbours + " - 2*" + x + ") - "
                    + (i % 10 == 0 ? "0.01" : "0.5") + "*E*" + x;
            model.state(x, 0.1 + 0.05 * (i % 10), rate);
        }
        return model.build();
    }
}
