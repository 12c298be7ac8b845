package org.refugia.plugin.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refugia.Refugia;
import org.refugia.fault.ComputationException;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.plugin.fitting.estimation.Unknown;
import org.refugia.system.CompiledSystem;
import org.refugia.system.Simulator;
import org.refugia.system.Tolerances;

/** What the model predicts for each observation, and the derivatives of that by the estimates. */
final class Predictor {
    /** Central differences with this relative step, on trajectories this precise, keep about seven digits. */
    private static final double DIFFERENCE = 1e-4;

    private static final double FINE_TOLERANCE = 1e-11;

    private final CompiledSystem system;
    private final Simulator simulator;
    private final List<Unknown> unknowns;
    private final Observations observations;
    private final Inputs inputs;
    private final double[] times;
    private final CompiledFunction outputs;
    private final Optional<String> obstacle;
    private final @Nullable Sensitivities sensitivities;
    private long mostSteps = Long.MAX_VALUE;
    private Optional<String> whyDifferences = Optional.empty();

    /** The system must start at the time of the first row. */
    Predictor(
            Refugia refugia,
            CompiledSystem system,
            Simulator simulator,
            List<Unknown> unknowns,
            Observations observations,
            Inputs inputs) {
        this.system = system;
        this.simulator = simulator;
        this.unknowns = unknowns;
        this.observations = observations;
        this.inputs = inputs;
        times = observations.times();
        List<Expression> observed = observations.series().stream()
                .map(each -> system.expression(each.text()))
                .toList();
        List<Expression> estimated = unknowns.stream()
                .map(each -> system.algebra().symbol(each.name()))
                .toList();
        outputs = system.compile(observed);
        obstacle = Smoothness.obstacle(system, estimated);
        sensitivities = obstacle.isEmpty() ? new Sensitivities(refugia, system, estimated, observed) : null;
    }

    /** The system with these estimates, which are within their ranges. */
    CompiledSystem systemAt(double[] values) {
        CompiledSystem changed = system;
        for (int j = 0; j < values.length; j++) {
            if (!Double.isFinite(values[j])) {
                throw new ComputationException(
                        "the estimate of " + unknowns.get(j).name() + " has overflowed");
            }
            changed = changed.with(unknowns.get(j).name(), values[j]);
        }
        return changed;
    }

    /** Every observed expression at any ascending times. */
    Replay replay(double[] values, double[] at) {
        return new Replay(systemAt(values), outputs, at, Long.MAX_VALUE).run(simulator, inputs);
    }

    /** Throws a {@link ComputationException} if the model cannot be run with these values. */
    double[] predictions(double[] values) {
        return predictions(values, simulator);
    }

    /** One row for each observation. */
    double[][] derivatives(double[] values) {
        whyDifferences = obstacle;
        if (sensitivities != null) {
            Optional<double[][]> exact = exactDerivatives(sensitivities, values);
            if (exact.isPresent()) {
                return exact.get();
            }
            whyDifferences = Optional.of("a state meets its bound, or a sensitivity is undefined");
        }
        return differences(values);
    }

    /** Why the last derivatives were differences; empty if they were exact. */
    Optional<String> whyDifferences() {
        return whyDifferences;
    }

    private double[] predictions(double[] values, Simulator with) {
        Replay replay = new Replay(systemAt(values), outputs, times, mostSteps).run(with, inputs);
        // Wild values can make a model oscillate so fast that one run would take longer than the whole fit.
        mostSteps = mostSteps == Long.MAX_VALUE ? 20_000 + 100 * replay.steps : mostSteps;
        double[] predictions = new double[times.length];
        Arrays.setAll(
                predictions, i -> replay.values[i][observations.points().get(i).series()]);
        return predictions;
    }

    private Optional<double[][]> exactDerivatives(Sensitivities exact, double[] values) {
        Replay replay;
        try {
            replay = new Replay(exact.at(systemAt(values)), exact.outputs, times, mostSteps).run(simulator, inputs);
        } catch (ComputationException undefined) {
            return Optional.empty();
        }
        double[][] derivatives = new double[times.length][];
        for (int i = 0; i < times.length; i++) {
            int first = observations.points().get(i).series() * values.length;
            derivatives[i] = Arrays.copyOfRange(replay.values[i], first, first + values.length);
        }
        // The sensitivity equations know of a bound that stops a jump, but not of one that holds a flow.
        boolean valid = (system.definition().discrete() || replay.warnings.isEmpty())
                && Arrays.stream(derivatives).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
        return valid ? Optional.of(derivatives) : Optional.empty();
    }

    private double[][] differences(double[] values) {
        Tolerances given = simulator.tolerances();
        double finer = Math.min(1, FINE_TOLERANCE / given.relative());
        Simulator fine = simulator.withTolerances(new Tolerances(finer * given.relative(), finer * given.absolute()));
        double[][] derivatives = new double[times.length][values.length];
        for (int j = 0; j < values.length; j++) {
            Unknown unknown = unknowns.get(j);
            double step = DIFFERENCE * (values[j] == 0 ? unknown.typicalSize() : Math.abs(values[j]));
            double[] up = values.clone();
            double[] down = values.clone();
            up[j] = Math.min(unknown.max(), values[j] + step);
            down[j] = Math.max(unknown.min(), values[j] - step);
            double[] high = predictions(up, fine);
            double[] low = predictions(down, fine);
            if (differ(high, low)) {
                for (int i = 0; i < times.length; i++) {
                    derivatives[i][j] = (high[i] - low[i]) / (up[j] - down[j]);
                }
            }
        }
        return derivatives;
    }

    /**
     * Whether two runs differ by more than their own error. The descent scales each estimate by its slope, so it would
     * follow a slope that is only noise to the end of that estimate's range.
     */
    private static boolean differ(double[] high, double[] low) {
        return !IntStream.range(0, high.length)
                .allMatch(i -> Math.abs(high[i] - low[i]) <= 10 * FINE_TOLERANCE * Math.abs(high[i]));
    }
}
