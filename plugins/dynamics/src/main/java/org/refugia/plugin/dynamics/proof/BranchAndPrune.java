package org.refugia.plugin.dynamics.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refugia.internal.numerics.interval.Interval;

/**
 * Searches the box of one {@link Case}. A part is dropped when it is shown to hold no root, or none but one that is
 * already proven; otherwise it is contracted and split.
 */
final class BranchAndPrune {
    /** A box whose sides are below this share of their states is not split further. */
    private static final double FINEST = 1e-11;

    /** The share of the states around an undecided box that is given up with it. */
    private static final double GIVEN_UP = 1e-4;

    private static final int MAX_GAPS = 12;

    private final Case problem;
    private final int[] free;
    private final double[] scales;
    private final IntervalEquations equations;
    private final Existence existence;
    private final Ledger ledger;
    private final Deque<Interval[]> pending = new ArrayDeque<>();
    private final List<Root> roots = new ArrayList<>();
    private final List<Interval[]> givenUp = new ArrayList<>();

    BranchAndPrune(Case problem, double[] allScales, Ledger ledger) {
        this.problem = problem;
        this.ledger = ledger;
        free = problem.free();
        scales = Arrays.stream(free).mapToDouble(i -> allScales[i]).toArray();
        equations = new IntervalEquations(problem);
        double[] bounds = problem.system().lowerBounds();
        existence = new Existence(
                equations, Arrays.stream(free).mapToDouble(i -> bounds[i]).toArray(), scales);
    }

    void run() {
        if (free.length == 0) {
            ledger.add(new Root(Boxes.middle(problem.box()), problem.box()), problem);
            return;
        }
        pending.push(Arrays.stream(free).mapToObj(i -> problem.box()[i]).toArray(Interval[]::new));
        while (!pending.isEmpty() && givenUp.size() < MAX_GAPS && ledger.mayContinue()) {
            Interval[] box = pending.pop();
            if (givenUp.stream().noneMatch(region -> Boxes.contains(region, box))) {
                examine(box);
            }
        }
    }

    private void examine(Interval[] box) {
        Interval[] before = box.clone();
        if (!equations.contract(box)) {
            return;
        }
        Interval[] jacobian = equations.jacobianOver(box).orElse(null);
        Optional<IntervalNewton> newton =
                jacobian == null ? Optional.empty() : IntervalNewton.of(jacobian, free.length);
        if (newton.isPresent()) {
            double[] centre = Boxes.middle(box);
            if (!newton.get().contract(box, centre, equations.over(Boxes.at(centre)))
                    || (newton.get().injective(scales) && holdsOnlyProvenRoot(box))) {
                return;
            }
        }
        int side = sideToSplit(box, jacobian);
        if (halved(before, box)) {
            pending.push(box);
        } else if (side < 0) {
            giveUp(box, jacobian != null);
        } else {
            Arrays.stream(Boxes.split(box, side)).forEach(pending::push);
        }
    }

    /** A proven root is the only one in any box around it on which the Jacobian is regular. */
    private boolean holdsOnlyProvenRoot(Interval[] box) {
        Optional<Root> known =
                roots.stream().filter(root -> Boxes.meet(root.enclosure(), box)).findFirst();
        Optional<Root> root = known.or(() -> existence.near(box));
        if (known.isEmpty() && root.isPresent() && roots.stream().noneMatch(root.get()::overlaps)) {
            roots.add(root.get());
            ledger.add(whole(root.get()), problem);
        }
        return root.flatMap(found -> equations.jacobianOver(Boxes.hull(box, found.enclosure())))
                .flatMap(jacobian -> IntervalNewton.of(jacobian, free.length))
                .filter(newton -> newton.injective(scales))
                .isPresent();
    }

    private boolean halved(Interval[] before, Interval[] after) {
        for (int i = 0; i < free.length; i++) {
            if (relativeWidth(before, i) > FINEST && after[i].width() < 0.5 * before[i].width()) {
                return true;
            }
        }
        return false;
    }

    /** The side that accounts for the largest share of the equations' ranges; -1 if all are at their finest. */
    private int sideToSplit(Interval[] box, Interval @Nullable [] jacobian) {
        double[] shares = new double[free.length];
        Arrays.setAll(shares, j -> (jacobian == null ? 1 : 0.1) * relativeWidth(box, j));
        for (int i = 0; jacobian != null && i < free.length; i++) {
            double[] smear = new double[free.length];
            for (int j = 0; j < free.length; j++) {
                smear[j] = jacobian[i * free.length + j].magnitude() * box[j].width();
            }
            double total = Arrays.stream(smear).sum();
            for (int j = 0; total > 0 && Double.isFinite(total) && j < free.length; j++) {
                shares[j] += smear[j] / total;
            }
        }
        int best = -1;
        for (int j = 0; j < free.length; j++) {
            best = relativeWidth(box, j) > FINEST && (best < 0 || shares[j] > shares[best]) ? j : best;
        }
        return best;
    }

    private double relativeWidth(Interval[] box, int side) {
        return box[side].width() / Math.max(box[side].magnitude(), 1e-9 * scales[side]);
    }

    private void giveUp(Interval[] box, boolean smooth) {
        Interval[] region = new Interval[free.length];
        Arrays.setAll(region, i -> box[i].widen(GIVEN_UP * Math.max(box[i].magnitude(), 1e-2 * scales[i])));
        givenUp.add(region);
        Gap.Reason rough = equations.definedOver(box) ? Gap.Reason.NOT_SMOOTH : Gap.Reason.UNDEFINED;
        Root place = whole(new Root(Boxes.middle(box), box)).snappedTo(problem.box());
        ledger.add(new Gap(smooth ? Gap.Reason.SINGULAR : rough, place.point()));
    }

    /** A root of the unknowns as one of all states. */
    private Root whole(Root root) {
        double[] point = new double[problem.box().length];
        Interval[] enclosure = Boxes.at(point);
        for (int i = 0; i < free.length; i++) {
            point[free[i]] = root.point()[i];
            enclosure[free[i]] = root.enclosure()[i];
        }
        return new Root(point, enclosure);
    }
}
