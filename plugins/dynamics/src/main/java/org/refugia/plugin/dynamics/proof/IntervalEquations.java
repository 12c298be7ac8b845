package org.refugia.plugin.dynamics.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.refugia.internal.numerics.interval.Interval;
import org.refugia.internal.numerics.interval.IntervalEvaluator;
import org.refugia.internal.numerics.interval.IntervalProgram;
import org.refugia.internal.numerics.interval.Regularity;
import org.refugia.internal.numerics.roots.Equations;
import org.refugia.math.Expression;
import org.refugia.system.CompiledSystem;

/** The equations of one {@link Case} as functions of its unknowns, over boxes and at points. */
final class IntervalEquations implements Equations {
    private final int size;
    private final IntervalEvaluator values;
    private final IntervalEvaluator slopes;
    private final Interval[] targets;

    IntervalEquations(Case problem) {
        CompiledSystem system = problem.system();
        List<Expression> unknowns =
                Arrays.stream(problem.free()).mapToObj(system.states()::get).toList();
        size = unknowns.size();
        values = evaluator(system, problem.equations(), problem.guards(), unknowns);
        slopes = evaluator(
                system, problem.equations(), system.algebra().jacobian(problem.equations(), unknowns), unknowns);
        List<Interval> required = new ArrayList<>(Collections.nCopies(size, Interval.ZERO));
        required.addAll(problem.truths());
        targets = required.toArray(Interval[]::new);
    }

    /** Shrinks a box in place, and returns whether it may still hold a root that meets the guards. */
    boolean contract(Interval[] box) {
        return values.contract(box, targets);
    }

    Interval[] over(Interval[] box) {
        return Arrays.copyOf(values.evaluate(box), size);
    }

    /**
     * An enclosure of every slope between two points of the box. There is none unless the equations are continuous; at
     * a kink it spans the slopes on both sides.
     */
    Optional<Interval[]> jacobianOver(Interval[] box) {
        Interval[] outputs = slopes.evaluate(box);
        Interval[] jacobian = Arrays.copyOfRange(outputs, size, outputs.length);
        boolean valid = slopes.regularityOfFirst(size) == Regularity.CONTINUOUS
                && slopes.regularityOfFirst(outputs.length) != Regularity.PARTIAL
                && Arrays.stream(jacobian).allMatch(Interval::isBounded);
        return valid ? Optional.of(jacobian) : Optional.empty();
    }

    boolean definedOver(Interval[] box) {
        values.evaluate(box);
        return values.regularityOfFirst(size) != Regularity.PARTIAL;
    }

    @Override
    public void residual(double[] x, double[] residual) {
        Interval[] outputs = values.evaluate(Boxes.at(x));
        Arrays.setAll(residual, i -> outputs[i].middle());
    }

    @Override
    public void jacobian(double[] x, double[] jacobian) {
        Interval[] outputs = slopes.evaluate(Boxes.at(x));
        Arrays.setAll(jacobian, i -> outputs[size + i].middle());
    }

    private static IntervalEvaluator evaluator(
            CompiledSystem system, List<Expression> first, List<Expression> second, List<Expression> unknowns) {
        List<Expression> outputs = new ArrayList<>(first);
        outputs.addAll(second);
        return IntervalProgram.of(system, outputs, unknowns).evaluator(system.parameterValues());
    }
}
