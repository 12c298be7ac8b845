package org.refugia.benchmarks.ensemble;

import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refugia.benchmarks.Report;
import org.refugia.benchmarks.Settings;
import org.refugia.benchmarks.Stopwatch;
import org.refugia.benchmarks.ensemble.Solvers.Timing;
import org.refugia.internal.support.text.Numbers;

/** {@code sweep --until} against Boost.odeint, Hipparchus and SciPy, all by Dormand-Prince 5(4) at 1e-8 and 1e-10. */
public final class EnsembleBenchmark {
    private static final String ODEINT = "Boost.odeint";
    private static final String SIMD = "refugia.simd";
    private static final int FINE = Settings.isShort() ? 40 : 16;
    private static final int MIDDLING = 6;

    private final Optional<String> odeint = Programs.odeint();
    private final Optional<List<String>> scipy = Programs.scipy();

    private EnsembleBenchmark() {}

    public static void main(String[] arguments) {
        EnsembleBenchmark benchmark = new EnsembleBenchmark();
        if (benchmark.odeint.isEmpty()) {
            System.out.println("Boost.odeint is left out: it needs g++ and libboost-dev.");
        }
        if (benchmark.scipy.isEmpty()) {
            System.out.println("SciPy is left out: no python3 has it.");
        }
        benchmark.oneCore(Workload.MONDAL);
        benchmark.oneCore(Workload.CHRISTOU);
        benchmark.wholeProcess(Workload.MONDAL, Settings.isShort() ? 200 : 600);
        Patches.report();
        System.exit(0);
    }

    private void oneCore(Workload work) {
        Solvers solvers = new Solvers(work);
        Map<String, Timing> timings = new LinkedHashMap<>();
        timings.put("Refugia", solvers.refugia(FINE));
        System.setProperty(SIMD, "never");
        timings.put("Refugia without SIMD", solvers.refugia(FINE / 2));
        System.clearProperty(SIMD);
        odeint.ifPresent(program -> timings.put(ODEINT, solvers.odeint(program, FINE)));
        timings.put("Hipparchus", solvers.hipparchus(MIDDLING));
        scipy.ifPresent(command -> timings.put("SciPy", solvers.scipy(command)));

        double baseline = timings.containsKey(ODEINT) ? timings.get(ODEINT).microseconds() : Double.NaN;
        List<double[]> reference = solvers.reference();
        Report report = Report.of(
                work.model() + ", one core, warm",
                "solver",
                "trajectories",
                "µs each",
                "speed against odeint",
                "median error",
                "largest error");
        timings.forEach((name, timing) -> {
            double[] errors = errors(timing.states(), reference);
            report.row(
                    name,
                    timing.trajectories(),
                    timing.microseconds(),
                    baseline / timing.microseconds(),
                    Numbers.rounded(errors[errors.length / 2], 2),
                    Numbers.rounded(errors[errors.length - 1], 2));
        });
    }

    /** Each trajectory's largest relative error in a final state, in ascending order. */
    private static double[] errors(List<double[]> states, List<double[]> exact) {
        return IntStream.range(0, exact.size())
                .mapToDouble(row -> IntStream.range(0, exact.get(row).length)
                        .mapToDouble(i -> Math.abs(states.get(row)[i] / exact.get(row)[i] - 1))
                        .max()
                        .orElseThrow())
                .sorted()
                .toArray();
    }

    private void wholeProcess(Workload work, int count) {
        if (!Files.isExecutable(Settings.launcher())) {
            System.out.println("The whole process is left out: the distribution is not built.");
            return;
        }
        run(List.of(Settings.launcher().toString(), "--prepare"));
        Map<String, Double> seconds = new LinkedHashMap<>();
        List<String> command = new ArrayList<>(List.of(Settings.launcher().toString()));
        command.addAll(work.arguments(count));
        command.addAll(
                List.of("--threads", "2", "--out", Programs.scratch(".csv").toString()));
        seconds.put("Refugia, 2 threads", Stopwatch.medianSeconds(1, Settings.isShort() ? 1 : 5, () -> run(command)));
        for (String threads : List.of("1", "2")) {
            odeint.ifPresent(program -> seconds.put(
                    ODEINT + (threads.equals("1") ? "" : ", 2 threads"),
                    Stopwatch.seconds(() -> run(List.of(program, work.model(), "" + count, "csv", threads)))));
        }
        Report report = Report.of(
                work.model() + ", " + count + " by " + count + ", the whole process, written as CSV",
                "program",
                "seconds",
                "speed against odeint");
        seconds.forEach((name, time) -> report.row(name, time, seconds.getOrDefault(ODEINT, Double.NaN) / time));
    }

    private static void run(List<String> command) {
        Programs.run(command, Redirect.to(Programs.scratch(".csv").toFile()), Redirect.INHERIT);
    }
}
