package org.refugia.internal.ensemble.trajectory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.refugia.Analysis;
import org.refugia.fault.InputException;
import org.refugia.internal.ensemble.Batch;
import org.refugia.internal.ensemble.Job;
import org.refugia.internal.ensemble.Remark;
import org.refugia.internal.ensemble.members.Members;
import org.refugia.internal.support.text.Numbers;
import org.refugia.system.CompiledSystem;

/**
 * Follows a plan for each member. A member runs in lanes; if it meets a bound or chatters at a threshold, again in lanes that can keep it there;
 * and if it is stiff or fails, again in the simulator. Which of these happens depends on that member alone.
 */
public final class TrajectoryJob implements Job<Batch> {
    /** The integrators that the lanes may stand in for: the default, and the same method. */
    private static final List<String> REPLACEABLE = List.of("auto", "dopri5");

    private static final String FELL_BACK =
            "were stiff or otherwise hard, and went through the ordinary simulator instead of the fast path";

    private static final int MOST_ITERATIONS = 10_000_000;
    private static final int LARGEST_RANGE = 4096;
    private static final int NUMBERS_PER_RANGE = 1 << 17;
    private static final int SMALLEST_RANGE = 64;
    private static final double TYPICAL_STEPS = 200;

    private final Analysis analysis;
    private final Itinerary itinerary;
    private final Optional<String> obstacle;
    private final @Nullable LaneProgram plain;
    private @Nullable LaneProgram constrained;

    private TrajectoryJob(Analysis analysis, Itinerary itinerary) {
        this.analysis = analysis;
        this.itinerary = itinerary;
        obstacle = obstacle(itinerary.system(), analysis.simulator().integrator());
        plain = obstacle.isEmpty()
                ? LaneProgram.of(itinerary, analysis.simulator().tolerances(), false)
                : null;
        if (plain != null) {
            double steps = itinerary
                    .plan()
                    .noise()
                    .map(noise -> (double) noise.steps())
                    .orElse(TYPICAL_STEPS);
            plain.kernel().expect(steps * (double) itinerary.members().size());
        }
    }

    /** Makes the job, or refuses an end that the system cannot reach. */
    public static TrajectoryJob of(Analysis analysis, CompiledSystem system, Members members, Plan plan) {
        requireReachable(system, plan.until());
        return new TrajectoryJob(analysis, Itinerary.of(system, members, plan));
    }

    /** Refuses an end that is not after the model's start, or in discrete time not a whole number of steps after. */
    public static void requireReachable(CompiledSystem system, double until) {
        double start = system.definition().timing().start();
        if (until <= start) {
            throw new InputException("--until must be after the model's start, " + Numbers.exact(start) + ", not "
                    + Numbers.exact(until));
        }
        if (system.definition().discrete() && start + Math.rint(until - start) != until) {
            throw new InputException("--until " + Numbers.exact(until) + " is not a whole number of steps after the"
                    + " start, " + Numbers.exact(start) + ", of this discrete-time model");
        }
        if (system.definition().discrete() && until - start > MOST_ITERATIONS) {
            throw new InputException("--until " + Numbers.exact(until) + " is beyond the limit of " + MOST_ITERATIONS
                    + " steps of a discrete-time model");
        }
    }

    /** What keeps all members out of the lanes. */
    private static Optional<String> obstacle(CompiledSystem system, String integrator) {
        if (system.definition().discrete()) {
            return Optional.of("the model is in discrete time");
        } else if (!REPLACEABLE.contains(integrator)) {
            return Optional.of("the integrator is " + integrator);
        } else if (!system.exact()) {
            return Optional.of("the rates are Java code");
        }
        return Events.hasEquality(system) ? Optional.of("an event waits for an equality") : Optional.empty();
    }

    /** A note for the result on how a continuous-time model was integrated. */
    public Optional<String> method() {
        if (itinerary.discrete()) {
            return Optional.empty();
        }
        return Optional.of(obstacle.map(reason -> "the fast path is not used, as " + reason)
                .orElse("computed on the fast path, by Dormand-Prince 5(4) with its own steps for each trajectory"));
    }

    public Members members() {
        return itinerary.members();
    }

    @Override
    public long size() {
        return itinerary.members().size();
    }

    @Override
    public int grain() {
        int numbers = itinerary.plan().width() + itinerary.bounds().length;
        return Math.max(SMALLEST_RANGE, Math.min(LARGEST_RANGE, NUMBERS_PER_RANGE / numbers));
    }

    @Override
    public Batch compute(long from, long to) {
        Batch.Builder batch = new Batch.Builder(from, to, itinerary.plan().width());
        long[] members = LongStream.range(from, to).toArray();
        if (plain != null) {
            List<Long> hard = new ArrayList<>();
            long[] bounded = runInLanes(plain, members, batch, hard);
            if (bounded.length > 0) {
                runInLanes(constrained(), bounded, batch, hard);
            }
            members = hard.stream().mapToLong(Long::longValue).toArray();
            hard.forEach(member -> batch.remark(member, Remark.Kind.METHOD, FELL_BACK));
        }
        Solo solo = new Solo(itinerary, analysis.simulator(), analysis::checkCancelled);
        for (long member : members) {
            solo.run(member, batch);
        }
        return batch.build();
    }

    /** Adds the members that need the simulator to {@code hard}, and returns those that need constraints. */
    private long[] runInLanes(LaneProgram program, long[] members, Batch.Builder batch, List<Long> hard) {
        LongStream.Builder bounded = LongStream.builder();
        Fleet fleet = new Fleet(program, members.length, batch, (outcome, member) -> {
            if (outcome == Outcome.NEEDS_CONSTRAINTS && !program.constrained()) {
                bounded.add(member);
            } else {
                hard.add(member);
            }
        });
        fleet.run(Arrays.stream(members).iterator(), analysis::checkCancelled);
        return bounded.build().toArray();
    }

    private synchronized LaneProgram constrained() {
        if (constrained == null) {
            constrained = LaneProgram.of(itinerary, analysis.simulator().tolerances(), true);
        }
        return constrained;
    }
}
