package org.refugia.benchmarks.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.refugia.benchmarks.Settings;
import org.refugia.benchmarks.Stopwatch;
import org.refugia.harness.TestPlatform;
import org.refugia.result.Table;

/**
 * Times each solver on one core, warm. Slower ones get coarser grids over the same ranges; all grids contain the
 * coarsest, on which the errors are measured.
 */
final class Solvers {
    private static final int COARSE_INTERVALS = Settings.isShort() ? 5 : 15;
    private static final int ROUNDS = Settings.isShort() ? 2 : 3;

    /** The best time of some rounds, and the final states on the coarsest grid. */
    record Timing(int trajectories, double seconds, List<double[]> states) {
        double microseconds() {
            return 1e6 * seconds / trajectories;
        }
    }

    private final Workload work;

    Solvers(Workload work) {
        this.work = work;
    }

    /** The whole analysis, from the request to the table. */
    Timing refugia(int refinement) {
        int count = count(refinement);
        Table table = TestPlatform.run(work.request(count)).table("sweep");
        double seconds = best(() -> TestPlatform.run(work.request(count)));
        List<double[]> columns = work.states().stream().map(table::numbers).toList();
        List<double[]> states = coarse(refinement)
                .mapToObj(row ->
                        columns.stream().mapToDouble(column -> column[row]).toArray())
                .toList();
        return new Timing(count * count, seconds, states);
    }

    Timing odeint(String program, int refinement) {
        return external(Stream.of(program, work.model(), count(refinement), refinement, ROUNDS), refinement);
    }

    Timing scipy(List<String> command) {
        return external(Stream.concat(command.stream(), Stream.of(work.model(), count(1))), 1);
    }

    private static Timing external(Stream<?> command, int refinement) {
        List<String> lines = Programs.output(command.map(Object::toString).toList());
        List<double[]> states = lines.stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        return new Timing(count(refinement) * count(refinement), Double.parseDouble(lines.get(0)), states);
    }

    Timing hipparchus(int refinement) {
        ODEIntegrator integrator = new DormandPrince54Integrator(0, work.until(), 1e-10, 1e-8);
        List<double[]> all = solve(integrator, count(refinement));
        return new Timing(
                all.size(),
                best(() -> solve(integrator, count(refinement))),
                coarse(refinement).mapToObj(all::get).toList());
    }

    /** The states on the coarsest grid, a hundred thousand times more accurately. */
    List<double[]> reference() {
        return solve(new DormandPrince853Integrator(0, work.until(), 1e-15, 1e-13), count(1));
    }

    private List<double[]> solve(ODEIntegrator integrator, int count) {
        List<double[]> states = new ArrayList<>();
        for (double first : work.first().values(count)) {
            for (double second : work.second().values(count)) {
                states.add(integrator
                        .integrate(new Equations(work, first, second), new ODEState(0, work.start()), work.until())
                        .getPrimaryState());
            }
        }
        return states;
    }

    private record Equations(Workload work, double first, double second) implements OrdinaryDifferentialEquation {
        @Override
        public int getDimension() {
            return work.start().length;
        }

        @Override
        public double[] computeDerivatives(double time, double[] state) {
            return work.rates().at(first, second, state);
        }
    }

    /** After one more round, which the JIT compiler has to itself. */
    static double best(Runnable work) {
        work.run();
        return IntStream.range(0, ROUNDS)
                .mapToDouble(round -> Stopwatch.seconds(work))
                .min()
                .orElseThrow();
    }

    private static int count(int refinement) {
        return COARSE_INTERVALS * refinement + 1;
    }

    /** The rows of a finer grid that lie on the coarsest. */
    private static IntStream coarse(int refinement) {
        int count = count(refinement);
        return IntStream.range(0, count * count)
                .filter(row -> (row / count) % refinement == 0 && (row % count) % refinement == 0);
    }
}
