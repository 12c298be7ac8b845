package org.refugia.plugin.risk;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refugia.Analysis;
import org.refugia.fault.ComputationException;
import org.refugia.fault.InputException;
import org.refugia.internal.ensemble.members.Members;
import org.refugia.internal.ensemble.trajectory.FastestRate;
import org.refugia.internal.support.text.Numbers;
import org.refugia.system.CompiledSystem;

/**
 * The whole time, cut into the equal steps of the noise. All runs share them, as common random numbers need.
 *
 * @param doubt why the steps may be too long
 */
record Clock(double start, double until, int steps, Optional<String> doubt) {
    private static final int SAMPLE_INTERVALS = 50;
    private static final int FEWEST_STEPS = 100;
    private static final int MOST_DEFAULT_STEPS = 100_000;
    private static final int MOST_STEPS = 10_000_000;

    /** Where the fastest rate is out of reach anyway, these serve the slow ones. */
    private static final int STEPS_IF_STIFF = 1000;

    /** The splitting's relative error in a variance is about (rate × step)²/6, here 0.2%. */
    private static final double RATE_TIMES_STEP = 0.1;

    private static final double VARIANCE_PER_STEP = 0.02;
    private static final int PILOT_RUNS = 4;
    private static final int PILOT_STOPS = 8;

    /** Chooses the steps; {@code pilots} show how fast the runs can change. */
    static Clock of(Analysis analysis, double until, Optional<double[]> intensities, List<Members> pilots) {
        double start = analysis.system().definition().timing().start();
        double span = until - start;
        Optional<Double> step = analysis.find(RiskAnalyzer.STEP);
        if (analysis.system().definition().discrete()) {
            if (step.filter(length -> length != 1).isPresent()) {
                throw new InputException("--step does not apply to a discrete-time model, whose step is 1");
            }
            return checked(start, until, Math.rint(span), Optional.empty());
        } else if (intensities.isEmpty()) {
            return new Clock(start, until, SAMPLE_INTERVALS, Optional.empty());
        } else if (step.isPresent()) {
            return checked(start, until, Math.ceil(span / step.get() * (1 - 1e-12)), Optional.empty());
        }
        double intensity = Arrays.stream(intensities.get()).max().orElseThrow();
        double forNoise = span * intensity * intensity / VARIANCE_PER_STEP;
        double rate = pilots.stream()
                .mapToDouble(members -> fastestRate(analysis, members, until))
                .max()
                .orElse(0);
        double forFlow = span * rate / RATE_TIMES_STEP;
        Optional<String> doubt = Optional.empty();
        if (forFlow > MOST_DEFAULT_STEPS) {
            forFlow = STEPS_IF_STIFF;
            doubt = Optional.of("the model changes within " + Numbers.rounded(1 / rate, 2) + " units of time, which the"
                    + " step of the noise does not resolve; check that a smaller --step gives the same result");
        }
        double wanted = Math.max(FEWEST_STEPS, Math.max(forNoise, forFlow));
        return checked(start, until, SAMPLE_INTERVALS * Math.ceil(wanted / SAMPLE_INTERVALS), doubt);
    }

    private static Clock checked(double start, double until, double steps, Optional<String> doubt) {
        if (steps > MOST_STEPS) {
            throw new InputException("each run would take " + Numbers.brief(steps) + " steps, and the limit is "
                    + MOST_STEPS + "; choose an earlier --until or a longer --step");
        }
        return new Clock(start, until, (int) Math.max(1, steps), doubt);
    }

    private static double fastestRate(Analysis analysis, Members members, double until) {
        return IntStream.range(0, PILOT_RUNS)
                .mapToLong(i -> (members.size() - 1) * i / (PILOT_RUNS - 1))
                .distinct()
                .mapToDouble(member -> rateAlong(analysis, members, member, until))
                .max()
                .orElse(0);
    }

    /** The second highest of the rates met on a run without noise: the highest may belong to a short season. */
    private static double rateAlong(Analysis analysis, Members members, long member, double until) {
        double[] rates = new double[PILOT_STOPS];
        try {
            CompiledSystem system = members.apply(analysis.system(), member);
            double start = system.definition().timing().start();
            double time = start;
            for (int stop = 0; stop < PILOT_STOPS; stop++) {
                // Irrational shares of the time do not all fall into one season.
                double next = start + (until - start) * Math.pow((stop + 0.1) / PILOT_STOPS, Math.E);
                system = analysis.simulator().run(system, time, next).system();
                time = next;
                rates[stop] = FastestRate.of(
                        system.compiledEquations(), time, system.initialState(), system.parameterValues());
            }
        } catch (ComputationException | InputException failed) {
            // The runs themselves report it; the rates found so far will do.
        }
        Arrays.sort(rates);
        return rates[PILOT_STOPS - 2];
    }

    double step() {
        return (until - start) / steps;
    }

    /** Times for the bands and the curve of collapse. They end whole steps, where the splitting is most accurate. */
    double[] sampleTimes() {
        return IntStream.rangeClosed(0, SAMPLE_INTERVALS)
                .map(i -> (int) ((long) steps * i / SAMPLE_INTERVALS))
                .distinct()
                .mapToDouble(done -> done == steps ? until : start + (until - start) * done / steps)
                .toArray();
    }
}
