package org.refugia.internal.ensemble.trajectory;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refugia.internal.ensemble.Batch;
import org.refugia.internal.ensemble.lanes.Block;
import org.refugia.internal.numerics.tableau.DormandPrince;
import org.refugia.system.Tolerances;

/** Does for one member what the kernel cannot: starts it, and takes the steps in which something happens. */
final class Lane {
    /** The first step as a share of the whole time: error control soon corrects it, and it needs no units. */
    private static final double FIRST_STEP = 1e-4;

    /** Steps that grow from a very short one cannot happen to match a season's period. */
    private static final double FIRST_STEP_WITH_SWITCHES = 1e-7;

    private static final int MOST_EVENTS_AT_ONCE = 20;

    /** So many switches, each within this share of the whole time after the last, are chatter. */
    private static final int MOST_SWITCHES_AT_ONCE = 8;

    private static final double INSTANT = 1e-9;

    private final LaneProgram program;
    private final Itinerary itinerary;
    private final Rows rows;
    private final Block block;
    private final Journey journey;
    private final Agenda agenda;
    private final @Nullable Modes modes;
    private final double[] state;
    private final double[] invariants;
    private final boolean reusesRates;
    private double time;
    private double lastSwitch;
    private int switchesAtOnce;

    Lane(LaneProgram program, Block block) {
        this.program = program;
        this.block = block;
        itinerary = program.itinerary();
        rows = program.rows();
        journey = new Journey(itinerary);
        state = new double[rows.dimension()];
        agenda = new Agenda(program.events(), journey.parameters(), state.length);
        modes = program.system().switching().isEmpty() ? null : new Modes(program.system(), journey.parameters());
        invariants = new double[program.invariants().size()];
        reusesRates = LaneProgram.reusesRates(itinerary);
    }

    Journey journey() {
        return journey;
    }

    /** Puts a member into the block's lane {@code index}. */
    Outcome begin(long member, int index) {
        Arrays.fill(state, 0);
        time = itinerary.start();
        lastSwitch = time;
        switchesAtOnce = 0;
        if (journey.begin(member, state).isPresent() || !agenda.begin(time, state)) {
            return Outcome.NEEDS_SIMULATOR;
        }
        program.invariants().evaluate(time, state, journey.parameters(), invariants);
        block.scatter(rows.invariants(), index, invariants);
        block.set(Rows.PROPOSAL, index, itinerary.span() * (modes == null ? FIRST_STEP : FIRST_STEP_WITH_SWITCHES));
        block.set(Rows.ABSOLUTE, index, absoluteTolerance());
        if (modes != null) {
            modes.clear();
        }
        return settle() && jump() ? resume(index, true) : Outcome.NEEDS_SIMULATOR;
    }

    /** Where all states start so small that it would outweigh the relative tolerance, it is scaled to them. */
    private double absoluteTolerance() {
        double largest = 0;
        for (double value : state) {
            largest = Math.max(largest, Math.abs(value));
        }
        Tolerances tolerances = program.tolerances();
        boolean small = largest > 0 && largest * tolerances.relative() < tolerances.absolute();
        return small ? tolerances.absolute() * Math.min(1, largest) : tolerances.absolute();
    }

    /** Takes a step that waits with this status, or its part up to the first switch. */
    Outcome attend(LaneStep step, int status, int index) {
        if (status == Rows.OUT_OF_BOUNDS) {
            return Outcome.NEEDS_CONSTRAINTS;
        }
        double switchTime = status == Rows.SUSPECT && modes != null ? modes.firstSwitch(step) : Double.NaN;
        boolean switches = !Double.isNaN(switchTime);
        if (switches) {
            if (chatters(switchTime)) {
                return Outcome.NEEDS_CONSTRAINTS;
            }
            step.cutAt(switchTime);
            if (program.system().hasPulses()) {
                block.set(Rows.PROPOSAL, index, FIRST_STEP_WITH_SWITCHES * itinerary.span());
            }
        }
        if (status == Rows.SUSPECT) {
            journey.watch(step);
        }
        journey.sample(step);
        time = step.end();
        step.interpolate(time, state);
        boolean stops = time >= block.get(Rows.STOP, index);
        boolean restarts = removeUndershoot() || switches || stops;
        if (restarts && !(settle() && (!stops || jump()))) {
            return Outcome.NEEDS_SIMULATOR;
        }
        return resume(index, restarts);
    }

    private boolean chatters(double switchTime) {
        switchesAtOnce = switchTime - lastSwitch < INSTANT * itinerary.span() ? switchesAtOnce + 1 : 0;
        lastSwitch = switchTime;
        return switchesAtOnce >= MOST_SWITCHES_AT_ONCE;
    }

    /** Whether a state is driven out of its range is for its hold to say; what is left is numerical error. */
    private boolean removeUndershoot() {
        boolean found = false;
        double[] bounds = itinerary.bounds();
        for (int i = 0; i < bounds.length; i++) {
            if (state[i] < bounds[i]) {
                state[i] = bounds[i];
                found = true;
            }
        }
        return found;
    }

    /** Applies the timed events and the noise that are due; false if the events that they set off do not end. */
    private boolean jump() {
        if (agenda.applyTimed(time, state)) {
            journey.holdAtBounds(time, state);
            if (!settle()) {
                return false;
            }
        }
        if (journey.nextShock() > time) {
            return true;
        }
        journey.shock(time, state);
        return settle();
    }

    /** Fits the modes to the state and applies the events that this sets off; false if they do not end. */
    private boolean settle() {
        if (modes == null) {
            return true;
        }
        for (int round = 0; round < MOST_EVENTS_AT_ONCE; round++) {
            modes.settle(time, state);
            if (!agenda.applyTriggered(modes, time, state)) {
                warnOfConstraints(modes.values());
                return true;
            }
            journey.holdAtBounds(time, state);
        }
        return false;
    }

    private void warnOfConstraints(double[] values) {
        for (int slide : program.system().slides()) {
            if (values[slide] != 0) {
                journey.warnSliding(time);
            }
        }
        int[] holds = program.system().holds();
        for (int i = 0; i < holds.length; i++) {
            if (holds[i] >= 0 && values[holds[i]] != 0) {
                journey.warnHeld(i, time);
            }
        }
    }

    private Outcome resume(int index, boolean restarts) {
        for (double value : state) {
            if (!Double.isFinite(value)) {
                return Outcome.NEEDS_SIMULATOR;
            }
        }
        double until = itinerary.plan().until();
        if (time >= until) {
            return Outcome.ARRIVES;
        }
        block.scatter(Rows.STATE, index, state);
        block.set(Rows.TIME, index, time);
        block.set(Rows.STOP, index, Math.min(until, Math.min(agenda.nextTime(), journey.nextShock())));
        block.set(Rows.ALARM, index, journey.nextSample());
        block.set(Rows.LEVEL, index, journey.level());
        block.set(Rows.READY, index, restarts && reusesRates ? 0 : 1);
        for (int i = 0; reusesRates && i < state.length; i++) {
            double last = block.get(rows.slopes(DormandPrince.STAGES - 1) + i, index);
            block.set(rows.slopes(0) + i, index, restarts ? 0 : last);
        }
        if (modes != null) {
            block.scatter(rows.modes(), index, modes.values());
        }
        return Outcome.GOES_ON;
    }

    /** Writes the row of a member that has arrived. */
    void finish(Batch.Builder batch) {
        journey.finish(state, batch);
    }
}
