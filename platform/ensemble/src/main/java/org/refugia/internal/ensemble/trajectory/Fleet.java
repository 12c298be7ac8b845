package org.refugia.internal.ensemble.trajectory;

import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.function.ObjLongConsumer;
import org.refugia.internal.ensemble.Batch;
import org.refugia.internal.ensemble.lanes.Block;

/**
 * Runs members through the lanes of one block. A lane whose member is done takes the next. When none is left, the last
 * lane moves into the gap, so the kernel only ever runs lanes that are in use.
 */
final class Fleet {
    private final LaneProgram program;
    private final Batch.Builder batch;
    private final ObjLongConsumer<Outcome> dropOut;
    private final Block block;
    private final LaneStep step;
    private final Pace pace;
    private final Lane[] lanes;
    private final long[] reviewRounds;
    private final double[] reviewTimes;
    private int active;
    private long round;
    private long earliestReview;

    /** {@code dropOut} is told of each member that does not arrive. */
    Fleet(LaneProgram program, int members, Batch.Builder batch, ObjLongConsumer<Outcome> dropOut) {
        this.program = program;
        this.batch = batch;
        this.dropOut = dropOut;
        block = program.kernel().newBlock();
        step = new LaneStep(block, program.rows());
        pace = new Pace(program.itinerary());
        lanes = new Lane[Math.min(members, block.lanes())];
        Arrays.setAll(lanes, index -> new Lane(program, block));
        reviewRounds = new long[lanes.length];
        reviewTimes = new double[lanes.length];
    }

    void run(PrimitiveIterator.OfLong members, Runnable cancellationCheck) {
        while (active < lanes.length && fill(active, members)) {
            active++;
        }
        while (active > 0) {
            cancellationCheck.run();
            long steps = 0;
            for (int i = 0; i < Pace.INTERVAL && active > 0; i++) {
                steps += active;
                program.kernel().run(block, active);
                round++;
                attendAll(members);
            }
            program.kernel().spent(block, steps);
        }
    }

    /** In most rounds no review is due and few lanes have news, so only their status is read. */
    private void attendAll(PrimitiveIterator.OfLong members) {
        if (round < earliestReview) {
            for (int index = lastWithNews(active); index >= 0; index = lastWithNews(index)) {
                attend(index, members);
            }
            return;
        }
        for (int index = active - 1; index >= 0; index--) {
            attend(index, members);
        }
        earliestReview = round + Pace.INTERVAL;
        for (int index = 0; index < active; index++) {
            earliestReview = Math.min(earliestReview, reviewRounds[index]);
        }
    }

    /** The last lane before {@code end} that is not simply under way, or -1. */
    private int lastWithNews(int end) {
        int index = end - 1;
        while (index >= 0 && block.get(Rows.STATUS, index) == Rows.UNDER_WAY) {
            index--;
        }
        return index;
    }

    private void attend(int index, PrimitiveIterator.OfLong members) {
        Lane lane = lanes[index];
        int status = (int) block.get(Rows.STATUS, index);
        Outcome outcome = status == Rows.UNDER_WAY ? Outcome.GOES_ON : lane.attend(step.in(index), status, index);
        if (outcome == Outcome.GOES_ON && reviewRounds[index] == round) {
            boolean good =
                    pace.isGood(block, index, reviewTimes[index], lane.journey().parameters());
            outcome = good ? Outcome.GOES_ON : Outcome.NEEDS_SIMULATOR;
            planReview(index);
        }
        if (outcome != Outcome.GOES_ON) {
            release(lane, outcome);
            if (!fill(index, members)) {
                close(index);
            }
        }
    }

    private boolean fill(int index, PrimitiveIterator.OfLong members) {
        while (members.hasNext()) {
            Outcome outcome = lanes[index].begin(members.nextLong(), index);
            if (outcome == Outcome.GOES_ON) {
                planReview(index);
                return true;
            }
            release(lanes[index], outcome);
        }
        return false;
    }

    private void planReview(int index) {
        reviewRounds[index] = round + Pace.INTERVAL;
        reviewTimes[index] = block.get(Rows.TIME, index);
    }

    private void release(Lane lane, Outcome outcome) {
        if (outcome == Outcome.ARRIVES) {
            lane.finish(batch);
        } else {
            dropOut.accept(outcome, lane.journey().member());
        }
    }

    private void close(int index) {
        active--;
        block.copyLane(active, index);
        lanes[index] = lanes[active];
        reviewRounds[index] = reviewRounds[active];
        reviewTimes[index] = reviewTimes[active];
    }
}
