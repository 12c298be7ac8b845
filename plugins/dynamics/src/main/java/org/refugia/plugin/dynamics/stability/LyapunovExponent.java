package org.refugia.plugin.dynamics.stability;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.refugia.internal.numerics.attractor.Attractor;
import org.refugia.internal.numerics.attractor.Extent;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.system.CompiledSystem;
import org.refugia.system.Simulator;
import org.refugia.system.Tolerances;

/**
 * The mean rate at which two nearby trajectories part, by the method of Benettin, Galgani and Strelcyn (Phys. Rev. A
 * 14, 1976): their distance is measured and reset again and again. It needs no derivatives, so events do no harm.
 *
 * @param error the standard error, from the spread between twenty stretches of the trajectory
 */
record LyapunovExponent(double value, double error) {
    private static final int BATCHES = 20;
    private static final int FLOW_RESETS = 250;
    private static final int MAP_RESETS = 5000;
    private static final double DISTANCE = 1e-7;

    static LyapunovExponent of(
            CompiledSystem system,
            Simulator simulator,
            Attractor.Irregular motion,
            Extent extent,
            DoubleConsumer progress) {
        Pair pair = new Pair(system, simulator, motion, extent);
        boolean discrete = system.definition().discrete();
        int resets = discrete ? MAP_RESETS : FLOW_RESETS;
        double interval = discrete ? 1 : motion.span() / (BATCHES * FLOW_RESETS);
        // The first stretch only lets the difference turn into the direction that grows fastest.
        pair.rate(resets, interval);
        double[] rates = new double[BATCHES];
        for (int k = 0; k < BATCHES; k++) {
            progress.accept((double) k / BATCHES);
            rates[k] = pair.rate(resets, interval);
        }
        double mean = Arrays.stream(rates).sum() / BATCHES;
        double squares =
                Arrays.stream(rates).map(rate -> (rate - mean) * (rate - mean)).sum();
        return new LyapunovExponent(mean, Math.sqrt(squares / (BATCHES - 1) / BATCHES));
    }

    /** Whether it is positive beyond doubt. */
    boolean chaotic() {
        return value > 4 * error;
    }

    /** The two trajectories. */
    private static final class Pair {
        private final CompiledSystem system;
        private final Simulator simulator;
        private final double[] lower;
        private final double[] ranges;
        private double[] state;
        private double[] offset;
        private double time;

        Pair(CompiledSystem system, Simulator simulator, Attractor.Irregular motion, Extent extent) {
            this.system = system;
            state = motion.state();
            time = motion.time();
            lower = system.lowerBounds();
            ranges = new double[state.length];
            Arrays.setAll(ranges, i -> Math.max(Math.abs(extent.max()[i]), Math.abs(extent.min()[i])));
            double smallest =
                    Arrays.stream(ranges).filter(range -> range > 1e-200).min().orElse(1);
            this.simulator = simulator.withTolerances(new Tolerances(1e-10, 1e-14 * smallest));
            offset = initialOffset();
        }

        double rate(int resets, double interval) {
            double sum = 0;
            for (int k = 0; k < resets; k++) {
                double before = length(offset);
                double[] other = advance(Vectors.plus(state, 1, offset), interval);
                state = advance(state, interval);
                time += interval;
                double[] difference = Vectors.plus(other, -1, state);
                double after = length(difference);
                // Trajectories that merge, at a bound or by rounding, have parted by no more than the last digit.
                sum += Math.log(Math.max(after, 1e-16) / before);
                offset = after > 0
                        ? Vectors.plus(new double[state.length], DISTANCE / after, difference)
                        : initialOffset();
                keepInRange();
            }
            return sum / (resets * interval);
        }

        private void keepInRange() {
            for (int i = 0; i < state.length; i++) {
                if (state[i] + offset[i] < lower[i]) {
                    Arrays.setAll(offset, j -> -offset[j]);
                }
            }
        }

        private double[] initialOffset() {
            double[] first = new double[state.length];
            Arrays.setAll(first, i -> DISTANCE * ranges[i] / Math.sqrt(i + 1));
            return first;
        }

        private double[] advance(double[] from, double interval) {
            double[] start = new double[from.length];
            Arrays.setAll(start, i -> Math.max(from[i], lower[i]));
            return simulator
                    .run(system.withInitialState(start), time, time + interval)
                    .state();
        }

        private double length(double[] difference) {
            double[] scaled = new double[difference.length];
            Arrays.setAll(scaled, i -> ranges[i] > 0 ? difference[i] / ranges[i] : 0);
            return Vectors.norm(scaled);
        }
    }
}
