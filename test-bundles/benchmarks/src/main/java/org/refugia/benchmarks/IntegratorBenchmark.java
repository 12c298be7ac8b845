package org.refugia.benchmarks;

import java.util.List;
import org.refugia.Request;
import org.refugia.harness.TestPlatform;
import org.refugia.model.ModelDefinition;
import org.refugia.system.CompiledSystem;
import org.refugia.system.Simulator;
import org.refugia.system.Tolerances;

/** The steps, error and time of one trajectory with each integrator, at the default tolerances. */
public final class IntegratorBenchmark {
    private static final List<String> ALL = List.of("auto", "dopri5", "dop853", "rk4", "radau");
    private static final int RUNS = 200;

    private IntegratorBenchmark() {}

    public static void main(String[] arguments) {
        Report report = Report.of("One trajectory", "model", "integrator", "steps", "relative error", "microseconds");
        ModelDefinition cycles = ModelDefinition.builder("predator and prey")
                .state("x", 2, "x*(1 - y)")
                .state("y", 1, "y*(x - 1)")
                .build();
        ModelDefinition mixing = ModelDefinition.builder("mixing at a rate of 1e7")
                .state("x", 0.3, "0.5*x*(1 - x/0.3) - flux")
                .state("y", 0.01, "0.5*y*(1 - y/0.7) + flux - 0.4*y")
                .quantity("flux", "1e7*(x/0.3 - y/0.7)")
                .build();
        ModelDefinition season = ModelDefinition.builder("four-day season")
                .state("x", 1, "0.8*x*(1 - x) - if(mod(t, 1) < 0.01, 50*x, 0)")
                .build();
        ALL.forEach(id -> measure(report, cycles, id));
        List.of("auto", "radau").forEach(id -> measure(report, mixing, id));
        measure(report, season, "auto");
        System.exit(0);
    }

    private static void measure(Report report, ModelDefinition model, String integrator) {
        double until = 30;
        double reference = TestPlatform.run(Request.of("simulate", model)
                        .integrator("radau")
                        .tolerances(new Tolerances(1e-12, 1e-14))
                        .option("until", until))
                .number("x");
        TestPlatform.analyze(id -> Request.of(id, model).integrator(integrator), analysis -> {
            Simulator simulator = analysis.simulator();
            CompiledSystem system = analysis.system();
            int[] steps = {0};
            double last =
                    simulator.run(system, 0, until, step -> ++steps[0] > 0).state()[0];
            double seconds = Stopwatch.warmSeconds(() -> {
                for (int run = 0; run < RUNS; run++) {
                    simulator.run(system, 0, until);
                }
            });
            report.row(model.id(), integrator, steps[0], Math.abs(last / reference - 1), 1e6 * seconds / RUNS);
            return last;
        });
    }
}
