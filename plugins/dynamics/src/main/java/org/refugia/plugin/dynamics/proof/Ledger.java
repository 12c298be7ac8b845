package org.refugia.plugin.dynamics.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.refugia.internal.numerics.interval.Interval;
import org.refugia.internal.numerics.interval.IntervalProgram;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.internal.numerics.roots.SteadyEquations;
import org.refugia.system.CompiledSystem;

/** Collects what the cases of one proof find, and checks each root against the model's own equations. */
final class Ledger {
    static final int MAX_ROOTS = 5000;

    private final CompiledSystem system;
    private final Interval[] box;
    private final double[] scales;
    private final BooleanSupplier inTime;
    private final List<Root> roots = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>();
    private long boxes;
    private boolean stopped;

    Ledger(CompiledSystem system, Interval[] box, double[] scales, BooleanSupplier inTime) {
        this.system = system;
        this.box = box;
        this.scales = scales;
        this.inTime = inTime;
    }

    /** Counts one more box, unless the time is up or the roots are too many. */
    boolean mayContinue() {
        stopped |= roots.size() >= MAX_ROOTS || !inTime.getAsBoolean();
        boxes += stopped ? 0 : 1;
        return !stopped;
    }

    void add(Gap gap) {
        gaps.add(gap);
    }

    /** Adds a root of a case's equations, if it lies in the box and on the case's side of every switch. */
    void add(Root found, Case problem) {
        if (!Boxes.meet(found.enclosure(), box) || roots.stream().anyMatch(found::overlaps)) {
            return;
        }
        Interval[] guards = IntervalProgram.of(system, problem.guards(), system.states())
                .evaluator(system.parameterValues())
                .evaluate(found.enclosure());
        Interval[] truths = problem.truths().toArray(Interval[]::new);
        if (!Boxes.meet(guards, truths)) {
            return;
        }
        Root root = found.snappedTo(box);
        SteadyEquations equations = SteadyEquations.of(system);
        if (!Vectors.finite(equations.residual(root.point()))) {
            gaps.add(new Gap(Gap.Reason.UNDEFINED, root.point()));
        } else if (Boxes.contains(truths, guards) || vanishesAcross(root)) {
            roots.add(root);
        } else {
            gaps.add(new Gap(Gap.Reason.ON_SWITCH, root.point()));
        }
    }

    Proof close() {
        // A root on a switch is in doubt only if no other case has settled it.
        gaps.removeIf(gap -> gap.reason() == Gap.Reason.ON_SWITCH
                && roots.stream().anyMatch(root -> Boxes.contains(root.enclosure(), Boxes.at(gap.place()))));
        return new Proof(roots, gaps, stopped, boxes);
    }

    /** Whether the equations are zero, to within rounding, on both sides of the switches at a root. */
    private boolean vanishesAcross(Root root) {
        Interval[] values = IntervalProgram.of(system, Case.of(system, box).expressions(), system.states())
                .evaluator(system.parameterValues())
                .evaluate(root.enclosure());
        double[] jacobian = SteadyEquations.of(system).jacobian(root.point());
        for (int i = 0; i < values.length; i++) {
            double reach = 0;
            for (int j = 0; j < values.length; j++) {
                reach += Math.abs(jacobian[i * values.length + j]) * Math.max(Math.abs(root.point()[j]), scales[j]);
            }
            if (!(values[i].magnitude() <= 1e-11 * reach)) {
                return false;
            }
        }
        return true;
    }
}
