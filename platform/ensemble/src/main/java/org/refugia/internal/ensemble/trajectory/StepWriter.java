package org.refugia.internal.ensemble.trajectory;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.refugia.internal.ensemble.lanes.Kernel;
import org.refugia.internal.ensemble.lanes.Store;
import org.refugia.internal.ensemble.lanes.Term;
import org.refugia.internal.ensemble.lanes.Terms;
import org.refugia.internal.numerics.tableau.DormandPrince;
import org.refugia.math.Expression;
import org.refugia.system.Tolerances;

/**
 * Writes the kernel that tries one step in every lane. It has no branches: each lane takes its step, or shortens it, or
 * raises its {@link Rows#STATUS} and waits.
 */
final class StepWriter {
    private static final double SAFETY = 0.9;
    private static final double LEAST_GROWTH = 0.2;
    private static final double MOST_GROWTH = 6;

    /** A pacer need only be followed, not be accurate. */
    private static final double PACING_TOLERANCE = 1e-5;

    /** A stock below this is as good as zero. */
    private static final double EXTINCT = 1e-250;

    /** If a parabola dips below a bound within a step, its first tangent does so within half of it. */
    private static final double TANGENT_REACH = 0.6;

    private static final int LAST = DormandPrince.STAGES - 1;

    private final Itinerary itinerary;
    private final FrozenSystem system;
    private final Rows rows;
    private final Terms terms = new Terms();
    private final Lowering lowering;
    private final List<List<Store>> groups = new ArrayList<>();
    private final Term time = terms.row(Rows.TIME);
    private final Term step = terms.row(Rows.STEP);
    private final Term zero = terms.number(0);
    private final Term one = terms.number(1);

    StepWriter(Itinerary itinerary, FrozenSystem system, Rows rows) {
        this.itinerary = itinerary;
        this.system = system;
        this.rows = rows;
        lowering = new Lowering(itinerary, system.modes(), rows, terms);
    }

    /** Known once the kernel is written. */
    List<Expression> invariants() {
        return lowering.invariants();
    }

    /**
     * Writes the kernel, once.
     *
     * @param reusesRates whether a step starts from the rates at the end of the last
     * @param constrained whether the bounds are among the system's switches
     */
    Kernel write(Tolerances tolerances, boolean reusesRates, boolean constrained) {
        begin();
        if (!reusesRates) {
            rates(0, time, Rows.STATE);
        }
        for (int stage = 1; stage <= LAST; stage++) {
            stagePoint(stage);
            rates(stage, terms.row(Rows.STAGE_TIME), rows.trial());
        }
        double[] bounds = itinerary.bounds();
        for (int i = 0; i < rows.dimension(); i++) {
            boolean isState = i < bounds.length;
            Term allowed =
                    allowedError(i, isState ? tolerances.relative() : PACING_TOLERANCE, isState && bounds[i] == 0);
            judge(i, allowed, isState && !constrained ? bounds[i] : Double.NEGATIVE_INFINITY);
        }
        margins();
        control();
        advance(reusesRates);
        return Kernel.of(groups, rows.invariants() + invariants().size());
    }

    private void begin() {
        Term length = terms.row(Rows.PROPOSAL).atMost(remaining()).times(terms.row(Rows.READY));
        groups.add(List.of(
                new Store(Rows.STEP, length),
                new Store(Rows.READY, one),
                new Store(Rows.ERROR, zero),
                new Store(Rows.CLEARANCE, zero),
                new Store(Rows.MARGIN, zero)));
    }

    private Term remaining() {
        return terms.row(Rows.STOP).minus(time);
    }

    private void stagePoint(int stage) {
        List<Store> stores = new ArrayList<>();
        for (int i = 0; i < rows.dimension(); i++) {
            stores.add(new Store(
                    rows.trial() + i,
                    start(i).plus(meanSlope(DormandPrince.weights(stage), i).times(step))));
        }
        if (!itinerary.system().autonomous()) {
            stores.add(new Store(Rows.STAGE_TIME, time.plus(step.times(DormandPrince.node(stage)))));
        }
        groups.add(stores);
    }

    private Term meanSlope(double[] weights, int index) {
        Term sum = null;
        for (int stage = 0; stage < weights.length; stage++) {
            if (weights[stage] != 0) {
                Term part = slope(stage, index).times(weights[stage]);
                sum = sum == null ? part : sum.plus(part);
            }
        }
        return Objects.requireNonNull(sum);
    }

    private void rates(int stage, Term when, int firstRow) {
        List<Term> rates = lowering.at(system.rates(), when, i -> terms.row(firstRow + i));
        List<Store> stores = new ArrayList<>();
        for (int i = 0; i < rates.size(); i++) {
            stores.add(new Store(rows.slopes(stage) + i, rates.get(i)));
        }
        groups.add(stores);
    }

    /**
     * A stock of 1e-30 is as alive as one of 1, and when it recovers depends on its leading digits. So, as in the
     * simulator, the absolute tolerance of a stock that is not zero never outweighs the relative one.
     */
    private Term allowedError(int index, double relativeTolerance, boolean isStock) {
        Term absolute = terms.row(Rows.ABSOLUTE);
        if (!isStock) {
            return start(index)
                    .abs()
                    .atLeast(end(index).abs())
                    .times(relativeTolerance)
                    .plus(absolute);
        }
        Term relative = start(index).atLeast(end(index)).times(relativeTolerance);
        return relative.plus(terms.ifLess(terms.number(EXTINCT), start(index), absolute.atMost(relative), absolute));
    }

    /** Adds one state's part of the error, and notes how near it comes to its bound. */
    private void judge(int index, Term allowedError, double bound) {
        Term error = meanSlope(DormandPrince.errorWeights(), index).dividedBy(allowedError);
        List<Store> stores = new ArrayList<>();
        stores.add(new Store(Rows.ERROR, terms.row(Rows.ERROR).plus(error.times(error))));
        if (Double.isFinite(bound)) {
            Term reach = step.times(TANGENT_REACH);
            Term lowest = end(index).atMost(start(index).plus(slope(0, index).times(reach)));
            Term clearance = bound == 0 ? lowest : lowest.plus(-bound);
            stores.add(new Store(Rows.CLEARANCE, terms.row(Rows.CLEARANCE).atMost(clearance)));
        }
        groups.add(stores);
    }

    /** A margin is suspect if it comes nearer to zero than twice the distance of its middle from a straight line. */
    private void margins() {
        List<Expression> margins = new ArrayList<>(system.margins());
        itinerary.plan().threshold().ifPresent(threshold -> margins.add(threshold.watched()));
        List<Term> first = lowering.at(margins, time, this::start);
        List<Term> middle = lowering.at(margins, time.plus(step.times(0.5)), this::middle);
        List<Term> last = lowering.at(margins, time.plus(step), this::end);
        for (int i = 0; i < margins.size(); i++) {
            Term bend =
                    middle.get(i).times(2).minus(first.get(i).plus(last.get(i))).abs();
            Term least = last.get(i).atMost(middle.get(i)).atMost(first.get(i)).minus(bend);
            Term margin = i < system.margins().size() ? least : least.minus(terms.row(Rows.LEVEL));
            groups.add(List.of(new Store(Rows.MARGIN, terms.row(Rows.MARGIN).atMost(margin))));
        }
    }

    /** The error is a root mean square, and the next step follows from about its fifth root. */
    private void control() {
        Term error = terms.row(Rows.ERROR).times(step).times(step).times(1.0 / rows.dimension());
        Term growth = terms.roughRoot(error)
                .times(SAFETY)
                .atLeast(terms.number(LEAST_GROWTH))
                .atMost(terms.number(MOST_GROWTH));
        Term proposal = terms.row(Rows.PROPOSAL);
        Term controlled = step.times(growth);
        Term due = terms.number(Rows.DUE);
        Term status = terms.ifLess(terms.row(Rows.ALARM), time.plus(step), due, zero);
        status = terms.ifLess(step, remaining(), status, due);
        status = terms.ifLess(terms.row(Rows.MARGIN), zero, terms.number(Rows.SUSPECT), status);
        status = terms.ifLess(terms.row(Rows.CLEARANCE), zero, terms.number(Rows.OUT_OF_BOUNDS), status);
        // A good step that a stop cut short is no reason to propose a shorter one.
        Term afterGood = terms.ifLess(step, proposal, proposal, controlled);
        groups.add(List.of(
                new Store(Rows.STATUS, terms.ifAtMost(error, one, status, zero)),
                new Store(Rows.ADVANCE, terms.ifAtMost(error.plus(status.times(2)), one, one, zero)),
                new Store(Rows.PROPOSAL, terms.ifAtMost(error, one, afterGood, controlled))));
    }

    private void advance(boolean reusesRates) {
        List<Store> stores = new ArrayList<>();
        for (int i = 0; i < rows.dimension(); i++) {
            stores.add(advance(Rows.STATE + i, end(i)));
            if (reusesRates) {
                stores.add(advance(rows.slopes(0) + i, slope(LAST, i)));
            }
        }
        stores.add(advance(Rows.TIME, time.plus(step)));
        groups.add(stores);
    }

    private Store advance(int row, Term next) {
        return new Store(row, terms.ifLess(zero, terms.row(Rows.ADVANCE), next, terms.row(row)));
    }

    private Term start(int index) {
        return terms.row(Rows.STATE + index);
    }

    /** By cubic Hermite interpolation. */
    private Term middle(int index) {
        Term bend = slope(0, index).minus(slope(LAST, index)).times(step.times(0.25));
        return start(index).plus(end(index)).plus(bend).times(0.5);
    }

    private Term end(int index) {
        return terms.row(rows.trial() + index);
    }

    private Term slope(int stage, int index) {
        return terms.row(rows.slopes(stage) + index);
    }
}
