package org.refugia.internal.ensemble.trajectory;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refugia.internal.ensemble.Batch;
import org.refugia.internal.ensemble.Remark;
import org.refugia.internal.support.text.Numbers;
import org.refugia.math.CompiledFunction;
import org.refugia.system.Step;

/**
 * One member on its way: its values, its noise and what is recorded of it, whatever advances it. It is used again for
 * the next member.
 */
final class Journey {
    private final Itinerary itinerary;
    private final double[] varied;
    private final double[] parameters;
    private final double[] state;
    private final double[] outputs;
    private final double[] sample;
    private final double[] samples;
    private final double[] sampleTimes;
    private final @Nullable Passage passage;
    private final @Nullable Shocks shocks;
    private long member;
    private int samplesTaken;
    private @Nullable String warning;

    Journey(Itinerary itinerary) {
        this.itinerary = itinerary;
        Plan plan = itinerary.plan();
        varied = new double[itinerary.targets().length];
        parameters = itinerary.system().parameterValues();
        state = new double[itinerary.system().dimension()];
        outputs = new double[plan.outputs().size()];
        sample = new double[plan.samples().expressions().size()];
        samples = new double[plan.samples().size()];
        sampleTimes = plan.samples().times();
        passage = plan.threshold()
                .map(threshold ->
                        new Passage(itinerary.watched().orElseThrow(), threshold.level(), parameters, state.length))
                .orElse(null);
        shocks = plan.noise().map(noise -> new Shocks(itinerary, noise)).orElse(null);
    }

    /** Takes on a member and fills in its initial state; or says why it cannot start. */
    Optional<String> begin(long next, double[] initial) {
        member = next;
        samplesTaken = 0;
        warning = null;
        itinerary.members().values(member, varied);
        int[] targets = itinerary.targets();
        for (int i = 0; i < targets.length; i++) {
            if (targets[i] >= 0) {
                parameters[targets[i]] = varied[i];
            }
        }
        itinerary.initials().evaluate(itinerary.start(), state, parameters, initial);
        for (int i = 0; i < targets.length; i++) {
            if (targets[i] < 0) {
                initial[~targets[i]] = varied[i];
            }
        }
        double luck = shocks == null ? 0 : shocks.begin(itinerary.members().stream(member));
        if (passage != null) {
            passage.begin(luck);
        }
        return faultOf(initial);
    }

    private Optional<String> faultOf(double[] initial) {
        for (int i = 0; i < state.length; i++) {
            if (!(initial[i] >= itinerary.bounds()[i] && Double.isFinite(initial[i]))) {
                return Optional.of(
                        "the initial value of " + name(i) + " is " + Numbers.brief(initial[i]) + ", outside its range");
            }
        }
        return Optional.empty();
    }

    long member() {
        return member;
    }

    /** The member's parameters; the array is the same throughout. */
    double[] parameters() {
        return parameters;
    }

    /** The level to be watched for; negative infinity if there is none, or it has been passed. */
    double level() {
        return passage == null ? Double.NEGATIVE_INFINITY : passage.level();
    }

    void watch(double time, double[] current) {
        if (passage != null) {
            passage.check(time, current);
        }
    }

    void watch(Step step) {
        if (passage != null) {
            passage.check(step);
        }
    }

    double nextSample() {
        return samplesTaken < sampleTimes.length ? sampleTimes[samplesTaken] : Double.POSITIVE_INFINITY;
    }

    /** Takes the samples that are due before the step's end. One at its end waits for any jump there. */
    void sample(Step step) {
        while (nextSample() < step.end()) {
            double time = Math.max(step.start(), nextSample());
            step.interpolate(time, state);
            sample(time, state);
        }
    }

    /** Takes the samples that are due up to this time. */
    void sample(double time, double[] current) {
        while (nextSample() <= time) {
            CompiledFunction sampled = itinerary.sampled().orElseThrow();
            sampled.evaluate(time, current, parameters, sample);
            System.arraycopy(sample, 0, samples, samplesTaken++ * sample.length, sample.length);
        }
    }

    double nextShock() {
        return shocks == null ? Double.POSITIVE_INFINITY : shocks.nextTime();
    }

    /** Applies the noise that is due at this time. */
    void shock(double time, double[] current) {
        if (shocks == null || shocks.nextTime() > time) {
            return;
        }
        Passage bridged = itinerary.discrete() ? null : passage;
        if (bridged != null) {
            bridged.check(time, current);
        }
        shocks.apply(current);
        holdAtBounds(time, current);
        if (bridged != null) {
            bridged.bridge(time, current, shocks.interval());
        }
    }

    /** Raises the states that have been driven below their bounds. */
    void holdAtBounds(double time, double[] current) {
        double[] bounds = itinerary.bounds();
        for (int i = 0; i < bounds.length; i++) {
            if (current[i] < bounds[i]) {
                current[i] = bounds[i];
                warnHeld(i, time);
            }
        }
    }

    void warnHeld(int index, double time) {
        if (warning == null) {
            warning = name(index) + " is held at its minimum "
                    + Numbers.brief(itinerary.bounds()[index]) + ", first at t = " + Numbers.brief(time);
        }
    }

    void warnSliding(double time) {
        if (warning == null) {
            warning = "the state slides along a threshold from t = " + Numbers.brief(time)
                    + ": its rates mix those of both sides, but a quantity that jumps there shows one side's value";
        }
    }

    void warn(String text) {
        warning = warning == null ? text : warning;
    }

    /** Writes the member's row from its final state. */
    void finish(double[] last, Batch.Builder batch) {
        Plan plan = itinerary.plan();
        watch(plan.until(), last);
        sample(plan.until(), last);
        itinerary.outputs().evaluate(plan.until(), last, parameters, outputs);
        batch.set(member, 0, outputs).set(member, plan.firstSampleColumn(), samples);
        if (passage != null) {
            batch.set(member, plan.passageColumn(), passage.time());
        }
        if (warning != null) {
            batch.remark(member, Remark.Kind.WARNING, warning);
        }
    }

    private String name(int index) {
        return "'" + itinerary.system().stateNames().get(index) + "'";
    }
}
